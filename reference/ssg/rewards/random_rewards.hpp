// Rewards for a game of any family. The same arguments give the same rewards on every machine.
#pragma once

#include "ssg/game/dice.hpp"
#include "ssg/rewards/rewards.hpp"

namespace ssg {

/// Half the vertices beside the sinks get a whole number from 1 to `most`, and the others none.
inline Rewards random_rewards(const Game& game, std::uint64_t most, Endless endless,
                              std::uint64_t seed) {
  if (most == 0) return Rewards({}, endless);
  Dice dice(~seed);  // not the draws that made the game
  Values rewards(game.size());
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) != Kind::Sink && dice.coin()) rewards[x] = dice.between(1, most);
  }
  return Rewards(std::move(rewards), endless);
}

}  // namespace ssg
