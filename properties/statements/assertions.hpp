// RapidCheck's assertions, and what they need to compare and to print vectors and sets. Either is
// printed with one entry for each vertex, in the order of the game file.
#pragma once

#include <rapidcheck.h>

#include <string>

#include "ssg/game/values.hpp"

namespace ssg {

/// With 1 for a member, and 0 for any other vertex.
void showValue(const VertexSet& set, std::ostream& out);

}  // namespace ssg

namespace ssg::properties {

/// The paper's order on vectors, as in `RC_ASSERT(Pointwise(after) > before)`.
class Pointwise {
 public:
  explicit Pointwise(const Values& v) : v_(v) {}

  bool operator>=(const Values& other) const;
  /// At least as high everywhere, and higher somewhere.
  bool operator>(const Values& other) const { return *this >= other && v_ != other; }

  friend void showValue(const Pointwise& left, std::ostream& out) { rc::show(left.v_, out); }

 private:
  const Values& v_;
};

/// Whether a vertex that is not a sink is worth more than 0 and less than 1.
bool has_fraction(const Game& game, const Values& v);

/// `x=1/2 y=1`, for a message.
std::string describe(const Game& game, const Values& v);

}  // namespace ssg::properties
