#include "ssg/properties/generators/scenario.hpp"

#include <memory>

#include "ssg/formats/native.hpp"
#include "ssg/game/arcs.hpp"

namespace ssg::generators {
namespace {

template <Kind Player>
Strategy<Player> draw_strategy(const Game& game, Dice& dice) {
  Strategy<Player> strategy(game);
  for (const Vertex x : game.vertices(Player)) {
    strategy[x] = game.successors(x)[dice.below(game.successors(x).size())];
  }
  return strategy;
}

template <Kind Player>
ArcSet moves_of(const Game& game, const Strategy<Player>& strategy) {
  ArcSet moves;
  for (const Vertex x : game.vertices(Player)) moves.insert({x, strategy[x]});
  return moves;
}

/// Those of `arcs` that the simpler game still has.
ArcSet surviving(const Game& game, const ArcSet& arcs, const Shrunk& shrunk) {
  ArcSet result;
  for (const Arc arc : arcs) {
    const std::optional<Vertex> from = shrunk.game.find(game.name(arc.from));
    const Vertex to = shrunk.image[arc.to];
    if (from && shrunk.game.has_arc(*from, to)) result.insert({*from, to});
  }
  return result;
}

Scenario carried_over(const Scenario& old, const Shrunk& shrunk) {
  const auto kept = [&](const ArcSet& arcs) { return surviving(old.game, arcs, shrunk); };
  Scenario result(shrunk.game);
  for (const Arc move : kept(moves_of(old.game, old.sigma))) result.sigma[move.from] = move.to;
  for (const Arc move : kept(moves_of(old.game, old.next))) result.next[move.from] = move.to;
  for (const Arc move : kept(moves_of(old.game, old.tau))) result.tau[move.from] = move.to;
  result.arcs = kept(old.arcs);
  result.seed = old.seed;
  return result;
}

}  // namespace

MaxStrategy draw_max_strategy(const Game& game, Dice& dice) {
  return draw_strategy<Kind::Max>(game, dice);
}

MinStrategy draw_min_strategy(const Game& game, Dice& dice) {
  return draw_strategy<Kind::Min>(game, dice);
}

ArcSet draw_arcs(const Game& game, Dice& dice) {
  const std::uint64_t style = dice.below(12);
  if (style == 0) return {};
  if (style == 1) return all_arcs(game);
  if (style == 2) return arcs_out_of(game, dice.coin() ? Kind::Random : Kind::Max);
  if (style == 3) return arcs_into(game, Kind::Min);
  const std::uint64_t chance = dice.between(1, 4);
  ArcSet arcs;
  for (const Arc arc : all_arcs(game)) {
    if (dice.below(5) < chance) arcs.insert(arc);
  }
  return arcs;
}

Scenario draw_scenario(Game game, Dice& dice) {
  Scenario scenario(std::move(game));
  scenario.sigma = draw_max_strategy(scenario.game, dice);
  scenario.next = draw_max_strategy(scenario.game, dice);
  scenario.tau = draw_min_strategy(scenario.game, dice);
  scenario.arcs = draw_arcs(scenario.game, dice);
  scenario.seed = dice.below(std::uint64_t{1} << 32U);
  return scenario;
}

std::vector<std::function<Scenario()>> shrink_steps(const Scenario& scenario) {
  const auto old = std::make_shared<const Scenario>(scenario);
  std::vector<std::function<Scenario()>> steps;
  for (const auto& step : shrink_steps(scenario.game)) {
    steps.emplace_back([old, step] { return carried_over(*old, step()); });
  }
  for (const Arc arc : scenario.arcs) {
    steps.emplace_back([old, arc] {
      Scenario result = *old;
      result.arcs.erase(arc);
      return result;
    });
  }
  for (const Vertex x : scenario.game.max_vertices()) {
    if (scenario.next[x] == scenario.sigma[x]) continue;
    steps.emplace_back([old, x] {
      Scenario result = *old;
      result.next[x] = result.sigma[x];
      return result;
    });
  }
  return steps;
}

std::string describe(const Game& game, const MaxStrategy& sigma) {
  return describe(game, moves_of(game, sigma));
}

std::string describe(const Game& game, const MinStrategy& tau) {
  return describe(game, moves_of(game, tau));
}

std::string describe(const Game& game, const ArcSet& arcs) {
  std::string text;
  for (const Arc arc : arcs) {
    if (!text.empty()) text += ' ';
    text.append(game.name(arc.from)).append("→").append(game.name(arc.to));
  }
  return text.empty() ? "none" : text;
}

std::string to_string(const Scenario& scenario) {
  const Game& game = scenario.game;
  return ssg::to_string(game) + "# σ:  " + describe(game, scenario.sigma) +
         "\n# σ': " + describe(game, scenario.next) + "\n# τ:  " + describe(game, scenario.tau) +
         "\n# A:  " + describe(game, scenario.arcs) + "\n";
}

}  // namespace ssg::generators
