// Which games a generator may give. Its shrinks keep to the same constraints, so that a solver of
// one class of games never meets a game outside it.
#pragma once

#include <cstddef>

#include "ssg/game/game.hpp"

namespace ssg::generators {

struct Constraints {
  /// The most vertices beside the sinks.
  std::size_t max_size = 7;
  /// The largest denominator of a random vertex; at least 1.
  std::size_t max_q = 7;
  /// The most successors of a vertex; at least 1.
  std::size_t max_degree = 4;
  /// Every play ends, whatever the strategies. If false, a game may still happen to be stopping.
  bool stopping = false;
  /// At most two successors, fair coins, and sinks of 0 and 1: what Rudich's format can hold.
  bool binary = false;
  /// Each sink is worth 0 or 1, so the game is a q-SSG.
  bool zero_one_sinks = false;
  /// Any denominator satisfies the constraints, even one that no `max_q` could hold, as in 1e-400.
  /// The generators still keep to `max_q`. It has no effect if `binary` is set.
  bool any_q = false;
};

/// The same constraints, with all that `binary` implies written in the other fields. Throws an
/// `Error` if `max_q` or `max_degree` is 0.
Constraints spelled_out(Constraints constraints);

bool satisfies(const Game& game, const Constraints& constraints);

}  // namespace ssg::generators
