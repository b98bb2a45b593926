// The vertices of the lowest and the highest value in one component, with their optimal moves, by
// graph search.
#pragma once

#include "ssg/rewards/rewards.hpp"

namespace ssg::fast {

/// `Top` is 1 in a game without rewards, and infinity in one with them. Each vertex that is worth
/// what an endless play pays is found, and each infinite one. Others may be left `Open`.
enum class Worth : std::uint8_t { Zero, Open, Top };

/// A component of a game, numbered from 0.
struct Component {
  /// The vertices of `kinds`, and then three exits: one of each `Worth`, in that order.
  Graph graph;
  std::vector<Kind> kinds;
  /// Those with a reward.
  VertexSet paid;
};

struct Settled {
  std::vector<Worth> worth;
  /// Of the players' vertices that are not open.
  std::vector<Vertex> move;
  /// Each is below the size of the component.
  Ranks ranks{};
};

/// `rewards` are those of the whole game.
Settled settle(const Component& component, const Rewards& rewards);

}  // namespace ssg::fast
