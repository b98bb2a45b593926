// The one evaluator: for constants, guards, probabilities, updates, labels and properties.
//
// A fault, such as a division by 0, counts only where its value is needed. So `y/x > 1 & x > 0` is
// false at x = 0, as it is in doubles, and a guard that is known to be false need not be tried.
#pragma once

#include <map>
#include <set>

#include "ssg/language/expressions/expression.hpp"

namespace ssg::language {

/// The lines at which a comparison or a rounding is not beyond doubt.
struct Doubts {
  /// Doubles decide it otherwise.
  std::set<std::size_t> differ_in_doubles;
  /// It rests on the last digits of an irrational number.
  std::set<std::size_t> too_close;
};

class Evaluator {
 public:
  /// The value of each variable. For a `Real`, it is a `code`.
  std::vector<std::int64_t> slots;
  Doubts doubts;

  /// These throw a `SourceError` for a fault. The first is not for a `Real`.
  std::int64_t whole(const Expression& e) { return settled(find_whole(e)); }
  Real real(const Expression& e) { return settled(find_real(e)); }
  /// The value as a slot holds it.
  std::int64_t code(const Expression& e) { return e.type == Type::Real ? code(real(e)) : whole(e); }
  /// Which variable an assignment to `target` sets.
  std::size_t slot_of(const Expression& target);

  std::int64_t code(const Real& number);
  /// What a code stands for, if the type is a number's.
  [[nodiscard]] Real number_of(std::int64_t code, Type type) const {
    return type == Type::Real ? reals_[code] : Real{code, static_cast<double>(code)};
  }
  /// A code as PRISM would print it, such as `true`, `7` or `1/2`.
  [[nodiscard]] std::string text_of(std::int64_t code, Type type) const;

  /// Null if there is a fault or a doubt, which then shows if the value is ever needed.
  Expr constant_for(const Expression& e);

 private:
  enum class Cause : std::uint8_t {
    DiffersInDoubles,
    TooClose,
    // The rest are faults.
    DivisionByZero,
    Overflow,
    Modulus,
    NegativeExponent,
    NoRealValue,
    NotWhole,
    Index,
    Recursion,
    Stated
  };
  struct Trouble {
    Cause cause;
    const Expression* at;
  };

  template <typename Value>
  Value settled(Value value) {
    calls_ = 0;
    if (!troubles_.empty()) settle();
    return value;
  }
  void settle();
  /// Returns a value to go on with.
  int trouble(Cause cause, const Expression& at);

  std::int64_t find_whole(const Expression& e) {
    if (e.op == Op::InRange) return e.range.contains(slots[e.slot]) ? 1 : 0;
    if (e.op == Op::Variable) return slots[e.slot];
    return e.op == Op::Constant ? e.whole : compute_whole(e);
  }
  std::int64_t compute_whole(const Expression& e);
  bool connect(const Expression& e);
  bool compare_reals(const Expression& e);
  std::int64_t whole_step(const Expression& e, std::int64_t a, std::int64_t b);
  std::int64_t whole_power(const Expression& e, std::int64_t base, std::int64_t exponent);
  std::int64_t round_real(const Expression& e);

  Real find_real(const Expression& e);
  Real real_step(const Expression& e, const Real& a, const Real& b);
  Real irrational(const Expression& e, double value, double in_doubles);

  const Expression& chosen(const Expression& e);
  Real call(const Expression& e);

  std::vector<Trouble> troubles_;
  std::vector<Real> reals_;
  std::map<Rational, std::int64_t> real_codes_;
  const std::vector<Real>* arguments_ = nullptr;
  std::size_t call_depth_ = 0;
  std::size_t calls_ = 0;
};

}  // namespace ssg::language
