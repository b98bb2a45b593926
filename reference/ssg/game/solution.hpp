// Answers to a game. They are claims: `is_optimal` and `is_valid` say whether they are true.
#pragma once

#include "ssg/game/strategy.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// A pair of strategies, with a value for each vertex.
struct Solution {
  Values values;
  MaxStrategy sigma;
  MinStrategy tau;
};

/// A pair of strategies, with what σ secures and what τ concedes at each vertex.
struct Certificate {
  Values lower;
  Values upper;
  MaxStrategy sigma;
  MinStrategy tau;
};

}  // namespace ssg
