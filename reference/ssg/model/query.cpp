#include "ssg/model/query.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <span>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/language/expressions/parser.hpp"
#include "ssg/model/conditions.hpp"
#include "ssg/model/reward_query.hpp"

namespace ssg {
namespace {

using language::Token;
using language::Tokens;
using language::tokens_of;

/// In the order of `Threshold::Relation`.
constexpr std::array<std::string_view, 4> relation_symbols{"<", "<=", ">=", ">"};

[[noreturn]] void refuse_feature(std::string_view what) {
  throw Error(
      fmt::format("{} are not supported; only the probability of F, U or G is, and the expected "
                  "reward of F, Fc or C",
                  what));
}

/// Refuses an operator that may stand where P does.
void refuse_other_operator(const Token& token) {
  if (token.is_one_of({"S", "Smax", "Smin", "LRA", "LRAmax", "LRAmin"})) {
    refuse_feature("steady-state and long-run properties");
  }
  if (token.is_one_of({"E", "A"})) refuse_feature("the CTL quantifiers E and A");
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
    if (tokens[i].is_one_of({"(", "["})) ++depth;
    if (tokens[i].is_one_of({")", "]"})) --depth;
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

std::string text_of(Tokens tokens) {
  return {std::to_address(tokens.front().text.begin()), std::to_address(tokens.back().text.end())};
}

bool has_names(Tokens tokens) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const bool is_function = i + 1 < tokens.size() && tokens[i + 1].text == "(";
    if (tokens[i].type == Token::Type::Name && !is_function &&
        !tokens[i].is_one_of({"true", "false"})) {
      return true;
    }
  }
  return false;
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
        (tokens[i + 1].type != Token::Type::Symbol || tokens[i + 1].is_one_of({"(", "!"}));
    if (!before_formula) continue;
    if (token.text == "X") refuse_feature("next-step formulas (X)");
    if (token.is_one_of({"W", "R"})) refuse_feature("weak until (W) and release (R)");
    if (token.is_one_of({"F", "G", "U"})) refuse_feature("LTL formulas with nested F, G or U");
  }
  return text_of(tokens);
}

class PropertyParser {
 public:
  explicit PropertyParser(Tokens tokens)
      : in_(tokens, R"(; a property looks like <<1>> Pmax=? [ F "goal" ])") {}

  RewardQuery parse() {
    drop_wrapping();
    if (in_.accept("<<")) read_coalition();
    in_.rest = without_outer_brackets(in_.rest);
    read_operator();
    in_.expect("[");
    const std::size_t end = find_outside_brackets(in_.rest, "]");
    if (end == in_.rest.size()) throw Error("the brackets do not match");
    const Tokens path = without_outer_brackets(in_.rest.first(end));
    query_.objective ? read_reward_path(path, *query_.objective) : read_path(path);
    if (end + 1 < in_.rest.size()) refuse_feature("several properties, and combinations of them,");
    return query_;
  }

 private:
  /// What a file of properties has around one: a name, a semicolon, or a filter that only prints.
  void drop_wrapping() {
    if (in_.rest.size() > 2 && in_.rest[0].type == Token::Type::Label && in_.rest[1].text == ":") {
      in_.rest = in_.rest.subspan(2);
    }
    if (!in_.rest.empty() && in_.rest.back().text == ";")
      in_.rest = in_.rest.first(in_.rest.size() - 1);
    if (in_.rest.size() > 5 && in_.rest[0].text == "filter" && in_.rest.back().text == ")" &&
        in_.rest[2].is_one_of({"print", "printall"}) && in_.rest[in_.rest.size() - 2].text == "]") {
      in_.rest = in_.rest.subspan(4, in_.rest.size() - 5);
    }
  }

  void read_coalition() {
    std::vector<std::string>& players = query_.coalition.emplace();
    while (!in_.accept(">>")) {
      if (in_.accept(":")) refuse_feature("equilibria between coalitions");
      if (!players.empty() && !in_.accept(",")) in_.fail("',' or '>>'");
      if (in_.rest.empty() ||
          (in_.rest[0].type == Token::Type::Symbol && in_.rest[0].text != "*")) {
        in_.fail("a player");
      }
      players.push_back(in_.rest[0].type == Token::Type::Label ? label_name(in_.rest[0])
                                                               : std::string(in_.rest[0].text));
      in_.rest = in_.rest.subspan(1);
    }
  }

