// Arithmetic modulo a prime of 50 bits. A product has 100, so 2^28 of them can be added up in 128
// bits before one reduction: more than a game has vertices.
#pragma once

#include <cstdint>

namespace ssg::fast {

/// The largest prime below 2^50, which is tried first.
constexpr std::uint64_t first_prime = (std::uint64_t{1} << 50U) - 27;

std::uint64_t previous_prime(std::uint64_t prime);

class Modulus {
 public:
  using Number = std::uint64_t;
  using Sum = __uint128_t;

  explicit Modulus(std::uint64_t prime) : prime_(prime) {}

  static void add_product(Sum& sum, Number a, Number b) { sum += Sum{a} * b; }
  [[nodiscard]] Number reduce(Sum sum) const { return sum % prime_; }
  [[nodiscard]] Number multiply(Number a, Number b) const { return reduce(Sum{a} * b); }
  [[nodiscard]] Number inverse(Number a) const;

 private:
  std::uint64_t prime_;
};

}  // namespace ssg::fast
