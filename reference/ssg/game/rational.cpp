#include "ssg/game/rational.hpp"

#include <flint/fmpq.h>

#include <algorithm>
#include <array>
#include <bit>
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

/// Euclid's way takes only a few steps where the numbers share most of their factors.
std::int64_t euclid(std::int64_t a, std::int64_t b) {
  while (b != 0) a = std::exchange(b, a % b);
  return a;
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

Rational Rational::decimal(Integer units, std::size_t places) {
  if (units == 0) return 0;
  if (!units.is_small() || places > 18) return {std::move(units), Integer(10).power(places)};
  // Only twos and fives can cancel, so no gcd is needed.
  std::int64_t above = units.to_int64();
  const std::size_t twos =
      std::min<std::size_t>(places, std::countr_zero(static_cast<std::uint64_t>(above)));
  const std::int64_t below = std::int64_t{1} << (places - twos);
  for (above >>= twos; places > 0 && above % 5 == 0; --places) above /= 5;
  static constexpr auto powers_of_five = [] {
    std::array<std::int64_t, 19> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 5 * powers[i - 1];
    return powers;
  }();
  Rational result = above;
  result.denominator_ = below * powers_of_five[places];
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

bool WeightedSum::Part::add_small(const Rational& weight, const Rational& term) {
  std::int64_t above = 0;
  std::int64_t below = 0;
  if (!weight.is_small() || !term.is_small() || !numerator.is_small() || !denominator.is_small() ||
      __builtin_mul_overflow(weight.numerator().to_int64(), term.numerator().to_int64(), &above) ||
      __builtin_mul_overflow(weight.denominator().to_int64(), term.denominator().to_int64(),
                             &below)) {
    return false;
  }
  std::int64_t old_above = numerator.to_int64();
  const std::int64_t old_below = denominator.to_int64();
  if (old_above != 0 && old_below != below) {
    const std::int64_t common = euclid(old_below, below);
    if (__builtin_mul_overflow(old_above, below / common, &old_above) ||
        __builtin_mul_overflow(above, old_below / common, &above) ||
        __builtin_mul_overflow(below, old_below / common, &below)) {
      return false;
    }
  }
  if (__builtin_add_overflow(above, old_above, &above)) return false;
  numerator = above;
  denominator = below;
  return true;
}

void WeightedSum::Part::add(Part other) {
  if (numerator == 0) {
    *this = std::move(other);
  } else if (other.denominator == denominator) {
    numerator += other.numerator;
  } else {
    // The values of one game share most of their denominator, which makes this gcd cheap.
    const Integer common = gcd(other.denominator, denominator);
    const Integer scale = divide_exactly(other.denominator, common);
    numerator *= scale;
    numerator.add_product(other.numerator, divide_exactly(denominator, common));
    denominator *= scale;
  }
}

void WeightedSum::add(const Rational& weight, const Rational& term) {
  if (term.numerator() == 0 || last_.add_small(weight, term)) return;
  const auto is_far_longer = [](const Part& a, const Part& b) {
    return a.denominator.bits() > 1000 + 2 * b.denominator.bits();
  };
  Part product{weight.numerator() * term.numerator(), weight.denominator() * term.denominator()};
  if (is_far_longer(last_, product)) waiting_.push_back(std::exchange(last_, {}));
  last_.add(std::move(product));
  for (; !waiting_.empty() && waiting_.back().denominator.bits() <= 2 * last_.denominator.bits();
       waiting_.pop_back()) {
    last_.add(std::move(waiting_.back()));
  }
}

const WeightedSum::Part& WeightedSum::total() const {
  for (; !waiting_.empty(); waiting_.pop_back()) last_.add(std::move(waiting_.back()));
  return last_;
}

int WeightedSum::compare(const Rational& b) const {
  const auto& [above, below] = waiting_.empty() ? last_ : total();
  if (above.is_small() && below.is_small() && b.is_small()) {
    return Rational::compare_small(above, below, b);
  }
  if (below == b.denominator()) return (above - b.numerator()).sign();
  return (above * b.denominator() - b.numerator() * below).sign();
}

}  // namespace ssg
