#include "ssg/language/expressions/checker.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "ssg/language/expressions/evaluator.hpp"

namespace ssg::language {
namespace {

[[noreturn]] void refuse_operand(const Expression& node, std::string_view given) {
  throw SourceError(node.line, fmt::format("type error: '{}' is given {}", node.text, given));
}

void need_truth(const Expression& node, const Expr& operand) {
  if (operand->type != Type::Truth) refuse_operand(node, "a number for a truth");
}

/// Whether operand `i` decides between the others.
bool is_condition(const Expression& node, std::size_t i) {
  return node.op == Op::Select ? i == 0
                               : node.op == Op::If && i % 2 == 0 && i + 1 < node.operands.size();
}

/// The one type that holds the values of all the operands, conditions aside.
Type common_type(const Expression& node) {
  Type type = node.operands.back()->type;
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    if (is_condition(node, i)) continue;
    if ((node.operands[i]->type == Type::Truth) != (type == Type::Truth)) {
      refuse_operand(node, "both a truth and a number");
    }
    type = std::max(type, node.operands[i]->type);
  }
  return type;
}

Type numeric_type(const Expression& node) {
  for (const Expr& operand : node.operands) {
    if (operand->type == Type::Truth) refuse_operand(node, "a truth for a number");
  }
  return common_type(node);
}

Type type_of(const Expression& node) {
  using enum Op;
  for (const Expr& operand : node.operands) {
    if (operand->type == Type::Array) refuse_operand(node, "an array");
  }
  switch (node.op) {
    case Not:
    case And:
    case Or:
    case Implies:
    case Iff:
      for (const Expr& operand : node.operands) need_truth(node, operand);
      return Type::Truth;
    case Equal:
    case NotEqual:
      common_type(node);
      return Type::Truth;
    case If:
      for (std::size_t i = 0; is_condition(node, i); i += 2) need_truth(node, node.operands[i]);
      return common_type(node);
    case Select:
      return common_type(node);
    case Less:
    case AtMost:
    case Greater:
    case AtLeast:
      numeric_type(node);
      return Type::Truth;
    case Modulo:
      if (numeric_type(node) == Type::Whole) return Type::Whole;
      throw StormsConstruct(node.line,
                            "type error: mod takes integers, and is given a real number");
    case Floor:
    case Ceil:
    case Round:
    case ToWhole:
      numeric_type(node);
      return Type::Whole;
    case Divide:
    case Logarithm:
    case Function:
      numeric_type(node);
      return Type::Real;
    default:
      return numeric_type(node);
  }
}

/// For a comparison of a variable with a constant, or the negation of a variable. Otherwise null.
Expr as_range(const Expression& node) {
  const auto in_range = [&](const Expr& x, Range range) {
    return make({.op = Op::InRange, .slot = x->slot, .range = range, .line = node.line});
  };
  const auto is = [](const Expr& e, Op op) { return e->op == op && e->type != Type::Real; };
  const Expr& a = node.operands.front();
  const Expr& b = node.operands.back();
  if (node.op == Op::Not && is(a, Op::Variable)) return in_range(a, {0, 0});
  if (node.op != Op::Equal && node.op != Op::Less && node.op != Op::AtMost) return nullptr;
  const bool is_left = is(a, Op::Variable) && is(b, Op::Constant);
  if (!is_left && !(is(b, Op::Variable) && is(a, Op::Constant))) return nullptr;
  const std::int64_t n = (is_left ? b : a)->whole;
  if (n == Range().low || n == Range().high) return nullptr;
  if (node.op == Op::Equal) return in_range(is_left ? a : b, {n, n});
  const int gap = node.op == Op::Less ? 1 : 0;
  return is_left ? in_range(a, {.high = n - gap}) : in_range(b, {.low = n + gap});
}

/// What a node comes to, if some of its operands decide that. Otherwise null.
Expr shortened(Expression& node) {
  std::vector<Expr>& operands = node.operands;
  const auto is_constant = [](const Expr& e) { return e->op == Op::Constant; };
  if (node.op == Op::And || node.op == Op::Or) {
    const bool decisive = node.op == Op::Or;
    for (const Expr& e : operands) {
      if (is_constant(e) && is_true(e) == decisive) return e;
    }
    std::erase_if(operands, is_constant);
    if (operands.size() <= 1) return operands.empty() ? truth(!decisive) : operands[0];
  }
  if (node.op == Op::Select && is_constant(operands[0])) {
    const std::int64_t index = operands[0]->whole;
    if (index >= 0 && index < std::ssize(operands) - 1) {
      return as_type(operands[index + 1], node.type, "", node.line);
    }
  }
  if (!std::ranges::all_of(operands, is_constant)) return as_range(node);
  return Evaluator().constant_for(node);
}

}  // namespace

Expr check(Expression node) {
  node.type = type_of(node);
  node.is_quotient = node.type == Type::Real && node.op != Op::Logarithm &&
                     std::ranges::all_of(node.operands, [](const Expr& e) {
                       return e->type != Type::Real || e->is_quotient;
                     });
  std::vector<Expr>& operands = node.operands;
  if (node.op == Op::NotEqual) {
    return combine(Op::Not, {combine(Op::Equal, operands, node.line)}, node.line);
  }
  if (node.op == Op::Implies) {
    return combine(Op::Or, {combine(Op::Not, {operands[0]}, node.line), operands[1]}, node.line);
  }
  if (node.op == Op::Iff) node.op = Op::Equal;
  if (node.op == Op::Greater || node.op == Op::AtLeast) {
    node.op = node.op == Op::Greater ? Op::Less : Op::AtMost;
    std::swap(operands[0], operands[1]);
  }
  const Expr shorter = shortened(node);
  return shorter ? shorter : make(std::move(node));
}

Expr combine(Op op, std::vector<Expr> operands, std::size_t line) {
  return check({.op = op, .operands = std::move(operands), .text = "an operator", .line = line});
}

Expr as_type(const Expr& e, Type type, std::string_view what, std::size_t line) {
  if (type == Type::Real && (e->type == Type::Whole || e->is_quotient)) {
    return combine(Op::Add, {real_number({}), e}, line);
  }
  if (e->type == type) return e;
  constexpr std::array names{"a truth", "an integer", "a real number", "an array"};
  const bool needs_rounding = type == Type::Whole && e->type == Type::Real;
  const std::string cause = fmt::format(
      "type error: {} must be {}, and is {}{}", what,
      type == Type::Real ? "a number" : names[static_cast<std::size_t>(type)],
      names[static_cast<std::size_t>(e->type)], needs_rounding ? "; round it, as with floor" : "");
  if (needs_rounding && e->is_quotient) throw StormsConstruct(line, cause);
  throw SourceError(line, cause);
}

Expr Binder::bind(const Expr& parsed, const Lookup& lookup) {
  if (parsed->op == Op::Constant) return parsed;
  const Nesting nesting(depth_, parsed->line);
  if (parsed->op == Op::Name || parsed->op == Op::Label || parsed->op == Op::Nested) {
    return lookup(*parsed);
  }
  Expression node = *parsed;
  for (Expr& operand : node.operands) operand = bind(operand, lookup);
  return check(std::move(node));
}

}  // namespace ssg::language
