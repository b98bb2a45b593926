// Pictures of games, in Graphviz's DOT. MAX is a triangle that points up, MIN one that points down,
// a random vertex a circle and a sink a box.
#pragma once

#include <functional>
#include <iosfwd>
#include <optional>
#include <string>

#include "ssg/rewards/rewards.hpp"

namespace ssg {

struct Picture {
  /// Adds its values and moves, K and Z(σ).
  std::optional<Certificate> certificate{};
  /// The centre of the part that is drawn. The default is the initial vertex.
  std::optional<Vertex> around{};
  /// How many arcs away from it, in either direction, a vertex may be. The default is no limit.
  std::optional<std::size_t> radius{};
  /// Of a larger game, only so many vertices are drawn: the nearest.
  std::size_t most_vertices = 60;
  /// Shows 1 minus each value, and swaps MAX and MIN, as `GameFile::complemented` asks.
  bool complemented = false;
  /// A line to put under the name of a vertex, or an empty one.
  std::function<std::string(Vertex)> subtitle{};
  /// The same for the arc of a player's move.
  std::function<std::string(Vertex from, Vertex to)> action{};
};

/// The vertices that `write_dot` draws.
VertexSet pictured_vertices(const Game& game, const Picture& picture);

void write_dot(std::ostream& out, const Game& game, const Picture& picture = {});

namespace with_rewards {

/// Shows each reward as `+2`. The `certificate` stands for that of the picture.
void write_dot(std::ostream& out, const Game& game, const Rewards& rewards, const Picture& picture,
               const std::optional<RewardCertificate>& certificate);

}  // namespace with_rewards

/// Runs Graphviz's `dot`. Throws an `Error` if that is missing or fails.
std::string render_svg(const std::string& dot);

}  // namespace ssg
