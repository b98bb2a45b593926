// The rewards of an export. They have no sum to meet, as probabilities have, so a decimal changes
// only if it is plainly a rounded fraction.
#pragma once

#include <deque>

#include "ssg/formats/foreign/distributions.hpp"

namespace ssg {

/// The number that was meant by `text`, by the rule of docs/formats.md.
Rational recovered_reward(std::string_view text);

/// Reads each distinct text once.
class RewardNumbers {
 public:
  explicit RewardNumbers(Distributions::Reading reading) : reading_(reading) {}

  /// Throws an `Error` unless `text` is a number that is not negative. It names the `structure`.
  /// The result lasts as long as this object.
  const Rational& read(std::string_view text, std::string_view structure);
  /// From now on, `text` stands for exactly this number.
  void define(std::string_view text, const Rational& number);

  /// Adds a note about `file` if numbers were changed.
  void report(const std::string& file, ModelOrigin& origin) const;

 private:
  struct Number {
    Rational meant;
    bool is_changed = false;
  };

  Distributions::Reading reading_;
  Names texts_;
  std::deque<Number> numbers_;
  RoundedNumbers rounded_;
};

}  // namespace ssg
