#include "reference/program/strategy.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <ostream>
#include <set>

#include "reference/program/csv.hpp"
#include "reference/program/json_object.hpp"
#include "ssg/formats/foreign/tra/beside.hpp"
#include "ssg/game/text.hpp"

namespace ssg::cli {
namespace {

bool is_module_path(const std::string& path) { return model_extension(path) == ".prism"; }

/// Calls `take` with each state where a player has a real choice, that player, and the choice.
template <typename Take>
void each_real_choice(const Question& question, const Strategies& moves, Take take) {
  const Game& game = question.game;
  for (const Vertex x : game.vertices()) {
    if (!is_real_choice(game, x)) continue;
    take(x, to_string(question.to_user(game.kind(x))),
         question.choice_for(x, moves.move_at(game, x)));
  }
}

std::vector<std::string> state_cells(const Question& question, Vertex x) {
  if (question.valuations.empty()) return {std::string(question.game.name(x))};
  std::vector<std::string> cells(question.valuations.variables().size());
  for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = question.valuations.value(x, i);
  return cells;
}

void write_strategy_csv(std::ostream& out, const Question& question, const Strategies& moves) {
  std::vector<std::string> header = question.valuations.variables();
  if (header.empty()) header = {"state"};
  header.insert(header.end(), {"player", "action", "choice"});
  write_csv_row(out, header);
  each_real_choice(
      question, moves, [&](Vertex x, std::string_view player, Question::Choice choice) {
        std::vector<std::string> cells = state_cells(question, x);
        cells.insert(cells.end(), {std::string(player), std::string(choice.action),
                                   choice.needs_number ? std::to_string(choice.number) : ""});
        write_csv_row(out, cells);
      });
}

std::optional<std::string> write_prism_strategy(std::ostream& out, const Question& question,
                                                const Strategies& moves) {
  std::size_t unclear = 0;
  each_real_choice(question, moves, [&](Vertex x, std::string_view, Question::Choice choice) {
    const std::string state = fmt::to_string(fmt::join(state_cells(question, x), ","));
    out << (question.valuations.empty() ? state : '(' + state + ')') << '=';
    // PRISM would number the choices of a model that it builds otherwise.
    const bool by_number = choice.needs_number && !question.built_by_storm;
    (by_number ? out << choice.number : out << choice.action) << '\n';
    unclear += choice.needs_number && !by_number ? 1 : 0;
  });
  if (unclear == 0) return std::nullopt;
  return fmt::format(
      "in {} of the states, no action of its own names the move, and PRISM's form has only "
      "actions; CSV and JSON also give the number of the choice",
      unclear);
}

/// Each action of the model synchronises with the module, which allows it in all states but those
/// where the coalition moves otherwise.
void write_strategy_module(std::ostream& out, const Question& question, const Strategies& moves) {
  const Game& game = question.game;
  const PrismChoices& choices = question.choices;
  out << "\n// Added to the model, this leaves the coalition only its optimal moves.\n"
         "module optimal_strategy\n";
  std::set<std::string_view> unused;
  for (Vertex i = 0; i < choices.action_names.size(); ++i) unused.insert(choices.action_names[i]);
  for (Vertex x = 0; x < question.states; ++x) {
    const bool is_fixed =
        is_real_choice(game, x) && question.to_user(game.kind(x)) == question.coalition;
    const Vertex move = moves.move_at(game, x);
    const std::string_view chosen = is_fixed ? question.choice_for(x, move).action : "";
    std::set<std::string_view> allowed;
    for (std::size_t i = 0; i < choices.actions[x].size(); ++i) {
      const std::string_view action = choices.action(x, i);
      const bool stays = !is_fixed || action == chosen || action.empty();
      if (stays && is_fixed && choices.successors[x][i] != move) {
        throw Error(fmt::format(
            "a module can rule out only a choice that has an action of its own, and the state {} "
            "has another; name each of its commands",
            question.valuations.describe(x)));
      }
      if (stays && !action.empty()) allowed.insert(action);
    }
    std::vector<std::string> tests = state_cells(question, x);
    for (std::size_t i = 0; i < tests.size(); ++i)
      tests[i].insert(0, question.valuations.variables()[i] + '=');
    for (const std::string_view action : allowed) {
      out << fmt::format("  [{}] {} -> true;\n", action, fmt::join(tests, " & "));
      unused.erase(action);
    }
  }
  for (const std::string_view action : unused)
    out << fmt::format("  [{}] false -> true;\n", action);
  out << "endmodule\n";
}

}  // namespace

void check_strategy_form(const Question& question, const std::string& path) {
  if (!question.is_model()) {
    throw Error("--export-strategy is for models; the moves of a game are in its certificate, -o");
  }
  if (!is_module_path(path)) return;
  if (question.has_counter) {
    throw Error(
        "under a bound, the moves depend on a counter that the model lacks; write CSV or JSON");
  }
  if (question.valuations.empty() || !has_real_choice(question.game)) {
    throw Error("a strategy as a module needs a model with variables and with choices");
  }
}

std::optional<std::string> write_strategy(std::ostream& out, const std::string& path,
                                          const Question& question, const Strategies& moves) {
  if (model_extension(path) == ".csv") {
    write_strategy_csv(out, question, moves);
  } else if (model_extension(path) == ".json") {
    write_strategy_json(out, question, moves, "\n ");
    out << '\n';
  } else if (is_module_path(path)) {
    write_strategy_module(out, question, moves);
  } else {
    return write_prism_strategy(out, question, moves);
  }
  return std::nullopt;
}

void write_strategy_json(std::ostream& out, const Question& question, const Strategies& moves,
                         std::string_view gap) {
  out << '[';
  bool is_first = true;
  each_real_choice(
      question, moves, [&](Vertex x, std::string_view player, Question::Choice choice) {
        if (!std::exchange(is_first, false)) out << ',' << gap;
        JsonObject json(out);
        if (question.valuations.empty()) {
          json.text("state", question.game.name(x));
        } else {
          json.object("state",
                      [&](JsonObject& state) { state.add_variables(question.valuations, x); });
        }
        json.text("player", player);
        if (choice.needs_number) json.key("choice") << choice.number;
        json.text("action", choice.action);
        json.close();
      });
  out << ']';
}

}  // namespace ssg::cli
