#include "ssg/fast/linear/modular.hpp"

#include <flint/ulong_extras.h>

namespace ssg::fast {

std::uint64_t previous_prime(std::uint64_t prime) {
  do {
    prime -= 2;
  } while (n_is_prime(prime) == 0);
  return prime;
}

Modulus::Number Modulus::inverse(Number a) const { return n_invmod(a, prime_); }

}  // namespace ssg::fast
