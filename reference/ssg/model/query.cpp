#include "ssg/model/query.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/tokens.hpp"

namespace ssg {
namespace {

using Tokens = std::span<const Token>;

/// In the order of `Threshold::Relation`.
constexpr std::array<std::string_view, 4> relation_symbols{"<", "<=", ">=", ">"};

bool is_one_of(const Token& token, std::initializer_list<std::string_view> texts) {
  return std::ranges::find(texts, token.text) != texts.end();
}

[[noreturn]] void refuse_feature(std::string_view what) {
  throw Error(fmt::format("{} are not supported; only the probability of F, U or G is", what));
}

/// Refuses an operator that may stand where P does.
void refuse_other_operator(const Token& token) {
  if (is_one_of(token, {"R", "Rmax", "Rmin"})) refuse_feature("rewards (R)");
  if (is_one_of(token, {"T", "Tmax", "Tmin"})) refuse_feature("expected times (T)");
  if (is_one_of(token, {"S", "Smax", "Smin", "LRA", "LRAmax", "LRAmin"})) {
    refuse_feature("steady-state and long-run properties");
  }
  if (is_one_of(token, {"E", "A"})) refuse_feature("the CTL quantifiers E and A");
  if (token.text == "multi") refuse_feature("multi-objective properties");
  if (token.text == "quantile") refuse_feature("quantiles");
  if (token.text == "filter") refuse_feature("filters other than filter(printall, PROPERTY)");
  if (token.text == "[") refuse_feature("dual coalitions ([[ ]])");
}

/// The index of the first token outside all brackets that has this text, or else the size.
std::size_t find_outside_brackets(Tokens tokens, std::string_view text) {
  std::ptrdiff_t depth = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (depth == 0 && tokens[i].text == text) return i;
    if (is_one_of(tokens[i], {"(", "["})) ++depth;
    if (is_one_of(tokens[i], {")", "]"})) --depth;
  }
  return tokens.size();
}

Tokens without_outer_brackets(Tokens tokens) {
  while (tokens.size() > 2 && tokens[0].text == "(" &&
         find_outside_brackets(tokens.subspan(1), ")") == tokens.size() - 2) {
    tokens = tokens.subspan(1, tokens.size() - 2);
  }
  return tokens;
}

std::string state_formula_text(Tokens tokens) {
  if (tokens.empty()) throw Error("a state formula, such as \"goal\", is missing");
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.text == "[") refuse_feature("nested operators");
    if (token.text == "{") refuse_feature("filters");
    if (token.text == "||") refuse_feature("conditional probabilities (||)");
    // These letters are operators before a formula. Elsewhere, JANI allows them as variables.
    const bool before_formula =
        i + 1 < tokens.size() &&
        (tokens[i + 1].type != Token::Type::Symbol || is_one_of(tokens[i + 1], {"(", "!"}));
    if (!before_formula) continue;
    if (token.text == "X") refuse_feature("next-step formulas (X)");
    if (is_one_of(token, {"W", "R"})) refuse_feature("weak until (W) and release (R)");
    if (is_one_of(token, {"F", "G", "U"})) refuse_feature("LTL formulas with nested F, G or U");
  }
  return {std::to_address(tokens.front().text.begin()), std::to_address(tokens.back().text.end())};
}

class PropertyParser {
 public:
  explicit PropertyParser(Tokens tokens) : rest_(tokens) {}

  Query parse() {
    drop_wrapping();
    if (accept("<<")) read_coalition();
    rest_ = without_outer_brackets(rest_);
    read_operator();
    expect("[");
    const std::size_t end = find_outside_brackets(rest_, "]");
    if (end == rest_.size()) throw Error("the brackets do not match");
    read_path(without_outer_brackets(rest_.first(end)));
    if (end + 1 < rest_.size()) refuse_feature("several properties, and combinations of them,");
    return query_;
  }

 private:
  bool accept(std::string_view text) {
    if (rest_.empty() || rest_[0].text != text) return false;
    rest_ = rest_.subspan(1);
    return true;
  }

  [[noreturn]] void fail(std::string_view wanted) const {
    throw Error(fmt::format(
        R"(expected {}, and found {}; a property looks like <<1>> Pmax=? [ F "goal" ])", wanted,
        rest_.empty() ? "the end" : fmt::format("'{}'", printable(rest_[0].text))));
  }

  void expect(std::string_view text) {
    if (!accept(text)) fail(fmt::format("'{}'", text));
  }

