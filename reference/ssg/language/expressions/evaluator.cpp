#include "ssg/language/expressions/evaluator.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

namespace ssg::language {
namespace {

template <typename Number>
bool compares(Op op, const Number& a, const Number& b) {
  return op == Op::Equal ? a == b : op == Op::Less ? a < b : a <= b;
}

/// Whether the rounding of irrational numbers could have changed their order.
bool are_too_close(const Rational& a, const Rational& b) {
  return abs(a - b) * 1'000'000'000'000 <= std::max({abs(a), abs(b), Rational(1)});
}

bool is_exactly_zero(const Real& x) { return !x.is_rounded && x.value == 0; }

}  // namespace

void Evaluator::settle() {
  for (const auto& [cause, at] : std::exchange(troubles_, {})) {
    const auto refuse = [line = at->line](const std::string& why) { throw SourceError(line, why); };
    switch (cause) {
      case Cause::DiffersInDoubles:
        doubts.differ_in_doubles.insert(at->line);
        break;
      case Cause::TooClose:
        doubts.too_close.insert(at->line);
        break;
      case Cause::DivisionByZero:
        return refuse("the expression divides by 0");
      case Cause::Overflow:
        return refuse(at->type == Type::Real ? "overflow: a number is too large or too long"
                                             : "overflow: an integer does not fit in 64 bits");
      case Cause::Modulus:
        return refuse("mod divides by 0, or by a negative number");
      case Cause::NegativeExponent:
        throw StormsConstruct(
            at->line, "a power of integers has a negative exponent; write its base as in 2.0");
      case Cause::NoRealValue:
        return refuse(fmt::format("'{}' has no real value", at->text));
      case Cause::NotWhole:
        if (at->operands[0]->is_quotient)
          throw StormsConstruct(at->line, "a quotient is no integer");
        return refuse("an integer is needed, and the value is a fraction");
      case Cause::Index:
        return refuse("an index is outside its array");
      case Cause::Recursion:
        return refuse(fmt::format("the recursion is past the limit of {} deep, or of {} calls",
                                  deepest_expression, largest_expression));
      case Cause::Stated:
        return refuse(at->text);
    }
  }
}

int Evaluator::trouble(Cause cause, const Expression& at) {
  troubles_.push_back({cause, &at});
  return 0;
}

std::size_t Evaluator::slot_of(const Expression& target) {
  const Expression* place = &target;
  while (place->op == Op::Select) place = settled(&chosen(*place));
  if (place->op == Op::Fault) whole(*place);
  return place->slot;
}

std::int64_t Evaluator::code(const Real& number) {
  const auto [entry, is_new] = real_codes_.try_emplace(number.value, reals_.size());
  if (is_new) reals_.push_back(number);
  reals_[entry->second].is_rounded |= number.is_rounded;
  return entry->second;
}

std::string Evaluator::text_of(std::int64_t code, Type type) const {
  if (type == Type::Real) return reals_[code].value.to_string();
  return type == Type::Truth ? fmt::to_string(code != 0) : fmt::to_string(code);
}

Expr Evaluator::constant_for(const Expression& e) {
  Expression constant{.op = Op::Constant, .type = e.type, .is_quotient = e.is_quotient};
  if (e.type == Type::Real) {
    constant.real = find_real(e);
  } else {
    constant.whole = find_whole(e);
  }
  calls_ = 0;
  return std::exchange(troubles_, {}).empty() ? make(std::move(constant)) : nullptr;
}

std::int64_t Evaluator::compute_whole(const Expression& e) {
  using enum Op;
  const std::vector<Expr>& operands = e.operands;
  switch (e.op) {
    case Not:
      return 1 - find_whole(*operands[0]);
    case And:
    case Or:
      return connect(e) ? 1 : 0;
    case Equal:
    case Less:
    case AtMost: {
      if (operands[0]->type == Type::Real || operands[1]->type == Type::Real) {
        return compare_reals(e) ? 1 : 0;
      }
      const std::int64_t left = find_whole(*operands[0]);
      return compares(e.op, left, find_whole(*operands[1])) ? 1 : 0;
    }
    case Negate:
      return whole_step(e, 0, find_whole(*operands[0]));
    case Floor:
    case Ceil:
    case Round:
    case ToWhole:
      return round_real(e);
    case If:
    case Select:
      return find_whole(chosen(e));
    case Call:
      return call(e).value.numerator().to_int64();
    case Parameter:
      return (*arguments_)[e.slot].value.numerator().to_int64();
    case Fault:
      return trouble(Cause::Stated, e);
    default:
      break;
  }
  std::int64_t result = find_whole(*operands[0]);
  for (const Expr& next : std::span(operands).subspan(1)) {
    result = whole_step(e, result, find_whole(*next));
  }
  return result;
}

/// An operand that decides the result makes the troubles of those before it void.
bool Evaluator::connect(const Expression& e) {
  const bool decisive = e.op == Op::Or;
  const std::size_t first = troubles_.size();
  for (const Expr& operand : e.operands) {
    const std::size_t own = troubles_.size();
    if ((find_whole(*operand) != 0) != decisive) continue;
    if (troubles_.size() == first) return decisive;
    const auto is_fault = [](const Trouble& trouble) { return trouble.cause > Cause::TooClose; };
    if (std::any_of(troubles_.begin() + own, troubles_.end(), is_fault)) continue;
    troubles_.erase(troubles_.begin() + first, troubles_.begin() + own);
    return decisive;
  }
  return !decisive;
}

bool Evaluator::compare_reals(const Expression& e) {
  const Real a = find_real(*e.operands[0]);
  const Real b = find_real(*e.operands[1]);
  const bool holds = compares(e.op, a.value, b.value);
  if ((a.is_rounded || b.is_rounded) && are_too_close(a.value, b.value)) {
    trouble(Cause::TooClose, e);
  } else if (compares(e.op, a.in_doubles, b.in_doubles) != holds) {
    trouble(Cause::DiffersInDoubles, e);
  }
  return holds;
}

std::int64_t Evaluator::whole_step(const Expression& e, std::int64_t a, std::int64_t b) {
  std::int64_t result = 0;
  bool overflows = false;
  switch (e.op) {
    case Op::Add:
      overflows = __builtin_add_overflow(a, b, &result);
      break;
    case Op::Negate:
      overflows = __builtin_sub_overflow(a, b, &result);
      break;
    case Op::Multiply:
      overflows = __builtin_mul_overflow(a, b, &result);
      break;
    case Op::Min:
      return std::min(a, b);
    case Op::Max:
      return std::max(a, b);
    case Op::Modulo:
      return b <= 0 ? trouble(Cause::Modulus, e) : a % b + (a % b < 0 ? b : 0);
    default:
      return whole_power(e, a, b);
  }
  return overflows ? trouble(Cause::Overflow, e) : result;
}

std::int64_t Evaluator::whole_power(const Expression& e, std::int64_t base, std::int64_t exponent) {
  if (exponent < 0) return trouble(Cause::NegativeExponent, e);
  std::int64_t result = 1;
  // Only the powers of 0, 1 and -1 still fit after 64 steps, and those repeat.
  for (std::int64_t left = std::min(exponent, 64 + exponent % 2); left > 0; --left) {
    if (__builtin_mul_overflow(result, base, &result)) return trouble(Cause::Overflow, e);
  }
  return result;
}

std::int64_t Evaluator::round_real(const Expression& e) {
  const Real x = find_real(*e.operands[0]);
  // Each way of rounding is the floor of something, or the negative of that.
  const int sign = e.op == Op::Ceil ? -1 : 1;
  const Rational half(1, 2);
  const Rational shifted = e.op == Op::Round ? x.value + half : sign * x.value;
  const Integer result = sign * shifted.floor();
  if (result.bits() > 63) return trouble(Cause::Overflow, e);
  if (e.op == Op::ToWhole && x.value != result) return trouble(Cause::NotWhole, e);
  const double in_doubles = sign * std::floor(sign * x.in_doubles + (e.op == Op::Round ? 0.5 : 0));
  // Java adds the half without rounding the sum, so it takes 0.49999999999999994 to 0.
  const bool differs_in_java = e.op == Op::Round && x.in_doubles < in_doubles - 0.5;
  if (x.is_rounded && are_too_close(shifted, (shifted + half).floor())) {
    trouble(Cause::TooClose, e);
  } else if (differs_in_java || in_doubles != static_cast<double>(result.to_int64())) {
    trouble(Cause::DiffersInDoubles, e);
  }
  return result.to_int64();
}

Real Evaluator::find_real(const Expression& e) {
  using enum Op;
  if (e.type != Type::Real) {
    const std::int64_t n = find_whole(e);
    return {n, static_cast<double>(n)};
  }
  switch (e.op) {
    case Constant:
      return e.real;
    case Variable:
      return reals_[slots[e.slot]];
    case Parameter:
      return (*arguments_)[e.slot];
    case If:
    case Select:
      return find_real(chosen(e));
    case Call:
      return call(e);
    case Fault:
      return {trouble(Cause::Stated, e)};
    default:
      break;
  }
  Real result = find_real(*e.operands[0]);
  if (e.op == Negate) return {-result.value, -result.in_doubles, result.is_rounded};
  if (e.op == Function) {
    if (is_exactly_zero(result)) return Real::exact(rational_of(e.function(0)));
    return irrational(e, e.function(nearest_double(result.value)), e.function(result.in_doubles));
  }
  for (const Expr& next : std::span(e.operands).subspan(1)) {
    result = real_step(e, result, find_real(*next));
    if (bits_of(result.value) > most_real_bits) return {trouble(Cause::Overflow, e)};
  }
  return result;
}

Real Evaluator::real_step(const Expression& e, const Real& a, const Real& b) {
  const bool rounded = a.is_rounded || b.is_rounded;
  const double x = a.in_doubles;
  const double y = b.in_doubles;
  switch (e.op) {
    case Op::Add:
      return {a.value + b.value, x + y, rounded};
    case Op::Multiply:
      return {a.value * b.value, x * y, rounded && !is_exactly_zero(a) && !is_exactly_zero(b)};
    case Op::Divide:
      if (b.value == 0) return {trouble(Cause::DivisionByZero, e)};
      return {a.value / b.value, x / y, rounded && !is_exactly_zero(a)};
    case Op::Min:
    case Op::Max: {
      const Real& best = (a.value < b.value) == (e.op == Op::Min) ? a : b;
      return {best.value, e.op == Op::Min ? std::min(x, y) : std::max(x, y),
              best.is_rounded || (rounded && are_too_close(a.value, b.value))};
    }
    case Op::Power:
      if (a.value == 0 && b.value < 0) return {trouble(Cause::DivisionByZero, e)};
      if (a.value < 0 && b.value.denominator() != 1) return {trouble(Cause::NoRealValue, e)};
      if (std::optional<Rational> power = exact_power(a.value, b.value)) {
        return {std::move(*power), std::pow(x, y), rounded && !is_exactly_zero(b)};
      }
      // A result of 0 would be an underflow.
      if (const double near = std::pow(nearest_double(a.value), nearest_double(b.value));
          near != 0) {
        return irrational(e, near, std::pow(x, y));
      }
      return {trouble(Cause::Overflow, e)};
    default:
      if (a.value <= 0 || b.value <= 0 || b.value == 1) return {trouble(Cause::NoRealValue, e)};
      if (std::optional<Rational> logarithm = exact_logarithm(a.value, b.value)) {
        return {std::move(*logarithm), std::log(x) / std::log(y), rounded};
      }
      return irrational(e, std::log(nearest_double(a.value)) / std::log(nearest_double(b.value)),
                        std::log(x) / std::log(y));
  }
}

Real Evaluator::irrational(const Expression& e, double value, double in_doubles) {
  if (!std::isfinite(value)) return {trouble(Cause::Overflow, e)};
  return {rational_of(value), in_doubles, true};
}

/// The operand that is the value of an `If` or a `Select`.
const Expression& Evaluator::chosen(const Expression& e) {
  if (e.op == Op::Select) {
    const std::int64_t index = find_whole(*e.operands[0]);
    const bool is_inside = index >= 0 && index < std::ssize(e.operands) - 1;
    return *e.operands[1 + (is_inside ? index : trouble(Cause::Index, e))];
  }
  for (std::size_t i = 0; i + 1 < e.operands.size(); i += 2) {
    if (find_whole(*e.operands[i]) != 0) return *e.operands[i + 1];
  }
  return *e.operands.back();
}

Real Evaluator::call(const Expression& e) {
  const Expression& body = **e.body;
  if (call_depth_ + body.depth > deepest_expression || ++calls_ > largest_expression) {
    return {trouble(Cause::Recursion, e)};
  }
  std::vector<Real> arguments;
  arguments.reserve(e.operands.size());
  for (const Expr& operand : e.operands) arguments.push_back(find_real(*operand));
  const std::vector<Real>* const callers = std::exchange(arguments_, &arguments);
  call_depth_ += body.depth;
  Real result = find_real(body);
  call_depth_ -= body.depth;
  arguments_ = callers;
  return result;
}

}  // namespace ssg::language
