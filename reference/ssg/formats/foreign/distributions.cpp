#include "ssg/formats/foreign/distributions.hpp"

#include <fmt/format.h>

#include "ssg/formats/prism_numbers.hpp"
#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg {
namespace {

constexpr std::size_t most_short_digits = 12;
constexpr std::size_t digits_of_a_double = 15;

Rational tenth_to_the(std::size_t exponent) { return {1, Integer(10).power(exponent)}; }

/// Storm prints 10 digits, and once printed 6. But people type as many, as in 0.999999, so a number
/// of 6 to 9 digits counts only if it is a fraction of small terms, cut short.
bool may_be_rounded(const Rational& written, std::size_t digits) {
  for (int denominator = 3; digits >= 6 && digits < 10 && denominator <= 100; ++denominator) {
    const Rational near((written * denominator + Rational(1, 2)).floor(), denominator);
    if (near != written && parse_number(to_decimal(near, digits)) == written) return true;
  }
  return digits >= 10;
}

Rational parse_probability(std::string_view text) {
  if (text.starts_with('[')) refuse_model(Unsupported::Intervals);
  try {
    return parse_number(text);
  } catch (const Error&) {
    const bool is_not_finite = text.ends_with("nan") || text.ends_with("NaN") ||
                               text.ends_with("inf") || text.ends_with("Infinity");
    const bool has_parameter = std::ranges::any_of(text, [](char c) {
      return (c >= 'a' && c <= 'z' && c != 'e') || (c >= 'A' && c <= 'Z' && c != 'E') || c == '(';
    });
    if (is_not_finite || !has_parameter) throw;
    throw Error(
        fmt::format("'{}' is not a number; {}", printable(text), refusal(Unsupported::Parametric)));
  }
}

}  // namespace

bool is_clearly_rounded(const Rational& simple, const Rational& written, std::size_t digits) {
  const Rational distance = abs(simple - written);
  // Only a reward is 2 or more, and the doubles are farther apart there.
  const Rational noise = noise_of_doubles() * std::max<Integer>(written.floor(), 1);
  return distance == 0 ||
         ((distance <= noise || parse_number(to_decimal(simple, digits)) == written) &&
          distance * simple.denominator() * simple.denominator() <= Rational(1, 1000));
}

std::uint32_t Distributions::intern(std::string_view text) {
  if (last_ < texts_.size() && texts_[last_] == text) return last_;
  if (const std::optional<Vertex> known = texts_.find(text)) return last_ = *known;
  const Rational written = parse_probability(text);
  if (written < 0) {
    throw Error(fmt::format("the probability is {}, which is below 0", printable(text)));
  }
  const bool is_exact = reading_ == Reading::AsWritten || text.find('/') != std::string_view::npos;
  numbers_.push_back({written, is_exact ? written : parse_prism_number(text),
                      is_exact ? 0 : significant_digits(text)});
  return texts_.add(text);
}

std::uint32_t Distributions::intern(double number) {
  has_doubles_ = true;
  return intern(fmt::format("{}", number));
}

void Distributions::define(std::string_view text, const Rational& number) {
  if (number < 0) throw Error(fmt::format("the probability {} is below 0", abbreviated(number)));
  numbers_[intern(text)] = {number, number, 0};
}

void Distributions::refuse_sum(const Rational& sum) const {
  const Vertex state = model_.transitions.states() - 1;
  const bool may_be_rates = model_.type == ModelType::Chain && abs(sum - 1) >= Rational(1, 20);
  throw Error(fmt::format(
      "the probabilities of state {}, choice {}, {}{}", model_.origin.first_state + state,
      model_.transitions.choices(state) - 1, complaint_of_sum(sum, reading_ == Reading::AsWritten),
      may_be_rates
          ? "; if they are rates, this is a CTMC, and continuous-time models are not supported"
          : ""));
}

std::vector<Rational> Distributions::meant(const std::vector<const Number*>& numbers) const {
  std::vector<Rational> written;
  std::vector<Rational> simple;
  bool clearly_rounded = true;
  std::vector<std::size_t> suspects;
  for (const Number* number : numbers) {
    if (number->digits > most_short_digits || number->written == 1)
      suspects.push_back(written.size());
    written.push_back(number->written);
    simple.push_back(number->simple);
    clearly_rounded &= is_clearly_rounded(number->simple, number->written, number->digits);
  }
  const Rational sum = sum_of(written);
  if (sum_of(simple) == 1 && (sum != 1 || clearly_rounded)) return simple;
  if (sum == 1) return written;
  if (reading_ == Reading::AsWritten || !may_be_rounded_to_one(sum)) refuse_sum(sum);
  return with_sum_one(std::move(written), suspects);
}

Distributions::Decision Distributions::decide(std::span<const Written> branches) {
  std::vector<const Number*> numbers;
  for (const Written branch : branches) numbers.push_back(&numbers_[branch.number]);
  Decision decision;
  for (const Rational& read : meant(numbers)) {
    decision.rounded.add(numbers[decision.numbers.size()]->written, read);
    decision.numbers.push_back(read == 0 ? no_vertex : model_.transitions.intern_number(read));
  }
  rounded_.largest_change = std::max(rounded_.largest_change, decision.rounded.largest_change);
  return decision;
}

const Distributions::Decision& Distributions::decision_for(std::span<const Written> branches) {
  constexpr std::size_t most_remembered = 1U << 16U;
  if (branches.empty()) refuse_sum(0);
  const auto*& last = numbers_[branches[0].number].last_list;
  if (last != nullptr && std::ranges::equal(last->first, branches, {}, {}, &Written::number)) {
    return last->second;
  }
  std::u32string key;
  for (const Written branch : branches) key.push_back(branch.number);
  auto known = decisions_.find(key);
  if (known == decisions_.end()) {
    if (decisions_.size() == most_remembered) {
      for (const auto& [list, decision] : decisions_) numbers_[list[0]].last_list = nullptr;
      decisions_.clear();
    }
    known = decisions_.emplace(std::move(key), decide(branches)).first;
  }
  last = &*known;
  return known->second;
}

void Distributions::add(std::span<const Written> branches) {
  const Decision& decision = decision_for(branches);
  rounded_.changed += decision.rounded.changed;
  for (std::size_t i = 0; i < branches.size(); ++i) {
    if (decision.numbers[i] == no_vertex) continue;
    model_.transitions.add_branch({branches[i].target, decision.numbers[i]});
  }
}

void Distributions::finish() {
  // Zeros at the end are not printed, so the longest number shows how many digits the export has.
  std::size_t digits = 0;
  for (const Number& number : numbers_) digits = std::max(digits, number.digits);
  ModelOrigin& origin = model_.origin;
  rounded_.report(origin);
  const auto is_suspect = [&](const Number& number) {
    return number.digits == digits && may_be_rounded(number.written, digits);
  };
  if (std::ranges::any_of(numbers_, is_suspect)) {
    origin.rounding += digits < digits_of_a_double && !has_doubles_ ? tenth_to_the(digits) / 2
                                                                    : noise_of_doubles();
  }
}

}  // namespace ssg