  /// What a file of properties has around one: a name, a semicolon, or a filter that only prints.
  void drop_wrapping() {
    if (rest_.size() > 2 && rest_[0].type == Token::Type::Label && rest_[1].text == ":") {
      rest_ = rest_.subspan(2);
    }
    if (!rest_.empty() && rest_.back().text == ";") rest_ = rest_.first(rest_.size() - 1);
    if (rest_.size() > 5 && rest_[0].text == "filter" && rest_.back().text == ")" &&
        is_one_of(rest_[2], {"print", "printall"}) && rest_[rest_.size() - 2].text == "]") {
      rest_ = rest_.subspan(4, rest_.size() - 5);
    }
  }

  void read_coalition() {
    std::vector<std::string>& players = query_.coalition.emplace();
    while (!accept(">>")) {
      if (accept(":")) refuse_feature("equilibria between coalitions");
      if (!players.empty() && !accept(",")) fail("',' or '>>'");
      if (rest_.empty() || (rest_[0].type == Token::Type::Symbol && rest_[0].text != "*")) {
        fail("a player");
      }
      players.push_back(rest_[0].type == Token::Type::Label ? label_name(rest_[0])
                                                            : std::string(rest_[0].text));
      rest_ = rest_.subspan(1);
    }
  }

  void read_operator() {
    if (!rest_.empty()) refuse_other_operator(rest_[0]);
    const bool plain = accept("P");
    if (accept(plain ? "max" : "Pmax")) {
      query_.direction = Query::Direction::Max;
    } else if (accept(plain ? "min" : "Pmin")) {
      query_.direction = Query::Direction::Min;
    } else if (plain) {
      query_.direction = Query::Direction::Unstated;
    } else {
      fail("P, Pmax or Pmin");
    }
    if (accept("=")) return expect("?");
    for (std::size_t i = 0; i < relation_symbols.size(); ++i) {
      if (!accept(relation_symbols[i])) continue;
      query_.threshold = {static_cast<Threshold::Relation>(i), read_bound()};
      return;
    }
    fail("'=?' or a threshold such as '>=0.5'");
  }

  Rational read_number() {
    if (rest_.empty() || rest_[0].type != Token::Type::Number) fail("a number");
    return parse_number(std::exchange(rest_, rest_.subspan(1))[0].text);
  }

  Rational read_bound() {
    const bool bracketed = accept("(");
    const Rational numerator = read_number();
    const Rational denominator = accept("/") ? read_number() : 1;
    if (bracketed) expect(")");
    if (denominator == 0 || numerator > denominator) {
      throw Error("the threshold is not between 0 and 1");
    }
    return numerator / denominator;
  }

  void read_path(Tokens path) {
    std::size_t position = 0;
    if (!path.empty() && is_one_of(path[0], {"F", "G"})) {
      query_.path = path[0].text == "F" ? Query::Path::Eventually : Query::Path::Globally;
    } else {
      query_.path = Query::Path::Until;
      position = find_outside_brackets(path, "U");
      query_.left = state_formula_text(path.first(position));
      if (position == path.size()) throw Error("expected F, U or G between the square brackets");
    }
    const Tokens right = path.subspan(position + 1);
    if (!right.empty() && is_one_of(right[0], {"<", "<=", ">", ">=", "=", "[", "{", "^"})) {
      refuse_feature("step bounds, time bounds and reward bounds");
    }
    query_.right = state_formula_text(right);
  }

  Tokens rest_;
  Query query_;
};

}  // namespace

bool Threshold::holds(const Rational& users_value) const {
  if (users_value == bound) return relation == Relation::AtMost || relation == Relation::AtLeast;
  return (users_value > bound) == is_lower_bound();
}

std::string Threshold::text() const {
  return std::string(relation_symbols[static_cast<std::size_t>(relation)]) + to_exact_text(bound);
}

Query parse_property(std::string_view text) {
  try {
    Query query = PropertyParser(tokens_of(text)).parse();
    query.text = text;
    return query;
  } catch (const Error& error) {
    throw Error(fmt::format("in the property: {}", error.what()));
  }
}

std::string label_formula(std::string_view label) {
  std::string formula = "\"";
  for (const char c : label) {
    if (c == '"' || c == '\\') formula += '\\';
    formula += c;
  }
  return formula + '"';
}

bool needs_variables(const Query& query) {
  const auto names_one = [](std::string_view formula) {
    return std::ranges::any_of(tokens_of(formula), [](const Token& token) {
      return token.type == Token::Type::Name && !is_one_of(token, {"true", "false"});
    });
  };
  return names_one(query.left) || names_one(query.right);
}

}  // namespace ssg
