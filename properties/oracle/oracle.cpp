#include "properties/oracle/oracle.hpp"

#include "properties/oracle/equations.hpp"

namespace ssg::oracle {
namespace {

template <Kind Player>
std::vector<Strategy<Player>> all_strategies(const Game& game) {
  std::vector<Strategy<Player>> all{Strategy<Player>(game)};
  for (const Vertex x : game.vertices(Player)) {
    const std::size_t known = all.size();
    for (const Vertex y : game.successors(x).subspan(1)) {
      for (std::size_t i = 0; i < known; ++i) {
        all.push_back(all[i]);
        all.back()[x] = y;
      }
    }
  }
  return all;
}

bool is_taken(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau, Arc arc) {
  const Kind kind = game.kind(arc.from);
  return kind == Kind::Random || arc.to == (kind == Kind::Max ? sigma[arc.from] : tau[arc.from]);
}

void lower_to(Values& v, const Values& other) {
  for (std::size_t x = 0; x < v.size(); ++x) v[x] = std::min(v[x], other[x]);
}

void raise_to(Values& v, const Values& other) {
  for (std::size_t x = 0; x < v.size(); ++x) v[x] = std::max(v[x], other[x]);
}

}  // namespace

Arena fixing(const Game& game, const ArcSet& arcs, const MaxStrategy& sigma) {
  return {game, arcs, oracle::values(game, sigma)};
}

std::vector<MaxStrategy> max_strategies(const Game& game) {
  return all_strategies<Kind::Max>(game);
}

std::vector<MinStrategy> min_strategies(const Game& game) {
  return all_strategies<Kind::Min>(game);
}

Values values(const Arena& arena, const MaxStrategy& sigma, const MinStrategy& tau,
              const Rational& endless_payment) {
  const Game& game = arena.game;
  const VertexSet endless = endless_set(arena, sigma, tau);
  const Rational certain = 1;
  Equations equations(game.size());
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) == Kind::Sink) equations.constant(x) = game.sink_value(x);
    if (endless.contains(x)) {
      equations.constant(x) = endless_payment;
      continue;
    }
    for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
      const Vertex y = game.successors(x)[i];
      if (!is_taken(game, sigma, tau, {x, y})) continue;
      const Rational& p = game.kind(x) == Kind::Random ? game.probabilities(x)[i] : certain;
      if (arena.arcs.contains({x, y})) {
        equations.constant(x) += p * arena.payments[y];
      } else {
        equations.weight(x, y) = p;
      }
    }
  }
  return std::move(equations).solve();
}

Values values(const Arena& arena, const MaxStrategy& sigma) {
  Values v(arena.game.size(), 1);
  for (const MinStrategy& tau : min_strategies(arena.game)) lower_to(v, values(arena, sigma, tau));
  return v;
}

Values values(const Arena& arena, const MinStrategy& tau) {
  Values v(arena.game.size(), 0);
  for (const MaxStrategy& sigma : max_strategies(arena.game)) {
    raise_to(v, values(arena, sigma, tau));
  }
  return v;
}

Values optimal_values(const Arena& arena) {
  Values v(arena.game.size(), 0);
  for (const MaxStrategy& sigma : max_strategies(arena.game)) raise_to(v, values(arena, sigma));
  return v;
}

VertexSet endless_set(const Arena& arena, const MaxStrategy& sigma, const MinStrategy& tau) {
  const Game& game = arena.game;
  VertexSet ending(game.size(), game.sinks());
  for (bool grew = true; std::exchange(grew, false);) {
    for (const Vertex x : game.vertices()) {
      for (const Vertex y : game.successors(x)) {
        if (ending.contains(x) || !is_taken(game, sigma, tau, {x, y})) continue;
        if (!ending.contains(y) && !arena.arcs.contains({x, y})) continue;
        ending.insert(x);
        grew = true;
      }
    }
  }
  return ending.complement();
}

VertexSet endless_set(const Arena& arena, const MaxStrategy& sigma) {
  VertexSet all(arena.game.size());
  for (const MinStrategy& tau : min_strategies(arena.game)) {
    for (const Vertex x : endless_set(arena, sigma, tau).members()) all.insert(x);
  }
  return all;
}

VertexSet zeros(const Values& v) {
  VertexSet set(v.size());
  for (Vertex x = 0; x < v.size(); ++x) {
    if (v[x] == 0) set.insert(x);
  }
  return set;
}

bool never_below(const Values& a, const Values& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), std::greater_equal<>());
}

bool above(const Values& a, const Values& b) { return a != b && never_below(a, b); }

bool succeeds(const Arena& arena, const MaxStrategy& next, const MaxStrategy& sigma) {
  if (next == sigma) return false;
  const Values after = values(arena, next);
  const Values before = values(arena, sigma);
  return above(after, before) && std::ranges::all_of(arena.game.max_vertices(), [&](Vertex x) {
           return after[x] > before[x] || next[x] == sigma[x];
         });
}

VertexSet reachable(const Arena& arena, Vertex x) {
  VertexSet seen(arena.game.size());
  std::vector<Vertex> queue{x};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Vertex y : arena.game.successors(queue[i])) {
      if (seen.contains(y) || arena.arcs.contains({queue[i], y})) continue;
      seen.insert(y);
      queue.push_back(y);
    }
  }
  return seen;
}

Parameters::Parameters(const Game& game) : r(game.random_vertices().size()) {
  for (const Vertex x : game.random_vertices()) q = std::max(q, denominator(game.probabilities(x)));
  for (const Vertex s : game.sinks()) {
    q = std::max(q, game.sink_value(s).denominator());
    if (game.sink_value(s).denominator() > 1) ++r;
  }
}

Integer denominator(std::span<const Rational> v) {
  Integer t = 1;
  for (const Rational& number : v) t *= (number * t).denominator();
  return t;
}

}  // namespace ssg::oracle
