// Short ways to build a model from its source in a test.
#pragma once

#include "helpers.hpp"

namespace ssg::test {

inline Model built_from(const std::string& text, const PrismOptions& options = {}) {
  Input input = Input::from_text(text, "m");
  return read_model(input, options);
}

inline std::string fault_of(const std::string& text, const PrismOptions& options = {}) {
  return error_of([&] { built_from(text, options); });
}

inline Rational value_in(const Model& model, const std::string& property) {
  const GameFile file = to_game(model, parse_property(property));
  return solve(file.game).values[file.game.initial()];
}

/// A line for each state: its variables, and each choice with its targets.
inline std::string listing_of(const Model& model) {
  const Transitions& transitions = model.transitions;
  std::ostringstream out;
  for (Vertex state = 0; state < transitions.states(); ++state) {
    out << model.valuations.describe(state);
    for (std::size_t choice = 0; choice < transitions.choices(state); ++choice) {
      out << " [" << transitions.action(state, choice) << ']';
      for (const Transitions::Branch branch : transitions.branches(state, choice)) {
        out << ' ' << branch.target << ':' << transitions.probability(branch);
      }
    }
    out << '\n';
  }
  return out.str();
}

inline std::string notes_of(const Model& model) {
  std::string text;
  for (const std::string& note : model.origin.notes) text += note + '\n';
  return text;
}

inline std::string repeated(const std::string& text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

using TextPairs = std::vector<std::pair<std::string, std::string>>;

}  // namespace ssg::test
