// The Markov chain that the current moves leave, seen on the random vertices alone.
#pragma once

#include <stdexcept>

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

  /// The rewards that are expected from the random vertex `x` until the next step.
  [[nodiscard]] Number earned(Vertex x) const {
    if (toll_.empty()) return arena_.reward.empty() ? Number(0) : arena_.reward[x];
    SumOf<Number> sum;
    sum.add(1, arena_.reward[x]);
    const Number* probability = arena_.probabilities(x).data();
    for (const Vertex y : arena_.arcs[x]) sum.add(*probability++, toll_[y]);
    return sum.value();
  }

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
      if (!arena_.reward.empty()) constant.add(1, earned(x));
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

  /// Gives each MAX and MIN vertex the value of its stop, and the rewards on the way there.
  void copy_to_players() {
    for (Vertex x = 0; x < arena_.size(); ++x) {
      if (!arena_.is_player(x)) continue;
      arena_.value[x] = arena_.value[stop_[x]];
      if (!toll_.empty() && !(toll_[x] == 0)) arena_.value[x] += toll_[x];
    }
  }

 private:
  void find_stops() {
    stop_.resize(arena_.size());
    bool has_tolls = false;
    for (Vertex x = 0; x < arena_.size(); ++x) {
      const bool is_player = arena_.is_player(x);
      stop_[x] = is_player ? no_vertex : x;
      has_tolls = has_tolls || (is_player && arena_.is_paid(x));
    }
    if (has_tolls) toll_.resize(arena_.size());
    const auto join_next = [&](Vertex y) {
      stop_[y] = stop_[arena_.move[y]];
      if (has_tolls) toll_[y] = arena_.reward[y] + toll_[arena_.move[y]];
    };
    std::vector<Vertex> path;
    // A move leads to a later vertex as a rule, so from the back most paths are of one step.
    for (Vertex x = arena_.size(); x-- > 0;) {
      if (stop_[x] != no_vertex) continue;
      Vertex y = x;
      for (; stop_[arena_.move[y]] == no_vertex; y = arena_.move[y]) {
        if (path.size() == arena_.size()) throw std::logic_error("the moves close a loop");
        path.push_back(y);
      }
      for (join_next(y); !path.empty(); path.pop_back()) join_next(path.back());
    }
  }

  Arena<Number>& arena_;
  std::vector<Vertex> stop_;
  /// The rewards from each vertex to its stop. Empty if no player's vertex has a reward.
  std::vector<Number> toll_;
  Graph steps_;
  std::vector<Vertex> unknown_;
};

}  // namespace ssg::fast
