// The Markov chain that the current moves leave, seen on the random vertices alone.
#pragma once

#include <vector>

#include "ssg/fast/linear/system.hpp"
#include "ssg/fast/search/arena.hpp"

namespace ssg::fast {

/// A sum of products, as `WeightedSum` is for fractions.
template <typename Number>
struct SumOf {
  Number sum = 0;

  void add(const Number& weight, const Number& term) { sum += weight * term; }
  [[nodiscard]] Number value() const { return sum; }
};

template <>
struct SumOf<Rational> : WeightedSum {};

/// Needs moves under which every play ends.
template <typename Number>
class Chain {
 public:
  explicit Chain(Arena<Number>& arena) : arena_(arena), unknown_(arena.size(), no_vertex) {
    find_stops();
    steps_.reserve(arena.size(), arena.probability.size());
    for (Vertex x = 0; x < arena.size(); ++x) {
      if (arena.kind[x] == Kind::Random) {
        for (const Vertex y : arena.arcs[x]) steps_.push(stop_[y]);
      }
      steps_.close();
    }
  }

  /// For each random vertex, the next random vertex or sink along each of its arcs.
  [[nodiscard]] const Graph& steps() const { return steps_; }

  /// A component of `steps`, from the last vertex that a breadth-first search meets to the first
  /// (after Cuthill and McKee). Each row of its system then has its entries near the diagonal.
  std::vector<Vertex> breadth_first(std::span<const Vertex> part) {
    for (const Vertex x : part) unknown_[x] = 0;
    std::vector<Vertex> order{std::ranges::min(part)};
    order.reserve(part.size());
    unknown_[order[0]] = no_vertex;
    for (std::size_t next = 0; next < order.size();) {
      for (const Vertex y : steps_[order[next++]]) {
        if (std::exchange(unknown_[y], no_vertex) != no_vertex) order.push_back(y);
      }
    }
    std::ranges::reverse(order);
    return order;
  }

  /// The system of one component of `steps`, once the values of those below it are in the arena.
  System<Number> system(std::span<const Vertex> part) {
    for (Vertex i = 0; i < part.size(); ++i) unknown_[part[i]] = i;
    std::size_t entries = 0;
    for (const Vertex x : part) entries += steps_[x].size();
    System<Number> result;
    result.reserve(part.size(), entries);
    for (const Vertex x : part) {
      SumOf<Number> leak;
      SumOf<Number> constant;
      constant.add(1, arena_.bonus);
      const Number* probability = arena_.probabilities(x).data();
      for (const Vertex y : steps_[x]) {
        const Number& p = *probability++;
        if (unknown_[y] == no_vertex) {
          leak.add(p, 1);
          constant.add(p, arena_.value[y]);
        } else if (y != x) {
          result.columns.push(unknown_[y]);
          result.weight.push_back(p);
        }
      }
      result.columns.close();
      result.leak.push_back(leak.value());
      result.constant.push_back(constant.value());
    }
    for (const Vertex x : part) unknown_[x] = no_vertex;
    return result;
  }

  /// Gives each MAX and MIN vertex the value of its stop.
  void copy_to_players() {
    for (Vertex x = 0; x < arena_.size(); ++x) {
      if (arena_.is_player(x)) arena_.value[x] = arena_.value[stop_[x]];
    }
  }

 private:
  void find_stops() {
    stop_.resize(arena_.size());
    for (Vertex x = 0; x < arena_.size(); ++x) stop_[x] = arena_.is_player(x) ? no_vertex : x;
    for (Vertex x = 0; x < arena_.size(); ++x) {
      Vertex end = x;
      while (stop_[end] == no_vertex) end = arena_.move[end];
      for (Vertex y = x; y != end; y = arena_.move[y]) stop_[y] = stop_[end];
    }
  }

  Arena<Number>& arena_;
  std::vector<Vertex> stop_;
  Graph steps_;
  std::vector<Vertex> unknown_;
};

}  // namespace ssg::fast
