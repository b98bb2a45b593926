#include "ssg/properties/generators/combinators.hpp"

#include <rapidcheck.h>

#include <array>
#include <numeric>

#include "ssg/game/arcs.hpp"
#include "ssg/properties/generators/assembly.hpp"

namespace ssg::generators {
namespace {

namespace gen = rc::gen;

/// How often an arc leads to a later vertex, to the vertex itself or an earlier one, and to a sink.
struct Leaning {
  std::size_t forward;
  std::size_t back;
  std::size_t sink;
};

/// Arcs picked evenly seldom give ties or nested end components, so a game first picks one of
/// these.
struct Pattern {
  bool has_path;  ///< the first arc of each vertex leads to the next
  Leaning player;
  Leaning random;
};

constexpr std::array patterns{
    Pattern{false, {1, 1, 1}, {1, 1, 1}},  // scattered arcs
    Pattern{true, {0, 2, 1}, {0, 2, 1}},   // each cycle inside a longer one
    Pattern{true, {2, 3, 1}, {1, 1, 2}},   // a path with chords
    Pattern{false, {3, 1, 2}, {3, 1, 3}},  // nearly acyclic, which spreads the values
    Pattern{false, {1, 1, 0}, {1, 1, 6}},  // only chance leads to the sinks
};

/// What the vertices of one game have in common. Those below `inner` are not sinks.
struct Plan {
  Constraints limits;
  Pattern pattern;
  std::size_t inner;
  std::size_t sinks;
};

/// A game is stopping if and only if, in some order of its vertices, the players can only move
/// forward and chance always may.
rc::Gen<std::size_t> targets(const Plan& plan, Vertex x, Kind kind, bool is_first) {
  const bool is_last = x + 1 == plan.inner;
  if (is_first && plan.pattern.has_path && !is_last) return between(x + 1, x + 1);
  Leaning leaning = kind == Kind::Random ? plan.pattern.random : plan.pattern.player;
  if (is_last) leaning.forward = 0;
  if (plan.sinks == 0) leaning.sink = 0;
  if (plan.limits.stopping && (is_first || kind != Kind::Random)) {
    leaning = {leaning.forward, 0, std::max<std::size_t>(leaning.sink, 1)};
  }
  using Range = std::pair<std::size_t, std::size_t>;
  return gen::mapcat(
      gen::weightedElement<Range>({{leaning.forward, {x + 1, plan.inner - 1}},
                                   {leaning.back, {0, x}},
                                   {leaning.sink, {plan.inner, plan.inner + plan.sinks - 1}}}),
      [](Range range) { return between(range.first, range.second); });
}

rc::Gen<std::size_t> degrees(const Constraints& limits) {
  if (limits.binary || limits.max_degree == 1) return gen::element(limits.max_degree);
  return gen::weightedOneOf<std::size_t>(
      {{1, between(1, 1)}, {7, between(2, 2)}, {4, between(2, limits.max_degree)}});
}

// A function whose name starts with `pick` takes from generators with `*`, so it runs inside
// `gen::exec`.

Node pick_node(const Plan& plan, Vertex x, Kind kind, std::size_t degree) {
  degree = std::min(degree, kind == Kind::Random ? plan.limits.max_q : plan.inner + plan.sinks);
  std::vector<Vertex> successors{static_cast<Vertex>(*targets(plan, x, kind, true))};
  const rc::Gen<std::size_t> others = targets(plan, x, kind, false);
  for (std::size_t tries = 0; successors.size() < degree && tries / 3 < degree; ++tries) {
    const Vertex y = *others;
    if (std::ranges::count(successors, y) == 0) successors.push_back(y);
  }
  if (kind == Kind::Random) return *distributions(std::move(successors), plan.limits.max_q);
  std::swap(successors.front(), successors[*between(0, successors.size() - 1)]);
  return {kind, std::move(successors), {}, 0};
}

/// Now and then `lose` is missing, or `win`, or every sink.
std::vector<Node> pick_sinks(const Constraints& limits, bool needs_one) {
  std::vector<Node> sinks{Node::sink(0), Node::sink(1)};
  if (limits.zero_one_sinks) return sinks;
  if (!needs_one && *chance(1, 60)) return {};
  if (*chance(1, 30)) sinks.erase(sinks.begin() + *between(0, 1));
  for (int left = *gen::element(0, 0, 0, 1, 2, 3); left > 0; --left) {
    const std::size_t q = *between(2, std::max<std::size_t>(limits.max_q, 2));
    sinks.push_back(Node::sink({*between(1, q - 1), q}));
  }
  return sinks;
}

/// `kinds` and as many more as make `count`, in any order. The others may lack a kind, or two.
std::vector<Kind> pick_kinds(std::vector<Kind> kinds, std::size_t count) {
  using enum Kind;
  static const auto mixes = gen::weightedElement<std::vector<Kind>>({
      {1, {Max}},
      {1, {Min}},
      {1, {Random}},
      {3, {Max, Min}},
      {3, {Max, Random}},
      {3, {Min, Random}},
      {18, {Max, Min, Random}},
      {18, {Max, Max, Min, Random, Random}},
  });
  const std::size_t given = kinds.size();
  const rc::Gen<Kind> mix = gen::elementOf(*mixes);
  while (kinds.size() < count) kinds.push_back(*mix);
  for (std::size_t i = given; i-- > 0;) std::swap(kinds[i], kinds[*between(i, count - 1)]);
  return kinds;
}

Game pick_game(Constraints limits, const std::vector<Kind>& least) {
  // The larger of two: tiny games are few, and shrinking finds them anyway.
  const rc::Gen<std::size_t> sizes = growing(least.size(), limits.max_size);
  const std::size_t inner = std::max({*sizes, *sizes});
  // A small q makes ties, and a large one makes long denominators.
  if (*chance(1, 3)) limits.max_q = std::min<std::size_t>(limits.max_q, 2);
  const std::vector<Node> sinks = pick_sinks(limits, inner == 0 || limits.stopping);
  const Plan plan{limits, *gen::elementOf(patterns), inner, sinks.size()};
  const rc::Gen<std::size_t> degree = degrees(limits);
  std::vector<Node> nodes;
  for (const Kind kind : pick_kinds(least, inner)) {
    nodes.push_back(pick_node(plan, nodes.size(), kind, *degree));
  }
  // Two vertices with one node tie under every optimal pair.
  if (inner >= 2 && *chance(1, 5)) {
    const std::size_t later = *between(1, inner - 1);
    Node& twin = nodes[*between(0, later - 1)];
    if (std::ranges::count(least, twin.kind) == 0 || twin.kind == nodes[later].kind) {
      twin = nodes[later];
    }
  }
  nodes.insert(nodes.end(), sinks.begin(), sinks.end());
  return assembled(std::move(nodes), *permutations(inner));
}

template <Kind Player>
Strategy<Player> pick_strategy(const Game& game) {
  Strategy<Player> strategy(game);
  for (const Vertex x : game.vertices(Player)) strategy[x] = *gen::elementOf(game.successors(x));
  return strategy;
}

}  // namespace

rc::Gen<std::size_t> between(std::size_t low, std::size_t high) {
  return gen::resize(rc::kNominalSize, gen::inRange(low, std::max(high, high + 1)));
}

rc::Gen<std::size_t> growing(std::size_t low, std::size_t high) {
  return gen::scale(2, gen::inRange(low, high + 1));
}

rc::Gen<bool> chance(std::size_t times, std::size_t out_of) {
  return gen::map(between(1, out_of), [times](std::size_t n) { return n <= times; });
}

rc::Gen<std::vector<Vertex>> permutations(std::size_t count) {
  return gen::exec([count] {
    std::vector<Vertex> order(count);
    std::iota(order.begin(), order.end(), 0);
    for (std::size_t i = 0; i + 1 < count; ++i) std::swap(order[i], order[*between(i, count - 1)]);
    return order;
  });
}

rc::Gen<Node> distributions(std::vector<Vertex> successors, std::size_t max_q) {
  successors.resize(std::min(successors.size(), max_q));
  return gen::exec([successors = std::move(successors), max_q] {
    const std::size_t q = *between(successors.size(), max_q);
    std::set<std::uint64_t> cuts{q};
    while (cuts.size() < successors.size()) cuts.insert(*between(1, q - 1));
    return divided_at(cuts, successors);
  });
}

rc::Gen<Game> awkward_games(const Constraints& constraints, std::vector<Kind> kinds) {
  return gen::exec([limits = spelled_out(constraints), kinds = std::move(kinds)] {
    return pick_game(limits, kinds);
  });
}

rc::Gen<ArcSet> subsets(const ArcSet& arcs, std::size_t times, std::size_t out_of) {
  return gen::exec([all = std::vector(arcs.begin(), arcs.end()), is_kept = chance(times, out_of)] {
    ArcSet kept;
    for (const Arc arc : all) {
      if (*is_kept) kept.insert(arc);
    }
    return kept;
  });
}

rc::Gen<ArcSet> arc_sets(const Game& game) {
  return gen::exec([shared = std::make_shared<const Game>(game)] {
    if (*chance(1, 6)) return arcs_out_of(*shared, *gen::element(Kind::Random, Kind::Max));
    if (*chance(1, 12)) return arcs_into(*shared, Kind::Min);
    const auto fifths =
        gen::weightedElement<std::size_t>({{1, 0}, {2, 1}, {2, 2}, {2, 3}, {2, 4}, {1, 5}});
    return *subsets(all_arcs(*shared), *fifths, 5);
  });
}

rc::Gen<Scenario> scenarios_on(rc::Gen<Game> games) {
  return gen::exec([games = std::move(games)] {
    Scenario scenario(*games);
    scenario.sigma = pick_strategy<Kind::Max>(scenario.game);
    scenario.next = pick_strategy<Kind::Max>(scenario.game);
    scenario.tau = pick_strategy<Kind::Min>(scenario.game);
    scenario.arcs = *arc_sets(scenario.game);
    scenario.seed = *between(0, UINT32_MAX);
    return scenario;
  });
}

}  // namespace ssg::generators
