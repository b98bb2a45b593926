// The grammar of numbers, and school arithmetic on fractions over FLINT's integers.
#include <algorithm>
#include <charconv>

#include "rule.hpp"

namespace ssg_check {
namespace {

constexpr size_t kMaxNumberCharacters = 10'000'000;
constexpr slong kMaxExponent = 10'000;
constexpr int kLongLimbs = 64;  // Past this length, to subtract is quicker than to cross-multiply.

template <auto operation>
Integer result_of(const Integer& a, const Integer& b) {
  Integer result;
  operation(&result.handle, &a.handle, &b.handle);
  return result;
}
constexpr auto plus = result_of<fmpz_add>, times = result_of<fmpz_mul>;
constexpr auto gcd = result_of<fmpz_gcd>, exact_quotient = result_of<fmpz_divexact>;
int compare(const Integer& a, const Integer& b) { return fmpz_cmp(&a.handle, &b.handle); }
slong length(const Integer& n) { return static_cast<slong>(fmpz_sizeinbase(&n.handle, 10)); }

Integer power_of_ten(size_t exponent) {
  Integer result = 10;
  fmpz_pow_ui(&result.handle, &result.handle, exponent);
  return result;
}

/// `digits` holds 0 to 9, at least one, and nothing else.
Integer from_digits(std::string_view digits) {
  slong small = 0;
  if (std::from_chars(&digits.front(), &digits.back() + 1, small).ec == std::errc()) return small;
  Integer result;
  fmpz_set_str(&result.handle, std::string(digits).c_str(), 10);
  return result;
}

std::string to_digits(const Integer& value, size_t limit = SIZE_MAX) {
  std::string buffer(length(value) + 2, '\0');
  std::string text = fmpz_get_str(buffer.data(), 10, &value.handle);
  if (text.size() <= limit) return text;
  return text.substr(0, 20) + "..." + text.substr(text.size() - 20) + "[" +
         std::to_string(text.size() - (text[0] == '-' ? 1 : 0)) + " digits]";
}

}  // namespace

Number Number::parse(std::string_view word) {
  const auto refuse = [&](const char* why) { throw InputError("`" + shown(word) + "` " + why); };
  if (word.size() > kMaxNumberCharacters) refuse("is over the limit of 10,000,000 characters");
  size_t at = 0;
  const auto take = [&](char c) {
    const bool found = at < word.size() && word[at] == c;
    if (found) ++at;
    return found;
  };
  const auto take_sign = [&] { return take('+') || !take('-') ? 1 : -1; };
  const auto take_digits = [&] {
    const size_t start = at;
    while (at < word.size() && '0' <= word[at] && word[at] <= '9') ++at;
    return word.substr(start, at - start);
  };

  const int sign = take_sign();
  const std::string_view whole = take_digits();
  const bool is_fraction = take('/');
  const std::string_view below = is_fraction ? take_digits() : "1";
  const std::string_view decimals = !is_fraction && take('.') ? take_digits() : "";
  const bool has_exponent = !is_fraction && (take('e') || take('E'));
  const int exponent_sign = has_exponent ? take_sign() : 1;
  const std::string_view exponent = has_exponent ? take_digits() : "0";
  if (take(',')) refuse("has a comma; write a decimal point, as in 0.5");
  const bool is_cut = whole.size() + decimals.size() == 0 || below.empty() || exponent.empty();
  if (is_cut || at < word.size()) refuse("is not a number; write one like 2/3, 0.75 or 1e-9");
  if (below.find_first_not_of('0') == below.npos) refuse("divides by 0; correct the denominator");
  const Integer power = from_digits(exponent);
  if (compare(power, kMaxExponent) > 0) refuse("has an exponent past 10,000; write a fraction");
  // whole.decimals is the integer of all their digits, shifted right by the number of decimals.
  return {times(from_digits(std::string(whole).append(decimals)), sign),
          is_fraction ? from_digits(below) : power_of_ten(decimals.size()),
          exponent_sign * fmpz_get_si(&power.handle)};
}

Number Number::with_power(slong power) const {
  if (power < power_) return {times(top_, power_of_ten(power_ - power)), bottom_, power};
  return {top_, times(bottom_, power_of_ten(power - power_)), power};
}

std::string Number::str(size_t limit) const {
  if (is_infinite()) return "inf";
  if (power_ != 0) return with_power(0).str(limit);
  const Integer common = gcd(top_, bottom_);
  const std::string below = to_digits(exact_quotient(bottom_, common), limit);
  return to_digits(exact_quotient(top_, common), limit) + (below == "1" ? "" : "/" + below);
}

std::string Number::brief(size_t limit) const {
  std::string exact = str(limit);
  if (exact.size() <= std::string_view("998/999").size()) return exact;
  const Number n = with_power(power_ + length(top_) - length(bottom_) - 17);
  std::string digits = to_digits(result_of<fmpz_tdiv_q>(n.top_, n.bottom_)).substr(n < 0 ? 1 : 0);
  const slong power = n.power_ + std::ssize(digits) - 1;  // of the first digit
  digits.erase(digits.find_last_not_of('0', 14) + 1);     // At most 15 are shown.
  if (-5 < power && power < 0) digits.insert(0, -power, '0');
  if (digits.size() > 1) digits.insert(1, ".");
  if (power < -4 || power > 0) digits += "e" + std::to_string(power);
  return exact + (n < 0 ? " (about -" : " (about ") + digits + ")";
}

// Over the least common denominator, which is quick to find when the two are nearly the same.
Number operator+(const Number& a, const Number& b) {
  if (a.is_infinite() || b.is_infinite()) return Number::infinity();
  if (a.is_zero()) return b;
  if (a.power_ != b.power_) return b.with_power(a.power_) + a;
  if (compare(a.bottom_, b.bottom_) == 0) return {plus(a.top_, b.top_), a.bottom_, a.power_};
  const Integer common = gcd(a.bottom_, b.bottom_);
  const Integer for_a = exact_quotient(b.bottom_, common);
  const Integer for_b = exact_quotient(a.bottom_, common);
  return {plus(times(a.top_, for_a), times(b.top_, for_b)), times(a.bottom_, for_a), a.power_};
}

Number operator*(const Number& a, const Number& b) {
  return {times(a.top_, b.top_), times(a.bottom_, b.bottom_), a.power_ + b.power_};
}

std::strong_ordering operator<=>(const Number& a, const Number& b) {
  if (a.is_infinite() || b.is_infinite()) return a.is_infinite() <=> b.is_infinite();
  if (b.is_zero()) return compare(a.top_, 0) <=> 0;
  if (a.power_ != b.power_) return a.with_power(b.power_) <=> b;
  if (compare(a.bottom_, b.bottom_) == 0) return compare(a.top_, b.top_) <=> 0;
  const auto limbs = std::min(fmpz_size(&a.bottom_.handle), fmpz_size(&b.bottom_.handle));
  if (limbs > kLongLimbs) return compare((a - b).top_, 0) <=> 0;
  return compare(times(a.top_, b.bottom_), times(b.top_, a.bottom_)) <=> 0;
}

}  // namespace ssg_check
