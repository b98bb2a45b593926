// The Markov chain that the current moves leave, seen on the random vertices alone.
#pragma once

#include <vector>

#include "ssg/fast/arena.hpp"
#include "ssg/fast/system.hpp"

namespace ssg::fast {

/// Needs moves under which every play ends.
template <typename Number>
class Chain {
 public:
  explicit Chain(Arena<Number>& arena) : arena_(arena), unknown_(arena.size(), no_vertex) {
    find_stops();
    for (Vertex x = 0; x < arena.size(); ++x) {
      if (arena.kind[x] == Kind::Random) {
        for (const Vertex y : arena.arcs[x]) steps_.push(stop_[y]);
      }
      steps_.close();
    }
  }

  /// For each random vertex, the next random vertex or sink along each of its arcs.
  [[nodiscard]] const Graph& steps() const { return steps_; }

  /// The system of one component of `steps`, once the values of those below it are in the arena.
  System<Number> system(std::span<const Vertex> part) {
    for (Vertex i = 0; i < part.size(); ++i) unknown_[part[i]] = i;
    System<Number> result;
    for (const Vertex x : part) {
      Number& leak = result.leak.emplace_back(0);
      Number& constant = result.constant.emplace_back(arena_.bonus);
      const Number* probability = arena_.probabilities(x).data();
      for (const Vertex y : steps_[x]) {
        const Number& p = *probability++;
        if (unknown_[y] == no_vertex) {
          leak += p;
          constant += p * arena_.value[y];
        } else if (y != x) {
          result.columns.push(unknown_[y]);
          result.weight.push_back(p);
        }
      }
      result.columns.close();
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
