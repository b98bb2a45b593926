// Probabilities that miss a sum of 1 because they were rounded, in an export or in a model's text.
#pragma once

#include "ssg/model/model.hpp"

namespace ssg {

/// What a few operations on doubles may have added to a probability.
inline Rational noise_of_doubles() { return {1, 1'000'000'000'000'000}; }

inline bool may_be_rounded_to_one(const Rational& sum) { return abs(sum - 1) * 1'000'000'000 <= 1; }

Rational sum_of(const std::vector<Rational>& numbers);

/// Scales them. But if only one of them is among the `suspects`, and the miss is noise, that one
/// takes all of it: of p and 1 - p in doubles, only the second is spoilt.
std::vector<Rational> with_sum_one(std::vector<Rational> numbers,
                                   std::span<const std::size_t> suspects);

/// Such as `sum to 0.99, not 1`, with advice if the sum is near 1.
std::string complaint_of_sum(const Rational& sum, bool as_written);

/// Counts the changes.
struct RoundedNumbers {
  std::size_t changed = 0;
  Rational largest_change{};

  void add(const Rational& written, const Rational& meant);
  /// Says so. `noun` is what one of them is called.
  [[nodiscard]] std::string note(const std::string& file, std::string_view noun) const;
  /// Sets its `rounding`, and adds a note if numbers were changed.
  void report(ModelOrigin& origin) const;
};

}  // namespace ssg
