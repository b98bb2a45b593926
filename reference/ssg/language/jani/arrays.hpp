// An array is a list of expressions, one for each element. What is done to it is done to those, so
// nothing after the JANI reader knows of arrays.
#pragma once

#include <functional>

#include "ssg/language/expressions/expression.hpp"

namespace ssg::language::jani {

Expr array_of(std::vector<Expr> elements, std::size_t line);

/// An `If` or a `Select`, whose values may be arrays.
Expr picked(Op op, std::vector<Expr> operands, std::size_t line);

Expr element_of(const Expr& array, const Expr& index, std::size_t line);

Expr are_equal(const Expr& a, const Expr& b, std::size_t line);

/// An array of the same shape, with `change` done to each element. Anything else is one element.
Expr with_elements(const Expr& e, const std::function<Expr(const Expr&)>& change);

/// An expression that cannot be evaluated, for this cause.
Expr fault(Type type, std::string cause, std::size_t line);

}  // namespace ssg::language::jani
