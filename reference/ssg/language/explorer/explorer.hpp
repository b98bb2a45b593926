// Builds all the states that a program can reach.
//
// Users hold certificates that name states and choices by number, so the order is fixed. It is
// Storm's: states are numbered as a breadth-first search meets them, choices follow the program's
// rules, and the branches of a choice are sorted by their targets.
#pragma once

#include <functional>

#include "ssg/language/program.hpp"

namespace ssg::language {

struct Exploring {
  /// For messages.
  std::string file{};
  /// Refuse a probability that would have to be rounded or mended.
  bool as_written = false;
  /// Called often, with the number of states found. It may throw to end the work.
  std::function<void(std::size_t)> progress{};
  WantedRewards rewards{};
  /// Fill in the model's `search`.
  bool keeps_search = false;
};

/// A state without a choice gets a loop, and the label `deadlock`. In a chain, one with several
/// takes each with the same chance, and so earns the average of their rewards.
RewardModel explore(const Program& program, const Exploring& how);

}  // namespace ssg::language
