// The one type of expression: for the PRISM language, for JANI and for properties.
//
// The parser makes a tree that has names and no types. The checker makes one that has types and no
// names, and only that kind is evaluated. A node never changes, so a formula is shared by all its
// uses.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "ssg/language/expressions/real.hpp"
#include "ssg/language/expressions/source_error.hpp"

namespace ssg::language {

/// PRISM's `bool`, `int` and `double`, and JANI's arrays. A truth is stored as 0 or 1.
enum class Type : std::uint8_t { Truth, Whole, Real, Array };

// clang-format off
enum class Op : std::uint8_t {
  Constant,
  Variable,   ///< the value in `slot`
  InRange,    ///< whether that is in `range`
  Not, And, Or,
  Equal, Less, AtMost,
  Negate, Add, Multiply, Divide, Modulo, Power, Logarithm, Min, Max,
  Floor, Ceil, Round,
  ToWhole,    ///< a fault unless the number is whole
  Function,   ///< `function`, whose values are irrational
  If,         ///< a condition and its value, any number of times, and then the value otherwise
  Select,     ///< an index, and then the values to pick from
  Call,       ///< `body` with these arguments. Only a recursive function needs it.
  Parameter,  ///< argument number `slot` of that call
  Fault,      ///< `text` is the cause
  Array,      ///< its elements. The JANI reader leaves none in a program.
  // The checker replaces these.
  Nested,     ///< an operator or a filter inside a property; `text` is all of it
  Name, Label, Implies, Iff, NotEqual, Greater, AtLeast
};
// clang-format on

/// Both ends are included.
struct Range {
  std::int64_t low = std::numeric_limits<std::int64_t>::min();
  std::int64_t high = std::numeric_limits<std::int64_t>::max();

  [[nodiscard]] bool contains(std::int64_t n) const { return low <= n && n <= high; }
};

struct Expression;
using Expr = std::shared_ptr<const Expression>;

struct Expression {
  Op op;
  Type type = Type::Truth;
  /// Whether only a division makes it `Real`. Storm takes such a number for an integer.
  bool is_quotient = false;
  std::size_t slot = 0;
  Range range{};
  /// A constant has `real` if that is its type, and otherwise `whole`.
  std::int64_t whole = 0;
  std::vector<Expr> operands{};
  Real real{};
  double (*function)(double) = nullptr;
  const Expr* body = nullptr;
  /// A name, or the operator as it was written.
  std::string text{};
  std::size_t line = 0;
  /// Of the tree, with its shared parts written out. `make` sets them.
  std::size_t depth = 1;
  std::size_t size = 1;
};

/// Throws if the expression is past a limit.
Expr make(Expression expression);

Expr truth(bool value);
Expr whole_number(std::int64_t value);
Expr real_number(Real value);
/// A number as it is written. It is `Whole` if it has only digits and a sign, and fits 64 bits.
Expr literal(std::string_view text, std::size_t line);
Expr variable(std::size_t slot, Type type);

inline bool is_true(const Expr& e) { return e->op == Op::Constant && e->whole == 1; }

/// The slots that it may read, in order. A recursive function may read all that are below `slots`.
std::vector<std::size_t> slots_read(const Expression& expression, std::size_t slots);

}  // namespace ssg::language
