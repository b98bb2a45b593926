#include "properties/statements/families.hpp"

#include <rapidcheck.h>

#include "properties/oracle/oracle.hpp"
#include "ssg/properties/generators/assembly.hpp"

namespace ssg::properties {
namespace {

bool has_better_move(const Game& game, const MaxStrategy& sigma) {
  const Values v = oracle::values(game, sigma);
  return std::ranges::any_of(game.max_vertices(), [&](Vertex x) {
    return std::ranges::any_of(game.successors(x), [&](Vertex y) { return v[y] > v[x]; });
  });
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
  return switched != s.sigma && has_better_move(s.game, switched);
}

/// Whether an optimal strategy of G[A,σ] that is ≻ σ there can fall short of v* in G.
bool needs_two_optimal_steps(const Scenario& s) {
  if (s.arcs.empty()) return false;
  const oracle::Arena fixed = oracle::fixing(s.game, s.arcs, s.sigma);
  const Values promised = oracle::optimal_values(fixed);
  for (const MaxStrategy& next : oracle::max_strategies(s.game)) {
    if (oracle::values(fixed, next) == promised && oracle::succeeds(fixed, next, s.sigma)) {
      return has_better_move(s.game, next);
    }
  }
  return false;
}

/// The vertices are those of `path`, in order, and then `win`, `lose` and two sinks in between.
Game pick_relay(const std::vector<Kind>& path, std::size_t max_q) {
  const auto win = static_cast<Vertex>(path.size());
  const auto asides = [&](Kind kind) {
    // If MAX could go straight to `win`, or MIN to `lose`, the news would change nothing.
    const rc::Gen<Vertex> sinks =
        rc::gen::element<Vertex>(kind == Kind::Max ? win + 1 : win, win + 2, win + 3);
    return rc::gen::weightedOneOf<Vertex>(
        {{2, sinks}, {1, rc::gen::cast<Vertex>(between(0, win + 3))}});
  };
  std::vector<Node> nodes;
  for (const Kind kind : path) {
    std::vector<Vertex> successors{static_cast<Vertex>(nodes.size() + 1), *asides(kind)};
    if (*chance(1, 6)) successors.push_back(*between(0, win + 3));
    nodes.push_back(kind == Kind::Random ? *generators::distributions(successors, max_q)
                                         : Node{kind, successors, {}, 0});
  }
  nodes.push_back(Node::sink(1));
  nodes.push_back(Node::sink(0));
  for (int i = 0; i < 2; ++i) nodes.push_back(Node::sink({*between(1, max_q - 1), max_q}));
  return generators::assembled(std::move(nodes), *generators::permutations(path.size()));
}

/// RapidCheck builds a value anew each time that it looks at it, as `suchThat` does twice.
template <typename T>
rc::Gen<T> built_once(rc::Gen<T> values) {
  return [values = std::move(values)](const rc::Random& random, int size) {
    return rc::shrinkable::just(values(random, size).value());
  };
}

rc::Gen<Game> with_few_pairs(rc::Gen<Game> games, std::size_t most_pairs) {
  return rc::gen::suchThat(built_once(std::move(games)), [most_pairs](const Game& game) {
    return strategy_count(game, Kind::Max) * strategy_count(game, Kind::Min) <= most_pairs;
  });
}

}  // namespace

Family small_games(const generators::Constraints& constraints, std::size_t most_pairs) {
  return games_with({}, constraints, most_pairs);
}

Family games_with(const std::vector<Kind>& kinds, const generators::Constraints& constraints,
                  std::size_t most_pairs) {
  generators::Constraints stopping = constraints;
  stopping.stopping = true;
  const auto games =
      rc::gen::weightedOneOf<Game>({{7, generators::awkward_games(constraints, kinds)},
                                    {1, generators::awkward_games(stopping, kinds)}});
  // Shrinking adds no vertex and no strategy, and `--exhaustive` sets its own size.
  generators::Constraints of_any_size = constraints;
  of_any_size.max_size = SIZE_MAX;
  return {generators::scenarios_on(with_few_pairs(games, most_pairs)),
          [of_any_size](const Game& game) { return generators::satisfies(game, of_any_size); }};
}

Family relays(const std::vector<std::vector<Kind>>& links, std::size_t max_q) {
  const rc::Gen<Game> games = rc::gen::exec([links, max_q] {
    std::vector<Kind> path;
    for (std::size_t stages = *growing(2, 4); stages > 0; --stages) {
      path.push_back(Kind::Max);
      if (stages == 1 && *chance(1, 2)) break;
      for (const Kind kind : *rc::gen::elementOf(links)) path.push_back(kind);
    }
    return pick_relay(path, max_q);
  });
  const auto aside = [scenarios = generators::scenarios_on(with_few_pairs(games, 64))] {
    Scenario s = *scenarios;
    for (const Vertex x : s.game.max_vertices()) {
      if (*chance(3, 4)) s.sigma[x] = s.game.successors(x).back();
    }
    return s;
  };
  return {rc::gen::exec(aside), [](const Game&) { return true; }};
}

Family mixed(std::size_t times, const Family& first, const Family& second) {
  return {rc::gen::weightedOneOf<Scenario>({{times, first.scenarios}, {1, second.scenarios}}),
          first.allows, first.has_binary_games};
}

Family preferring(Family family, std::function<bool(const Scenario&)> wish) {
  const rc::Gen<Scenario> any = built_once(family.scenarios);
  family.scenarios =
      rc::gen::weightedOneOf<Scenario>({{7, rc::gen::suchThat(any, std::move(wish))}, {1, any}});
  return family;
}

Family with_arcs(Family family, std::function<rc::Gen<ArcSet>(const Game&)> arc_sets) {
  family.scenarios = rc::gen::exec([scenarios = family.scenarios, arc_sets = std::move(arc_sets)] {
    Scenario s = *scenarios;
    s.arcs = *arc_sets(s.game);
    return s;
  });
  return family;
}

Family improving_steps(const generators::Constraints& constraints) {
  return preferring(games_with({Kind::Max, Kind::Max}, constraints), [](const Scenario& s) {
    if (s.next == s.sigma) return false;
    const oracle::Arena fixed = oracle::fixing(s.game, s.arcs, s.sigma);
    return oracle::above(oracle::values(fixed, s.next), fixed.payments);
  });
}

Family long_runs(const generators::Constraints& constraints) {
  using enum Kind;
  return preferring(mixed(4, games_with({Max, Max, Max}, constraints, 128),
                          relays({{}, {Min}, {Random}}, constraints.max_q)),
                    needs_two_rounds);
}

Family long_optimal_runs(Kind link, rc::Gen<ArcSet> (*arc_sets)(const Game&)) {
  const Family games = mixed(1, games_with({Kind::Max, Kind::Max, link}, {.max_size = 9}),
                             relays({{link}, {link}, {Kind::Min, Kind::Random}}));
  return preferring(with_arcs(games, arc_sets), needs_two_optimal_steps);
}

Family games_from(rc::Gen<Game> games) {
  return {generators::scenarios_on(std::move(games)), [](const Game&) { return true; }, false};
}

}  // namespace ssg::properties
