#include "properties/statements/families.hpp"

#include "properties/oracle/oracle.hpp"
#include "ssg/properties/generators/draw.hpp"

namespace ssg::properties {
namespace {

bool has_better_move(const Game& game, Vertex x, const Values& v) {
  return std::ranges::any_of(game.successors(x), [&](Vertex y) { return v[y] > v[x]; });
}

bool needs_two_rounds(const Scenario& s) {
  if (s.game.max_vertices().size() < 2) return false;
  const Values before = oracle::values(s.game, s.sigma);
  MaxStrategy switched = s.sigma;
  for (const Vertex x : s.game.max_vertices()) {
    for (const Vertex y : s.game.successors(x)) {
      if (before[y] > before[switched[x]]) switched[x] = y;
    }
  }
  if (switched == s.sigma) return false;
  const Values after = oracle::values(s.game, switched);
  return std::ranges::any_of(s.game.max_vertices(),
                             [&](Vertex x) { return has_better_move(s.game, x, after); });
}

}  // namespace

Family small_games(const generators::Constraints& constraints, std::size_t most_pairs) {
  const auto is_small = [most_pairs](const Game& game) {
    return strategy_count(game, Kind::Max) * strategy_count(game, Kind::Min) <= most_pairs;
  };
  const auto draw = [=](Dice& dice) {
    generators::Constraints narrowed = constraints;
    if (dice.below(8) == 0) narrowed.stopping = true;
    Game game = generators::draw_game(narrowed, dice);
    while (!is_small(game)) game = generators::draw_game(narrowed, dice);
    return generators::draw_scenario(std::move(game), dice);
  };
  // Shrinking adds no vertex and no strategy, and `--exhaustive` sets its own size.
  generators::Constraints of_any_size = constraints;
  of_any_size.max_size = SIZE_MAX;
  return {draw, [=](const Game& game) { return generators::satisfies(game, of_any_size); }};
}

Family preferring(Family family, std::function<bool(const Scenario&)> wish) {
  family.draw = [draw = family.draw, wish = std::move(wish)](Dice& dice) {
    constexpr int patience = 30;
    Scenario scenario = draw(dice);
    if (dice.below(8) == 0) return scenario;
    for (int tries = 0; tries < patience && !wish(scenario); ++tries) scenario = draw(dice);
    return scenario;
  };
  return family;
}

Family improving_steps(const generators::Constraints& constraints) {
  return preferring(small_games(constraints), [](const Scenario& s) {
    if (s.next == s.sigma) return false;
    const oracle::Arena fixed = oracle::fixing(s.game, s.arcs, s.sigma);
    return oracle::above(oracle::values(fixed, s.next), fixed.payments);
  });
}

Family long_runs(const generators::Constraints& constraints) {
  return preferring(small_games(constraints, 128), needs_two_rounds);
}

Family games_from(std::function<Game(Dice&)> draw) {
  return {
      [draw = std::move(draw)](Dice& dice) { return generators::draw_scenario(draw(dice), dice); },
      [](const Game&) { return true; }, false};
}

}  // namespace ssg::properties