  void read_operator() {
    if (!in_.rest.empty()) refuse_other_operator(in_.rest[0]);
    const std::string_view word = in_.peek().text;
    if (!in_.peek().is_one_of({"P", "Pmax", "Pmin", "R", "Rmax", "Rmin", "T", "Tmax", "Tmin"})) {
      in_.fail("P, Pmax or Pmin, or the same with R or T");
    }
    in_.take();
    if (word[0] == 'R') query_.objective = {.structure = read_structure()};
    if (word[0] == 'T') query_.objective = {.structure = std::nullopt};
    std::string_view direction = word.substr(1);
    if (direction.empty() && in_.peek().is_one_of({"max", "min"})) direction = in_.take().text;
    query_.direction = direction.empty()    ? Query::Direction::Unstated
                       : direction == "max" ? Query::Direction::Max
                                            : Query::Direction::Min;
    if (in_.accept("=")) return in_.expect("?");
    for (std::size_t i = 0; i < relation_symbols.size(); ++i) {
      if (!in_.accept(relation_symbols[i])) continue;
      query_.threshold = {static_cast<Threshold::Relation>(i)};
      return read_bound();
    }
    in_.fail("'=?' or a threshold such as '>=0.5'");
  }

  RewardName read_structure() {
    RewardName structure;
    if (!in_.accept("{")) return structure;
    const Token& token = in_.peek();
    std::size_t number = 0;
    const std::span<const char> digits(token.text);
    const char* end = digits.data() + digits.size();
    if (token.type == Token::Type::Label) {
      structure.name = label_name(token);
    } else if (std::from_chars(digits.data(), end, number).ptr == end && number > 0) {
      structure.number = number;
    } else if (token.text != "disc") {
      in_.fail("the name of a reward structure in quotes, or its number from 1");
    }
    if (in_.take().text == "disc" || in_.peek(1).text == "disc") {
      throw Error("a discount in the braces of R is not supported; write [ Cdiscount=0.9 ]");
    }
    in_.expect("}");
    if (in_.peek().text == "/") refuse_feature("ratios of rewards");
    return structure;
  }

  static Tokens take_expression(language::Cursor& in) {
    const Tokens start = in.rest;
    language::parse_expression(in);
    return start.first(start.size() - in.rest.size());
  }

  void read_bound() {
    const Tokens bound = take_expression(in_);
    if (has_names(bound)) {
      query_.bound = text_of(bound);
    } else {
      query_.threshold->bound = threshold_bound({}, text_of(bound), !query_.objective);
    }
  }

  void read_reward_path(Tokens path, RewardObjective& objective) {
    language::Cursor in(path);
    const Token& word = in.peek();
    if (word.text == "F0") refuse_feature("rewards that are 0 if the target is missed (F0)");
    if (word.text == "I") refuse_feature("instantaneous rewards (I=k)");
    if (word.is_one_of({"S", "LRA"})) refuse_feature("steady-state and long-run rewards (S, LRA)");
    if (!objective.structure && word.text != "F") in.fail("F, the only path of T");
    if (!word.is_one_of({"F", "Fc", "C", "Cdiscount"})) in.fail("F, Fc or C, the paths of R");
    in.take();
    if (word.is_one_of({"F", "Fc"})) {
      if (word.text == "Fc") objective.sum = RewardObjective::Sum::Cumulative;
      return read_right(in.rest);
    }
    objective.sum = RewardObjective::Sum::Total;
    query_.right = "false";
    if (word.text == "Cdiscount") {
      in.expect("=");
      const Tokens discount = take_expression(in);
      if (has_names(discount)) {
        objective.discount_formula = text_of(discount);
      } else {
        objective.discount = discount_factor({}, text_of(discount));
      }
    }
    if (starts_with_bound(in.rest)) refuse_feature("rewards up to a step bound (C<=k)");
    if (!in.rest.empty()) in.fail("']'");
  }

  void read_path(Tokens path) {
    std::size_t position = 0;
    if (!path.empty() && path[0].is_one_of({"F", "G"})) {
      query_.path = path[0].text == "F" ? Query::Path::Eventually : Query::Path::Globally;
    } else {
      query_.path = Query::Path::Until;
      position = find_outside_brackets(path, "U");
      query_.left = state_formula_text(path.first(position));
      if (position == path.size()) throw Error("expected F, U or G between the square brackets");
    }
    read_right(path.subspan(position + 1));
  }

  static bool starts_with_bound(Tokens tokens) {
    return !tokens.empty() && tokens[0].is_one_of({"<", "<=", ">", ">=", "=", "[", "{", "^"});
  }

  void read_right(Tokens right) {
    if (starts_with_bound(right)) refuse_feature("step bounds, time bounds and reward bounds");
    query_.right = state_formula_text(right);
  }

  language::Cursor in_;
  RewardQuery query_;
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
  return without_rewards(with_rewards::parse_property(text));
}

Query without_rewards(RewardQuery query) {
  if (query.objective) {
    throw Error(fmt::format(
        "in the property: {} are not supported here; only the probability of F, U or G is",
        query.objective->structure ? "rewards (R)" : "expected times (T)"));
  }
  return std::move(static_cast<Query&>(query));
}

RewardQuery with_rewards::parse_property(std::string_view text) {
  try {
    RewardQuery query = PropertyParser(tokens_of(text)).parse();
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
  return has_names(tokens_of(query.left)) || has_names(tokens_of(query.right));
}

}  // namespace ssg
