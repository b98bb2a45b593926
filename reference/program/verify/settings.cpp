#include "reference/program/verify/settings.hpp"

#include <fmt/format.h>

#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/game/values.hpp"
#include "ssg/language/constants.hpp"
#include "ssg/language/expressions/evaluator.hpp"
#include "ssg/language/expressions/tokens.hpp"

namespace ssg::cli {
namespace {

constexpr std::size_t longest_range = 1'000'000;

std::vector<std::string> values_of_range(const std::string& name, const std::string& text) {
  const auto fail = [&](std::string_view cause) {
    throw Error(fmt::format("--const {}={}: {}", printable(name), printable(text), cause));
  };
  if (text.find(':') == std::string::npos || text.find('?') != std::string::npos) {
    language::given_value(name, text);
    return {text_of(language::tokens_of(text))};
  }
  Values parts;
  for (std::size_t start = 0, end = 0; end < text.size(); start = end + 1) {
    end = std::min(text.find(':', start), text.size());
    const language::Expr part = language::given_value(name, text.substr(start, end - start));
    if (part->type == language::Type::Truth) fail("a range needs numbers");
    parts.push_back(language::Evaluator().real(*part).value);
  }
  if (parts.size() > 3) fail("a range is FIRST:LAST or FIRST:STEP:LAST");
  const Rational step = parts.size() == 3 ? parts[1] : 1;
  if (step <= 0) fail("the step must be above 0");
  if (parts.back() < parts[0]) fail("the range is empty");
  if ((parts.back() - parts[0]) / step >= longest_range) {
    fail(fmt::format("the range is past the limit of {} values", longest_range));
  }
  std::vector<std::string> values;
  for (Rational x = parts[0]; x <= parts.back(); x += step) values.push_back(to_exact_text(x));
  return values;
}

}  // namespace

std::string setting_text(const Setting& setting) {
  std::string text;
  for (const auto& [name, value] : setting) {
    text += fmt::format("{}{}={}", text.empty() ? "" : ",", name, value);
  }
  return text;
}

std::vector<ConstantRange> parse_ranges(std::string_view text) {
  std::vector<ConstantRange> ranges;
  for (const auto& [name, value] : language::split_constants(text)) {
    ranges.push_back({name, values_of_range(name, value)});
  }
  return ranges;
}

Setting Settings::current() const {
  Setting setting;
  for (std::size_t i = 0; i < ranges_.size(); ++i) {
    setting.emplace_back(ranges_[i].name, ranges_[i].values[places_[i]]);
  }
  return setting;
}

bool Settings::advance() {
  for (std::size_t i = places_.size(); i-- > 0; places_[i] = 0) {
    if (++places_[i] < ranges_[i].values.size()) return true;
  }
  return false;
}

}  // namespace ssg::cli
