#include "certificates/judge/judge.hpp"

#include <stdexcept>

#include "ssg/fast/solve.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg {
namespace {

/// The exact solution, unless it turns out to be huge.
std::optional<Solution> solve_if_short(const Game& game) {
  struct TooLong : std::exception {};
  try {
    return solve(game, {.long_values = [] { throw TooLong(); }});
  } catch (const TooLong&) {
    return std::nullopt;
  }
}

}  // namespace

bool Answer::has_values() const {
  return std::ranges::any_of(claims, [](const auto& claim) { return claim.has_value(); });
}

bool Answer::has_moves(const Game& game, Kind player) const {
  return std::ranges::any_of(game.vertices(player),
                             [&](Vertex x) { return !moves.options(x).empty(); });
}

bool Verdict::moves_are_right() const {
  return std::ranges::all_of(moves, [](const MovesVerdict& player) { return player.wrong == 0; });
}

Verdict judge(const GameFile& file, const Answer& answer, const Tolerance& tolerance,
              const Solution& truth) {
  const Game& game = file.game;
  const bool has_moves = answer.has_moves(game);
  if (!has_moves && !answer.has_values()) throw Error("the answer holds no value and no move");
  Verdict verdict{tolerance, judge_values(file, answer.claims, truth.values, tolerance)};
  Solution solution = truth;
  for (const Kind player : {Kind::Max, Kind::Min}) {
    if (!has_moves || game.vertices(player).empty()) continue;
    const Solution best =
        answer.has_moves(game, player) ? solve(restricted_to(game, answer.moves, player)) : truth;
    verdict.moves.push_back(judge_moves(file, answer.moves, player, best.values, truth));
    if (verdict.moves.back().wrong > 0) continue;
    if (player == Kind::Max) solution.sigma = best.sigma;
    if (player == Kind::Min) solution.tau = best.tau;
  }
  if (has_moves && !is_optimal(game, solution)) {
    throw std::logic_error("moves that were judged optimal fail the optimality test");
  }
  verdict.solution = std::move(solution);
  return verdict;
}

Verdict judge_quickly(const GameFile& file, const Answer& answer, const Tolerance& tolerance) {
  const Game& game = file.game;
  if (answer.has_values() && !answer.has_moves(game)) {
    if (const std::optional<Solution> truth = solve_if_short(game)) {
      return judge(file, answer, tolerance, *truth);
    }
    const Certificate bounds = solve_within(game, bounds_gap());
    const bool decided = std::ranges::all_of(game.vertices(), [&](Vertex x) {
      const std::optional<Claim>& claim = answer.claims[x];
      return !claim || is_decided(*claim, bounds.lower[x], bounds.upper[x], tolerance);
    });
    if (decided) return {tolerance, judge_values(file, answer.claims, bounds.lower, tolerance)};
  }
  return judge(file, answer, tolerance, solve(game));
}

Rational bounds_gap() { return {1, Integer(10).power(24)}; }

}  // namespace ssg
