// The type checker. It also compiles: names become slots, what is constant is worked out once, and
// a comparison of a variable with a constant becomes one node.
#pragma once

#include <functional>

#include "ssg/language/expressions/expression.hpp"

namespace ssg::language {

/// Gives `node` its type, or throws. Its operands are checked already.
Expr check(Expression node);

/// The same for an operator that was not written as such.
Expr combine(Op op, std::vector<Expr> operands, std::size_t line);

/// `e`, which must be of this type, or else be `Whole` where a `Real` is wanted. `what`, such as
/// `the guard`, names it in the error.
Expr as_type(const Expr& e, Type type, std::string_view what, std::size_t line);

/// Checks the trees that the parser makes.
class Binder {
 public:
  /// What a `Name`, a `Label` or a `Nested` stands for. It may call `bind` in turn.
  using Lookup = std::function<Expr(const Expression& name)>;

  Expr bind(const Expr& parsed, const Lookup& lookup);

 private:
  std::size_t depth_ = 0;
};

}  // namespace ssg::language
