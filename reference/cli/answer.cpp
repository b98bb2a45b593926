#include "reference/cli/answer.hpp"

#include <fmt/format.h>

#include <ostream>

#include "reference/cli/json_object.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg::cli {
namespace {

constexpr std::size_t most_rows = 20;
constexpr std::size_t most_headline_digits = 120;

/// Our bounds differ only where both are finite.
std::string interval(const Amount& lower, const Amount& upper) {
  const Rational& low = lower.number();
  const Rational& high = upper.number();
  // Enough digits for the two ends to differ.
  const std::size_t digits =
      std::max<std::size_t>(15, (high / (high - low)).floor().bits() * 3 / 10 + 3);
  return fmt::format("[{}, {}]", to_decimal(low, digits, Rounding::Down),
                     to_decimal(high, digits, Rounding::Up));
}

Vertex move_at(const Game& game, const Answer& answer, Vertex x) {
  if (game.kind(x) == Kind::Max) return answer.sigma[x];
  return game.kind(x) == Kind::Min ? answer.tau[x] : no_vertex;
}

/// All of a small game. Of a large one, the first vertices that optimal play can meet.
std::vector<Vertex> shown_vertices(const Display& display, const Answer& answer) {
  const Game& game = display.game;
  if (display.all || game.size() <= most_rows)
    return {game.vertices().begin(), game.vertices().end()};
  std::vector<Vertex> shown{game.initial()};
  for (std::size_t i = 0; i < shown.size(); ++i) {
    const Vertex move = move_at(game, answer, shown[i]);
    for (const Vertex y : move == no_vertex ? game.successors(shown[i]) : std::span(&move, 1)) {
      if (shown.size() < most_rows && std::ranges::count(shown, y) == 0) shown.push_back(y);
    }
  }
  return shown;
}

std::size_t width_of(std::string_view utf8) {
  return std::ranges::count_if(utf8, [](unsigned char c) { return (c & 0xC0U) != 0x80; });
}

void print_table(std::ostream& out, const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths(rows[0].size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  for (const auto& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
      out << row[i] << std::string(widths[i] + 2 - width_of(row[i]), ' ');
    }
    out << row.back() << '\n';
  }
}

/// The bounds at `x`, as the property means them.
Interval<Amount> users_bounds(const Question& question, const Answer& answer, Vertex x) {
  return question.to_user(Interval<Amount>{answer.lower[x], answer.upper[x]});
}

std::vector<std::string> table_row(const Question& question, const Display& display,
                                   const Answer& answer, Vertex x) {
  const Game& game = question.game;
  const Vertex move = move_at(game, answer, x);
  const auto [low, high] = users_bounds(question, answer, x);
  const Kind kind = question.to_user(game.kind(x));
  std::vector<std::string> row{std::string(game.name(x)), std::string(to_string(kind)),
                               std::string(move == no_vertex ? "" : game.name(move)),
                               low == high ? display.number(low) : interval(low, high)};
  if (!question.valuations.empty() && x < question.states)
    row.push_back(question.valuations.describe(x));
  return row;
}

void add_valuations(JsonObject& json, const Question& question) {
  const Valuations& valuations = question.valuations;
  for (Vertex state = 0; state < question.states; ++state) {
    json.object(question.game.name(state), [&](JsonObject& values) {
      for (std::size_t i = 0; i < valuations.variables().size(); ++i) {
        values.text(printable(valuations.variables()[i], SIZE_MAX),
                    printable(valuations.value(state, i), SIZE_MAX));
      }
    });
  }
}

}  // namespace

void print_answer(std::ostream& out, const Question& question, const Answer& answer, bool all) {
  const Game& game = question.game;
  const Display display{game, all};
  const auto [low, high] = users_bounds(question, answer, game.initial());
  out << "value(" << game.name(game.initial()) << ") "
      << (low == high ? fraction_and_decimal(low, display.all ? SIZE_MAX : most_headline_digits)
                      : "is in " + interval(low, high))
      << '\n';
  if (answer.holds && question.threshold) {
    out << fmt::format("the property is {}: the value is {}{}\n", *answer.holds,
                       *answer.holds ? "" : "not ", question.threshold->text());
  }
  if (answer.iterations) {
    out << fmt::format("{}: {} {}{}", answer.algorithm, *answer.iterations,
                       answer.algorithm == "brute-force" ? "pair" : "iteration",
                       *answer.iterations == 1 ? "" : "s");
    if (answer.iteration_bound) out << ", of at most " << magnitude(*answer.iteration_bound);
    out << '\n';
  }
  const std::vector<Vertex> shown = shown_vertices(display, answer);
  std::vector<std::vector<std::string>> rows{{"vertex", "kind", "move", "value"}};
  if (!question.valuations.empty()) rows[0].emplace_back("variables");
  for (const Vertex x : shown) rows.push_back(table_row(question, display, answer, x));
  print_table(out << '\n', rows);
  if (shown.size() < game.size()) {
    out << fmt::format(
        "\n{} of {} vertices are shown, the first that optimal play can meet. For all, add --all, "
        "--json or -o.\n",
        shown.size(), game.size());
  }
}

void print_answer_json(std::ostream& out, const Question& question, const Answer& answer) {
  const Game& game = question.game;
  const auto [low, high] = users_bounds(question, answer, game.initial());
  const bool is_exact = &answer.lower == &answer.upper;
  JsonObject json(out);
  json.text("init", game.name(game.initial()));
  if (is_exact) {
    json.text("value", low.to_string());
  } else {
    json.text("low", low.to_string());
    json.text("high", high.to_string());
  }
  json.key("decimal") << (low.is_infinite()
                              ? "null"
                              : to_decimal(
                                    is_exact ? low.number() : (low.number() + high.number()) / 2,
                                    17));
  if (answer.holds && question.threshold) {
    json.text("threshold", question.threshold->text());
    json.flag("holds", *answer.holds);
  }
  json.text("algorithm", answer.algorithm);
  if (answer.iterations) json.key("iterations") << *answer.iterations;
  if (answer.iteration_bound) json.text("iteration_bound", answer.iteration_bound->to_string());
  json.values(is_exact ? "values" : "lower", game,
              [&](Vertex x) { return users_bounds(question, answer, x).low; });
  if (!is_exact) {
    json.values("upper", game, [&](Vertex x) { return users_bounds(question, answer, x).high; });
  }
  json.object("moves", [&](JsonObject& moves) {
    moves.add_moves(game, answer.sigma);
    moves.add_moves(game, answer.tau);
  });
  if (!question.valuations.empty()) {
    json.object("variables", [&](JsonObject& states) { add_valuations(states, question); });
  }
  json.close();
  out << '\n';
}

}  // namespace ssg::cli
