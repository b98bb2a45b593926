// Short ways to ask a small model about rewards in a test.
#pragma once

#include "sources.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/rewards/improvement.hpp"

namespace ssg::test {

/// The value at the initial vertex of the game that `read` returns, or else its error.
template <typename Read>
std::string answer_of(Read read) {
  try {
    const RewardGameFile file = read();
    const RewardSolution solution = with_rewards::improve_strategies(file.game, file.rewards);
    return solution.values[file.game.initial()].to_string();
  } catch (const Error& error) {
    return error.what();
  }
}

inline std::string notes_in(const GameFile& file) {
  std::string text;
  for (const std::string& note : file.notes) text += note + '\n';
  return text;
}

}  // namespace ssg::test
