#include "ssg/game/rational.hpp"

#include <flint/fmpq.h>

#include <algorithm>
#include <ostream>

#include "ssg/game/error.hpp"

namespace ssg {
namespace {

/// Whether the leading bits of two positive fractions prove a < b, which saves two long products.
/// With n' = ⌊n/2^s⌋ and d' = ⌊d/2^s⌋, n/d lies between n'/(d'+1) and (n'+1)/d'.
bool is_clearly_less(const Rational& a, const Rational& b) {
  const auto dropped = [](const Rational& r) {
    return std::max<std::size_t>(r.numerator().bits(), 60) - 60;
  };
  const std::size_t s = dropped(a);
  const std::size_t t = dropped(b);
  return ((a.numerator() >> s) + 1) * ((b.denominator() >> t) + 1) <
         (b.numerator() >> t) * (a.denominator() >> s);
}

}  // namespace

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  if (denominator_ == 0) throw Error("division by zero");
  _fmpq_canonicalise(&numerator_.handle_, &denominator_.handle_);
}

Rational Rational::reduce(Integer numerator, Integer denominator, const Integer& multiple_of_gcd) {
  const Integer common = gcd(gcd(multiple_of_gcd, numerator), denominator);
  Rational result;
  result.numerator_ = common == 1 ? std::move(numerator) : divide_exactly(numerator, common);
  result.denominator_ = common == 1 ? std::move(denominator) : divide_exactly(denominator, common);
  return result;
}

std::optional<Rational> Rational::reconstruct(const Integer& residue, const Integer& modulus) {
  Rational result;
  if (_fmpq_reconstruct_fmpz(&result.numerator_.handle_, &result.denominator_.handle_,
                             &residue.handle_, &modulus.handle_) == 0) {
    return std::nullopt;
  }
  return result;
}

std::string Rational::to_string() const {
  std::string text = numerator_.to_string();
  if (denominator_ != 1) denominator_.append_to(text += '/');
  return text;
}

Rational Rational::of(Operation operation, const Rational& a, const Rational& b) {
  Rational result;
  operation(&result.numerator_.handle_, &result.denominator_.handle_, &a.numerator_.handle_,
            &a.denominator_.handle_, &b.numerator_.handle_, &b.denominator_.handle_);
  return result;
}

Rational operator+(const Rational& a, const Rational& b) { return Rational::of(_fmpq_add, a, b); }
Rational operator-(const Rational& a, const Rational& b) { return Rational::of(_fmpq_sub, a, b); }
Rational operator*(const Rational& a, const Rational& b) { return Rational::of(_fmpq_mul, a, b); }
Rational operator/(const Rational& a, const Rational& b) {
  if (b == 0) throw Error("division by zero");
  return Rational::of(_fmpq_div, a, b);
}

int Rational::compare(const Rational& b) const {
  if (denominator_ == b.denominator_) return fmpz_cmp(&numerator_.handle_, &b.numerator_.handle_);
  if (std::min(numerator_.bits(), b.numerator_.bits()) > 1000 && numerator_ > 0 &&
      b.numerator_ > 0) {
    if (is_clearly_less(*this, b)) return -1;
    if (is_clearly_less(b, *this)) return 1;
  }
  return _fmpq_cmp(&numerator_.handle_, &denominator_.handle_, &b.numerator_.handle_,
                   &b.denominator_.handle_);
}

std::ostream& operator<<(std::ostream& out, const Rational& number) {
  return out << number.to_string();
}

void WeightedSum::add(const Rational& weight, const Rational& term) {
  if (term.numerator() == 0) return;
  Integer numerator = weight.numerator() * term.numerator();
  Integer denominator = weight.denominator() * term.denominator();
  if (numerator_ == 0) {
    numerator_ = std::move(numerator);
    denominator_ = std::move(denominator);
  } else if (denominator == denominator_) {
    numerator_ += numerator;
  } else {
    // The values of one game share most of their denominator, which makes this gcd cheap.
    const Integer common = gcd(denominator, denominator_);
    const Integer scale = divide_exactly(denominator, common);
    numerator_ *= scale;
    numerator_.add_product(numerator, divide_exactly(denominator_, common));
    denominator_ *= scale;
  }
}

}  // namespace ssg
