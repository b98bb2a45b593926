// Integers of any size: the one owner of FLINT's handles.
#pragma once

#include <gmp.h>

#include <flint/fmpz.h>

#include <bit>
#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ssg {

class Integer {
 public:
  Integer() = default;
  template <std::signed_integral T>
  Integer(T n) {
    fmpz_set_si(&handle_, n);
  }
  template <std::unsigned_integral T>
  Integer(T n) {
    fmpz_set_ui(&handle_, n);
  }
  Integer(const Integer& other) { fmpz_init_set(&handle_, &other.handle_); }
  Integer(Integer&& other) noexcept : handle_(std::exchange(other.handle_, 0)) {}
  Integer& operator=(Integer other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
  }
  ~Integer() { fmpz_clear(&handle_); }

  /// `digits` holds nothing but 0 to 9.
  static Integer from_digits(std::string_view digits);
  /// Base 2^64, least significant first; at least one word.
  static Integer from_words(std::span<const std::uint64_t> words);
  /// Of the absolute value, as `from_words` takes them.
  [[nodiscard]] std::vector<std::uint64_t> to_words() const;
  /// Appends the number in decimal.
  void append_to(std::string& text) const;
  [[nodiscard]] std::string to_string() const;

  /// Whether it has at most 62 bits. Most numbers do, and machine words are far quicker for them.
  [[nodiscard]] bool is_small() const { return !COEFF_IS_MPZ(handle_); }
  [[nodiscard]] int sign() const {
    return is_small() ? int{handle_ > 0} - int{handle_ < 0} : fmpz_sgn(&handle_);
  }
  /// The length of the absolute value in binary.
  [[nodiscard]] std::size_t bits() const {
    if (!is_small()) return fmpz_bits(&handle_);
    return std::bit_width(static_cast<std::uint64_t>(handle_ < 0 ? -handle_ : handle_));
  }
  /// The remainder in [0, modulus).
  [[nodiscard]] std::uint64_t residue(std::uint64_t modulus) const {
    return fmpz_fdiv_ui(&handle_, modulus);
  }
  /// Only for a number of at most 63 bits.
  [[nodiscard]] std::int64_t to_int64() const {
    return is_small() ? handle_ : fmpz_get_si(&handle_);
  }

  Integer& operator+=(const Integer& b) { return update(fmpz_add, *this, b); }
  Integer& operator-=(const Integer& b) { return update(fmpz_sub, *this, b); }
  Integer& operator*=(const Integer& b) { return update(fmpz_mul, *this, b); }
  /// Adds a·b.
  Integer& add_product(const Integer& a, const Integer& b) { return update(fmpz_addmul, a, b); }

  friend Integer operator+(const Integer& a, const Integer& b) { return of(fmpz_add, a, b); }
  friend Integer operator-(const Integer& a, const Integer& b) { return of(fmpz_sub, a, b); }
  friend Integer operator-(const Integer& a) { return 0 - a; }
  friend Integer operator*(const Integer& a, const Integer& b) { return of(fmpz_mul, a, b); }
  /// Rounds down.
  friend Integer operator/(const Integer& a, const Integer& b);
  /// The remainder of `/`.
  friend Integer operator%(const Integer& a, const Integer& b);
  friend Integer operator<<(const Integer& a, std::size_t bits);
  /// Rounds down.
  friend Integer operator>>(const Integer& a, std::size_t bits);
  /// a/b, where b is known to divide a.
  friend Integer divide_exactly(const Integer& a, const Integer& b);
  friend Integer gcd(const Integer& a, const Integer& b) { return of(fmpz_gcd, a, b); }
  friend Integer lcm(const Integer& a, const Integer& b) { return of(fmpz_lcm, a, b); }

  [[nodiscard]] Integer power(std::size_t exponent) const;
  /// Rounds down.
  [[nodiscard]] Integer square_root() const;
  static Integer factorial(std::size_t n);

  friend bool operator==(const Integer& a, const Integer& b) {
    if (a.is_small() || b.is_small()) return a.handle_ == b.handle_;
    return fmpz_equal(&a.handle_, &b.handle_) != 0;
  }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    if (a.is_small() && b.is_small()) return a.handle_ <=> b.handle_;
    return fmpz_cmp(&a.handle_, &b.handle_) <=> 0;
  }

 private:
  friend class Rational;
  friend class FlintMatrix;

  using Operation = void (*)(fmpz*, const fmpz*, const fmpz*);

  Integer& update(Operation operation, const Integer& a, const Integer& b) {
    operation(&handle_, &a.handle_, &b.handle_);
    return *this;
  }
  static Integer of(Operation operation, const Integer& a, const Integer& b) {
    Integer result;
    result.update(operation, a, b);
    return result;
  }

  fmpz handle_ = 0;
};

std::ostream& operator<<(std::ostream& out, const Integer& n);

}  // namespace ssg
