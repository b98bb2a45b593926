// Model checkers print doubles, such as 0.1666666666666667. This finds the probabilities that were
// meant, for a whole distribution at a time: one number alone cannot tell whether it was rounded.
#pragma once

#include <string>
#include <unordered_map>

#include "ssg/model/rounded_numbers.hpp"

namespace ssg {

/// Whether `simple` would be printed as `written`, which has so many `digits`, and is too near it
/// for chance to explain.
bool is_clearly_rounded(const Rational& simple, const Rational& written, std::size_t digits);

/// Adds the choices' branches to a model, by the rule of docs/formats.md.
class Distributions {
 public:
  enum class Reading {
    Recover,    ///< the numbers may be rounded
    AsWritten,  ///< they are exact, so each distribution must sum to 1
  };
  /// A branch whose `number` comes from `intern`.
  using Written = Transitions::Branch;

  Distributions(Model& model, Reading reading) : model_(model), reading_(reading) {}

  /// Throws an `Error` unless `text` is a number that is not negative.
  std::uint32_t intern(std::string_view text);
  /// As its shortest decimal, which is what a tool would print.
  std::uint32_t intern(double number);
  /// From now on, `text` stands for exactly this number.
  void define(std::string_view text, const Rational& number);

  [[nodiscard]] const Rational& written(std::uint32_t number) const {
    return numbers_[number].written;
  }
  [[nodiscard]] std::string_view text(std::uint32_t number) const { return texts_[number]; }

  /// Gives these branches to the model's last choice, but for those of probability 0.
  void add(std::span<const Written> branches);
  /// Sets the model's `rounding`, and adds a note if numbers were changed.
  void finish();

 private:
  struct Decision;
  struct Number {
    Rational written;
    /// The simple fraction that it may have been rounded from, or else `written`.
    Rational simple;
    /// How many significant digits it has. A fraction has none.
    std::size_t digits;
    /// The last list that began with this number, which is likely to come again.
    const std::pair<const std::u32string, Decision>* last_list = nullptr;
  };
  /// What a list of numbers is read as.
  struct Decision {
    std::vector<std::uint32_t> numbers;
    RoundedNumbers rounded;
  };

  const Decision& decision_for(std::span<const Written> branches);
  Decision decide(std::span<const Written> branches);
  [[nodiscard]] std::vector<Rational> meant(const std::vector<const Number*>& numbers) const;
  [[noreturn]] void refuse_sum(const Rational& sum) const;

  Model& model_;
  Reading reading_;
  Names texts_;
  /// One row often has the same number as the last.
  std::uint32_t last_ = 0;
  std::vector<Number> numbers_;
  /// A model has few distinct distributions, so each is worked out once.
  std::unordered_map<std::u32string, Decision> decisions_;
  bool has_doubles_ = false;
  RoundedNumbers rounded_;
};

}  // namespace ssg
