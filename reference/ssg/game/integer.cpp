#include "ssg/game/integer.hpp"

#include <array>
#include <charconv>
#include <cstring>
#include <limits>
#include <ostream>

#include "ssg/game/error.hpp"

namespace ssg {
namespace {

/// FLINT would abort.
const Integer& checked_divisor(const Integer& b) {
  if (b == 0) throw Error("division by zero");
  return b;
}

}  // namespace

Integer Integer::from_digits(std::string_view digits) {
  if (digits.size() <= std::numeric_limits<std::uint64_t>::digits10) {
    std::uint64_t n = 0;
    for (const char digit : digits) n = 10 * n + (digit - '0');
    return n;
  }
  Integer result;
  fmpz_set_str(&result.handle_, std::string(digits).c_str(), 10);
  return result;
}

Integer Integer::from_words(std::span<const std::uint64_t> words) {
  Integer result;
  fmpz_set_ui_array(&result.handle_, words.data(), static_cast<slong>(words.size()));
  return result;
}

std::vector<std::uint64_t> Integer::to_words() const {
  std::vector<std::uint64_t> words(bits() / 64 + 1);
  const Integer magnitude = sign() < 0 ? -*this : *this;
  fmpz_get_ui_array(words.data(), static_cast<slong>(words.size()), &magnitude.handle_);
  return words;
}

void Integer::append_to(std::string& text) const {
  if (is_small()) {
    std::array<char, 24> digits{};
    text.append(digits.data(), std::to_chars(digits.begin(), digits.end(), to_int64()).ptr);
    return;
  }
  const std::size_t start = text.size();
  text.resize(start + fmpz_sizeinbase(&handle_, 10) + 2);  // a sign and a final NUL
  text.resize(start + std::strlen(fmpz_get_str(&text[start], 10, &handle_)));
}

std::string Integer::to_string() const {
  std::string text;
  append_to(text);
  return text;
}

Integer operator/(const Integer& a, const Integer& b) {
  return Integer::of(fmpz_fdiv_q, a, checked_divisor(b));
}

Integer operator%(const Integer& a, const Integer& b) {
  return Integer::of(fmpz_fdiv_r, a, checked_divisor(b));
}

Integer divide_exactly(const Integer& a, const Integer& b) {
  return Integer::of(fmpz_divexact, a, checked_divisor(b));
}

Integer operator<<(const Integer& a, std::size_t bits) {
  Integer result;
  fmpz_mul_2exp(&result.handle_, &a.handle_, bits);
  return result;
}

Integer operator>>(const Integer& a, std::size_t bits) {
  Integer result;
  fmpz_fdiv_q_2exp(&result.handle_, &a.handle_, bits);
  return result;
}

Integer Integer::power(std::size_t exponent) const {
  Integer result;
  fmpz_pow_ui(&result.handle_, &handle_, exponent);
  return result;
}

Integer Integer::square_root() const {
  if (sign() < 0) throw Error("square root of a negative number");
  Integer result;
  fmpz_sqrt(&result.handle_, &handle_);
  return result;
}

Integer Integer::factorial(std::size_t n) {
  Integer result;
  fmpz_fac_ui(&result.handle_, n);
  return result;
}

std::ostream& operator<<(std::ostream& out, const Integer& n) { return out << n.to_string(); }

}  // namespace ssg
