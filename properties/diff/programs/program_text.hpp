// `--programs`: a whole program in the PRISM language, and a property. It tests how a tool builds a
// model, and our own builder gives the truth.
#pragma once

#include <set>

#include "properties/diff/models/objective.hpp"

namespace ssg::diff {

struct ProgramText : Objective {
  /// Whole lines, of which the first gives the type.
  std::string text{};

  friend bool operator==(const ProgramText&, const ProgramText&) = default;
};

/// With its rewards, if it has any. Throws an `Error` if the program has a fault, needs a number to
/// be rounded, is of another type than the property, or has more than 10,000 states.
RewardModel model_of(const ProgramText& program);

inline Question question_of(const ProgramText& program) {
  return question_of(model_of(program), program);
}

/// The constructs in it that a builder may get wrong, such as `mod`, `decimal` or `renaming`.
std::set<std::string> constructs_of(const ProgramText& program);

}  // namespace ssg::diff
