// Two released readers of `.tra` files that no program of ours reads a user's file with. They
// refuse a row of probability 0, which `read_model` passes over.
#include <fmt/format.h>

#include "ssg/formats/foreign/tra/labels.hpp"
#include "ssg/formats/foreign/tra/transition_rows.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/formats/prism.hpp"
#include "ssg/formats/prism_numbers.hpp"
#include "ssg/formats/prism_transitions.hpp"

namespace ssg {
namespace {

TransitionRows read_positive_rows(Input& input, Model& model, Distributions& numbers) {
  TransitionRows rows = read_transition_rows(input, model, numbers);
  for (const TransitionRows::Run& run : rows.runs) {
    std::size_t line = run.line;
    for (const auto [target, number] : rows.branches_of(run)) {
      if (numbers.written(number) == 0) {
        throw FileError(
            input.name(), line,
            fmt::format("the probability is {}; each must be above 0", numbers.text(number)));
      }
      ++line;
    }
  }
  return rows;
}

}  // namespace

GameFile read_prism(Input& transitions, const std::function<Input()>& open_labels,
                    const PrismOptions& options) {
  const Query query = query_of(options);
  Model model;
  Distributions numbers(model, reading_of(options));
  add_transition_rows(transitions, read_positive_rows(transitions, model, numbers), model, numbers);
  Input labels = open_labels();
  read_labels(labels, model);
  add_valuations(model, options);
  return to_game(model, query);
}

PrismTransitions read_prism_transitions(Input& input) {
  Model model;
  Distributions numbers(model, Distributions::Reading::Recover);
  const TransitionRows rows = read_positive_rows(input, model, numbers);
  PrismTransitions table;
  table.states = rows.states;
  table.players = model.players.size();
  table.is_chain = model.type == ModelType::Chain;
  table.actions = model.transitions.action_names();
  for (const TransitionRows::Run& run : rows.runs) {
    std::size_t line = run.line;
    for (const auto [target, number] : rows.branches_of(run)) {
      table.rows.push_back({run.state, run.player, run.choice, target, number, run.action, line++});
      for (std::uint32_t i = table.numbers.size(); i <= number; ++i) {
        table.numbers.push_back({numbers.written(i), parse_prism_number(numbers.text(i))});
      }
    }
  }
  return table;
}

}  // namespace ssg
