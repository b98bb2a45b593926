#include <fmt/format.h>

#include <ostream>

#include "ssg/formats/foreign/tra/exact_comments.hpp"
#include "ssg/formats/prism.hpp"
#include "ssg/formats/prism_numbers.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

void write_prism_rows(std::ostream& out, const Model& model,
                      const std::vector<std::string>& numbers) {
  const Transitions& transitions = model.transitions;
  const auto with_player = [&](std::size_t state, std::size_t player) {
    return model.type == ModelType::Game ? fmt::format("{}:{}", state, player)
                                         : std::to_string(state);
  };
  const auto unless_chain = [&](std::size_t choice) {
    return model.type == ModelType::Chain ? "" : fmt::format(" {}", choice);
  };
  out << fmt::format("{}{} {}\n", with_player(transitions.states(), model.players.size()),
                     unless_chain(transitions.choice_count()), transitions.branch_count());
  for (Vertex state = 0; state < transitions.states(); ++state) {
    const std::string source = with_player(state, transitions.owner(state));
    for (std::size_t choice = 0; choice < transitions.choices(state); ++choice) {
      const std::string_view action = transitions.action(state, choice);
      for (const auto [target, number] : transitions.branches(state, choice)) {
        out << fmt::format("{}{} {} {}{}{}\n", source, unless_chain(choice), target,
                           numbers[number], action.empty() ? "" : " ", action);
      }
    }
  }
}

std::string prism_labels_text(const Model& model) {
  std::vector<std::string> names{"init", "deadlock"};
  for (const auto& label : model.labels) {
    const std::string& name = label.first;
    if (name.empty() || name.find_first_of(" #") != std::string::npos ||
        printable(name, SIZE_MAX) != name) {
      throw Error(fmt::format("PRISM's format cannot hold the label '{}'", printable(name)));
    }
    if (name != "init" && name != "deadlock") names.push_back(name);
  }
  std::string text;
  std::map<Vertex, std::string> lines;
  for (std::size_t i = 0; i < names.size(); ++i) {
    text += fmt::format("{}{}=\"{}\"", i == 0 ? "" : " ", i, names[i]);
    if (!model.labels.contains(names[i])) continue;
    for (const Vertex state : model.labels.at(names[i])) lines[state] += fmt::format(" {}", i);
  }
  for (const auto& [state, line] : lines) text += fmt::format("\n{}:{}", state, line);
  return text + '\n';
}

}  // namespace

std::vector<std::string> write_prism(std::ostream& transitions, std::ostream& labels,
                                     const Model& model) {
  check_model(model);
  labels << prism_labels_text(model);
  const PrismDecimals decimals =
      prism_decimals(model.transitions.numbers(), "probabilities", parse_prism_number);
  // Without this line, an MDP could be a game that has lost its players.
  if (model.type == ModelType::Mdp) transitions << "# Transitions (MDP)\n";
  transitions << decimals.comments;
  write_prism_rows(transitions, model, decimals.texts);
  return decimals.notes;
}

void write_prism(std::ostream& transitions, std::ostream& labels, const Game& game) {
  write_prism(transitions, labels, to_model(game));
}

}  // namespace ssg
