#include "ssg/language/expressions/expression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <set>
#include <unordered_set>

#include "ssg/game/number_text.hpp"

namespace ssg::language {

void refuse_depth(std::size_t line) {
  throw SourceError(line,
                    fmt::format("the expression is past the limit of {} deep", deepest_expression));
}

void refuse_size(std::size_t line) {
  throw SourceError(
      line, fmt::format("the expression expands past the limit of {} parts", largest_expression));
}

Expr make(Expression expression) {
  expression.depth = expression.size = 1;
  for (const Expr& operand : expression.operands) {
    expression.depth = std::max(expression.depth, operand->depth + 1);
    expression.size += operand->size;
  }
  if (expression.depth > deepest_expression) refuse_depth(expression.line);
  if (expression.size > largest_expression) refuse_size(expression.line);
  return std::make_shared<const Expression>(std::move(expression));
}

Expr truth(bool value) { return make({.op = Op::Constant, .whole = value ? 1 : 0}); }

Expr whole_number(std::int64_t value) {
  return make({.op = Op::Constant, .type = Type::Whole, .whole = value});
}

Expr real_number(Real value) {
  return make({.op = Op::Constant, .type = Type::Real, .real = std::move(value)});
}

Expr literal(std::string_view text, std::size_t line) {
  std::int64_t value = 0;
  const char* const end = std::to_address(text.end());
  const auto [stop, error] = std::from_chars(std::to_address(text.begin()), end, value);
  if (stop == end && error == std::errc()) return whole_number(value);
  try {
    return real_number(Real::exact(parse_number(text)));
  } catch (const Error& cause) {
    throw SourceError(line, cause.what());
  }
}

Expr variable(std::size_t slot, Type type) {
  return make({.op = Op::Variable, .type = type, .slot = slot});
}

std::vector<std::size_t> slots_read(const Expression& expression, std::size_t slots) {
  std::set<std::size_t> read;
  std::unordered_set<const Expression*> seen;
  for (std::vector<const Expression*> open{&expression}; !open.empty();) {
    const Expression& e = *open.back();
    open.pop_back();
    if (e.op == Op::Variable || e.op == Op::InRange) read.insert(e.slot);
    for (std::size_t slot = 0; e.op == Op::Call && slot < slots; ++slot) read.insert(slot);
    if (e.operands.empty() || !seen.insert(&e).second) continue;
    for (const Expr& operand : e.operands) open.push_back(operand.get());
  }
  return {read.begin(), read.end()};
}

}  // namespace ssg::language
