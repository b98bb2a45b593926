// Expressions in PRISM's syntax, by the grammar of PRISM-games.
#pragma once

#include "ssg/language/expressions/expression.hpp"
#include "ssg/language/expressions/tokens.hpp"

namespace ssg::language {

/// Reads an operand that only a property can have. It returns null if none comes next.
using OtherOperand = Expr (*)(Cursor&);

/// Reads as many tokens as make an expression. From the loosest to the tightest, the operators are
/// `? :`, `=>`, `<=>`, `|`, `&`, `!`, `= !=`, `< <= >= >`, `+ -`, `* /`, `^` and the sign `-`.
/// `? :`, `=>` and `^` group to the right.
Expr parse_expression(Cursor& cursor, OtherOperand other = nullptr);

/// The whole text must be one expression.
Expr parse_expression(std::string_view text);

}  // namespace ssg::language
