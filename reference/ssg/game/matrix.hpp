// Dense exact linear algebra, done by FLINT.
#pragma once

#include <vector>

#include "ssg/game/rational.hpp"

namespace ssg {

/// A square matrix, by rows.
using Matrix = std::vector<std::vector<Rational>>;

/// The x with a·x = b. Throws an `Error` if `a` is singular.
std::vector<Rational> solve_linear_system(const Matrix& a, const std::vector<Rational>& b);

/// That of the empty matrix is 1.
Rational determinant(const Matrix& a);

}  // namespace ssg
