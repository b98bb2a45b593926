// Where a player can make sure, with probability 1, that the play stays in a set and keeps meeting
// its seeds. Each round drops the vertices that can be driven out, and then those that can no
// longer reach a seed. A vertex remembers the arc by which it does, so that a round looks again
// only at those whose way has been cut.
#pragma once

#include <functional>

#include "ssg/game/graph.hpp"

namespace ssg::fast {

class AlmostSure {
 public:
  enum class Role : std::uint8_t {
    Lost,  ///< outside the set, and to be avoided
    Won,   ///< outside the set, and as good as seeds for ever
    Seed,
    Other
  };

  /// `move` is filled in: the player's where the player wins, and the other's elsewhere.
  AlmostSure(const Graph& graph, const Graph& predecessors, std::span<const Kind> kinds,
             std::vector<Vertex>& move);

  struct Task {
    Kind player;
    /// Each is a `Seed` or an `Other`.
    std::span<const Vertex> set;
    std::function<bool(Vertex)> is_seed;
    /// Called for each vertex that is dropped, in order. Those of one call hold each other.
    std::function<void(std::span<const Vertex>)> on_drop{};
    std::size_t most_rounds = std::numeric_limits<std::size_t>::max();
  };

  /// All vertices are `Lost`, until they are said to be `Won`.
  void set_won(Vertex x, bool is_won = true) { role_[x] = is_won ? Role::Won : Role::Lost; }

  /// The members of the set from which the player wins, or none if the rounds were too few.
  std::vector<Vertex> winners(const Task& task);

 private:
  void drop(std::vector<Vertex> queue, bool together, const Task& task);
  void doubt_all_that_rest_on_unsure(Kind player);
  void confirm_unsure(Kind player);
  [[nodiscard]] bool is_in_set(Vertex x) const { return role_[x] >= Role::Seed; }

  const Graph& graph_;
  const Graph& predecessors_;
  std::span<const Kind> kinds_;
  std::vector<Vertex>& move_;
  std::vector<Role> role_;
  /// How many more successors a vertex must lose to be driven out.
  std::vector<std::uint32_t> lives_;
  /// Those not yet known to reach a seed. They alone have an `awaited_` above 0.
  std::vector<Vertex> unsure_;
  std::vector<std::uint32_t> awaited_;
};

}  // namespace ssg::fast
