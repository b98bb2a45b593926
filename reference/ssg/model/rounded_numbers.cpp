#include "ssg/model/rounded_numbers.hpp"

#include <fmt/format.h>

#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {

Rational sum_of(const std::vector<Rational>& numbers) {
  WeightedSum sum;
  for (const Rational& number : numbers) sum.add(1, number);
  return sum.value();
}

std::vector<Rational> with_sum_one(std::vector<Rational> numbers,
                                   std::span<const std::size_t> suspects) {
  const Rational sum = sum_of(numbers);
  const Rational miss = abs(sum - 1);
  if (suspects.size() == 1 && miss <= noise_of_doubles() && 100 * miss < numbers[suspects[0]]) {
    numbers[suspects[0]] += 1 - sum;
    return numbers;
  }
  for (Rational& number : numbers) number /= sum;
  return numbers;
}

std::string complaint_of_sum(const Rational& sum, bool as_written) {
  std::string_view advice;
  if (as_written && may_be_rounded_to_one(sum)) {
    advice = "; they were rounded, so they cannot be read as written";
  } else if (abs(sum - 1) < Rational(1, 20)) {
    advice = "; give them in full, or write thirds as 1/3";
  }
  const std::string shown = to_decimal(sum) == "1"
                                ? (sum < 1 ? "1 - " : "1 + ") + to_decimal(abs(sum - 1), 2)
                                : to_decimal(sum);
  return fmt::format("sum to {}, not 1{}", shown, advice);
}

void RoundedNumbers::add(const Rational& written, const Rational& meant) {
  if (written != meant) ++changed;
  largest_change = std::max(largest_change, abs(written - meant));
}

std::string RoundedNumbers::note(const std::string& file, std::string_view noun) const {
  return fmt::format("{}{}changed {} rounded {}{} to exact fractions, by at most {}",
                     printable_path(file), file.empty() ? "" : ": ", changed, noun,
                     changed == 1 ? "" : "s", to_decimal(largest_change, 2, Rounding::Up));
}

void RoundedNumbers::report(ModelOrigin& origin) const {
  origin.rounding = largest_change;
  if (changed > 0) origin.notes.push_back(note(origin.file, "number"));
}

}  // namespace ssg
