// The only way to make a game, and so the one place where Definition 1 is enforced.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ssg/game/game.hpp"

namespace ssg {

/// A vertex is first declared, so that others can point to it, and then defined. Each function
/// throws an `Error` rather than let a game break the definition.
class GameBuilder {
 public:
  /// Vertices are numbered from 0, in the order of these calls.
  Vertex declare(std::string_view name);
  /// The successors are declared already. A repeated one counts once, its probabilities added.
  void define(Vertex x, const Node& node);
  /// Declares and defines.
  Vertex add(std::string_view name, const Node& node);
  /// Makes room for about so many vertices and arcs in all, which saves time and memory.
  void reserve(std::size_t vertices, std::size_t arcs);
  /// The default is vertex 0.
  void set_initial(Vertex x);

  [[nodiscard]] std::size_t size() const { return game_.size(); }
  [[nodiscard]] std::optional<Vertex> find(std::string_view name) const { return game_.find(name); }
  /// `wish`, with as many primes after it as make it new.
  [[nodiscard]] std::string unused_name(std::string wish) const;

  [[nodiscard]] Game build() &&;

 private:
  void check(Vertex x, const Node& node) const;
  std::size_t place_of(Vertex y, std::size_t first, std::size_t listed);
  void append_arcs(const Node& node);
  std::uint32_t shared(std::uint32_t first);

  Game game_;
  /// For a node with many successors: where each vertex stands among its successors.
  std::vector<std::uint32_t> position_;
  /// By a hash of some numbers, where they were last stored.
  std::array<std::uint32_t, 256> recent_{};
};

}  // namespace ssg
