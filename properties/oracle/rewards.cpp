#include "properties/oracle/rewards.hpp"

#include "properties/oracle/equations.hpp"
#include "properties/oracle/oracle.hpp"

namespace ssg::oracle {
namespace {

using Relation = std::vector<std::vector<bool>>;

/// The chance of going from `x` to its successor number `i`.
Rational chance_of(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau, Vertex x,
                   std::size_t i) {
  if (game.kind(x) == Kind::Random) return game.probabilities(x)[i];
  return game.successors(x)[i] == (game.kind(x) == Kind::Max ? sigma[x] : tau[x]) ? 1 : 0;
}

/// Which vertex leads to which, in no step or more, by Warshall's method.
Relation leads_to(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau) {
  Relation leads(game.size(), std::vector<bool>(game.size()));
  for (const Vertex x : game.vertices()) {
    leads[x][x] = true;
    for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
      if (chance_of(game, sigma, tau, x, i) != 0) leads[x][game.successors(x)[i]] = true;
    }
  }
  for (const Vertex via : game.vertices()) {
    for (const Vertex x : game.vertices()) {
      if (!leads[x][via]) continue;
      for (const Vertex y : game.vertices()) leads[x][y] = leads[x][y] || leads[via][y];
    }
  }
  return leads;
}

template <typename Strategy, typename Worth>
Amounts extremes(const std::vector<Strategy>& strategies, Kind player, Worth worth) {
  Amounts best;
  for (const Strategy& strategy : strategies) {
    const Amounts v = worth(strategy);
    if (best.empty()) best = v;
    for (std::size_t x = 0; x < v.size(); ++x) {
      if (player == Kind::Max ? v[x] > best[x] : v[x] < best[x]) best[x] = v[x];
    }
  }
  return best;
}

}  // namespace

Outcome outcome(const Game& game, const Rewards& rewards, const MaxStrategy& sigma,
                const MinStrategy& tau, const Amount& free_loops) {
  const Relation leads = leads_to(game, sigma, tau);
  const auto leads_to_one = [&](Vertex x, const auto& is_such) {
    return std::ranges::any_of(game.vertices(),
                               [&](Vertex y) { return leads[x][y] && is_such(y); });
  };
  Outcome result;
  VertexSet costly(game.size());
  Equations equations(game.size());
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) == Kind::Sink) {
      equations.constant(x) = game.sink_value(x) + rewards[x];
    } else if (leads_to_one(x, [&](Vertex y) { return !leads[y][x]; })) {
      equations.constant(x) = rewards[x];
      for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
        equations.weight(x, game.successors(x)[i]) = chance_of(game, sigma, tau, x, i);
      }
    } else {
      const bool is_free = !leads_to_one(x, [&](Vertex y) { return rewards[y] != 0; });
      result.has_free_loop = result.has_free_loop || is_free;
      if (is_free && !free_loops.is_infinite()) {
        equations.constant(x) = free_loops.number();
      } else {
        costly.insert(x);
      }
    }
  }
  const Values finite = std::move(equations).solve();
  for (const Vertex x : game.vertices()) {
    const bool is_infinite = leads_to_one(x, [&](Vertex y) { return costly.contains(y); });
    result.values.push_back(is_infinite ? Amount::infinity() : finite[x]);
  }
  return result;
}

Outcome outcome(const Game& game, const Rewards& rewards, const MaxStrategy& sigma,
                const MinStrategy& tau) {
  return outcome(game, rewards, sigma, tau,
                 rewards.endless() == Endless::Zero ? 0 : Amount::infinity());
}

Amounts amounts(const Game& game, const Rewards& rewards, const MaxStrategy& sigma) {
  return extremes(min_strategies(game), Kind::Min, [&](const MinStrategy& tau) {
    return outcome(game, rewards, sigma, tau).values;
  });
}

Amounts amounts(const Game& game, const Rewards& rewards, const MinStrategy& tau) {
  return extremes(max_strategies(game), Kind::Max, [&](const MaxStrategy& sigma) {
    return outcome(game, rewards, sigma, tau).values;
  });
}

Amounts optimal_amounts(const Game& game, const Rewards& rewards) {
  return extremes(max_strategies(game), Kind::Max,
                  [&](const MaxStrategy& sigma) { return amounts(game, rewards, sigma); });
}

bool has_free_loop(const Game& game, const Rewards& rewards) {
  const std::vector<MinStrategy> taus = min_strategies(game);
  return std::ranges::any_of(max_strategies(game), [&](const MaxStrategy& sigma) {
    return std::ranges::any_of(taus, [&](const MinStrategy& tau) {
      return outcome(game, rewards, sigma, tau).has_free_loop;
    });
  });
}

}  // namespace ssg::oracle
