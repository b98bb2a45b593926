#include "ssg/formats/prism_transitions.hpp"

#include "ssg/formats/prism_numbers.hpp"
#include "ssg/formats/transition_rows.hpp"

namespace ssg {

PrismTransitions read_prism_transitions(Input& input) {
  Model model;
  Distributions numbers(model, Distributions::Reading::Recover);
  const TransitionRows rows = read_transition_rows(input, model, numbers, ZeroRows::Refuse);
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
