#include "certificates/judge/answers/result_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "certificates/judge/printed.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

/// Those of a double that its arithmetic leaves sure.
constexpr std::size_t double_digits = 15;
/// Storm prints at least these, and drops the zeros at the end.
constexpr std::size_t fewest_printed_digits = 6;

std::size_t printed_digits(std::string_view number) {
  number = number.substr(0, number.find_first_of("eE"));
  number.remove_prefix(std::min(number.find_first_of("123456789"), number.size()));
  return std::clamp<std::size_t>(number.size() - std::ranges::count(number, '.'),
                                 fewest_printed_digits, double_digits);
}

/// Of `[LOW, HIGH]` at the start of the text. Nothing if an end is not a number.
std::optional<ErrorBar> interval_in(std::string_view text, Vertex x, bool is_exact) {
  const std::size_t end = text.find(']');
  if (!text.starts_with('[') || end == std::string_view::npos) return std::nullopt;
  const std::vector<std::string_view> ends = split_trimmed(text.substr(1, end - 1), ",;");
  if (ends.size() != 2 || !std::ranges::all_of(ends, looks_like_number)) return std::nullopt;
  const auto number = [&](std::size_t i) { return words_of(ends[i])[0]; };
  return ErrorBar{x, parse_number(number(0)), parse_number(number(1)),
                  is_exact ? 0 : std::max(printed_digits(number(0)), printed_digits(number(1)))};
}

std::optional<ErrorBar> error_bar_in(std::string_view text, Vertex x, const Claim& claim) {
  if (has_text(text, "Solution bounds:")) {
    return interval_in(text_after(text, "Solution bounds:"), x,
                       claim.form == Claim::Form::Fraction);
  }
  std::string_view radius = text_after(text, has_text(text, "±") ? "±" : "+/-");
  radius = radius.substr(0, radius.find_first_of(" ;)"));
  if (!looks_like_number(radius) || claim.form == Claim::Form::NotANumber ||
      claim.low.is_infinite())
    return std::nullopt;
  const Rational error = parse_number(radius);
  return ErrorBar{x, claim.low.number() - error, claim.low.number() + error, double_digits,
                  has_text(text, "estimated") || has_text(text, "with probability")};
}

/// The result itself, without what Storm and PRISM say after it.
std::string_view result_word(std::string_view text) {
  text = text.substr(0, text.find(' '));
  return text.substr(0, text.size() - (text.ends_with('.') ? 1 : 0));
}

/// Between the brackets at the start of the text.
std::vector<std::string_view> listed_results(std::string_view text) {
  std::vector<std::string_view> results;
  std::size_t start = 1;
  std::size_t depth = 0;
  for (std::size_t i = 1; i < text.size(); ++i) {
    const bool is_last = depth == 0 && text[i] == (text[0] == '[' ? ']' : '}');
    if (text[i] == '[') ++depth;
    if (text[i] == ']' && depth > 0) --depth;
    if (!is_last && (text[i] != ',' || depth > 0)) continue;
    results.push_back(trimmed(text.substr(start, i - start)));
    if (is_last) return results;
    start = i + 1;
  }
  throw Error("the list has no closing bracket");
}

/// PRISM's `[LEAST,GREATEST]`, or Storm's list of the values, which may be in another order.
void read_result_of_several(std::string_view text, Answer& answer) {
  const std::vector<std::string_view> results = listed_results(text);
  const auto is_truth = [](std::string_view word) { return word == "true" || word == "false"; };
  if (std::ranges::all_of(results, is_truth)) {
    answer.decision = std::ranges::count(results, "false") == 0;
    return;
  }
  std::vector<Claim> claims;
  claims.reserve(results.size());
  for (const std::string_view result : results) claims.push_back(parse_claim(result_word(result)));
  const auto [least, greatest] = std::ranges::minmax_element(claims, {}, &Claim::low);
  answer.range = text.starts_with('[') ? Interval<Claim>{claims.front(), claims.back()}
                                       : Interval<Claim>{*least, *greatest};
}

}  // namespace

void read_result(std::string_view text, Vertex x, Answer& answer) {
  if (text.starts_with('{') || has_text(text, "(range")) {
    throw Error("this result is of several initial states, and the model here has one");
  }
  const std::string_view word = result_word(text);
  if (is_keyword(word, "true") || is_keyword(word, "false")) {
    answer.decision = is_keyword(word, "true");
    return;
  }
  Claim claim;
  std::optional<ErrorBar> bar = interval_in(text, x, has_text(text, "/"));
  if (bar) {
    claim.low = claim.high = (bar->low + bar->high) / 2;
  } else if (text.starts_with("[inf")) {
    claim = parse_claim("inf");
  } else {
    claim = parse_claim(word);
    if (is_digits(word) && (has_text(text, "(exact)") || has_text(text, "(approx."))) {
      claim.form = Claim::Form::Fraction;
    }
    bar = error_bar_in(text, x, claim);
  }
  if (bar) answer.error_bars.push_back(std::move(*bar));
  if (!answer.claims[x]) answer.claims[x] = std::move(claim);
}

void read_final_result(std::string_view text, const Question& question, Answer& answer) {
  if (question.reported.size() > 1 && text.find_first_of("[{") == 0) {
    return read_result_of_several(text, answer);
  }
  read_result(text, question.game.initial(), answer);
}

void read_bounds(std::string_view text, Vertex x, Answer& answer) {
  if (std::optional<ErrorBar> bar = interval_in(text, x, false)) answer.error_bars.push_back(*bar);
}

std::size_t digits_shown(std::string_view text) {
  std::size_t most = fewest_printed_digits;
  for (const std::string_view word : split_trimmed(text, " ,{}[]()")) {
    if (looks_like_number(word)) most = std::max(most, printed_digits(word));
  }
  return most;
}

void read_result_list(std::string_view text, const StateFinder& states, Answer& answer) {
  if (!text.ends_with('}')) throw Error("the list has no closing '}'");
  const std::vector<std::string_view> results = listed_results(text);
  // `{true, false}` says only that the states differ.
  if (results.size() != states.count() ||
      !std::ranges::all_of(results, looks_like_claim, result_word)) {
    throw Error(
        fmt::format("expected a number for each of the game's {} states, and found {} entries",
                    states.count(), results.size()));
  }
  for (std::size_t i = 0; i < results.size(); ++i) read_result(results[i], states.at(i), answer);
  answer.digits = digits_shown(text);
}

}  // namespace ssg
