// Seeded chance. The standard distributions differ between libraries, and these draws do not.
#pragma once

#include <cstdint>
#include <limits>
#include <random>
#include <utility>
#include <vector>

namespace ssg {

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  /// Uniform in [0, n), for n > 0.
  std::uint64_t below(std::uint64_t n) {
    const std::uint64_t fair = std::numeric_limits<std::uint64_t>::max() / n * n;
    std::uint64_t draw = engine_();
    while (draw >= fair) draw = engine_();
    return draw % n;
  }

  /// Uniform in [low, high].
  std::uint64_t between(std::uint64_t low, std::uint64_t high) {
    return low + below(high - low + 1);
  }

  bool coin() { return below(2) == 1; }

  template <typename T>
  std::vector<T> shuffled(std::vector<T> items) {
    for (std::size_t n = items.size(); n > 1; --n) std::swap(items[n - 1], items[below(n)]);
    return items;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace ssg
