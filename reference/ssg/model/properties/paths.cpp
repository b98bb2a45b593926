#include "ssg/model/properties/paths.hpp"

#include <fmt/format.h>

#include <charconv>

#include "ssg/game/error.hpp"
#include "ssg/language/expressions/parser.hpp"
#include "ssg/model/properties/conditions.hpp"
#include "ssg/model/properties/operators.hpp"

namespace ssg {
namespace {

using language::Cursor;
using language::Token;
using language::Tokens;

bool starts_bound(Tokens tokens) {
  if (tokens.size() > 1 && tokens[0].text == "rew") return tokens[1].text == "{";
  return !tokens.empty() && tokens[0].is_one_of({"<", "<=", ">", ">=", "=", "[", "{", "^"});
}

/// These letters are operators before a formula. Elsewhere, JANI allows them as variables.
bool is_before_formula(Tokens tokens, std::size_t i) {
  return i + 1 < tokens.size() &&
         (tokens[i + 1].type != Token::Type::Symbol || tokens[i + 1].is_one_of({"(", "!", "<<"}));
}

/// As in `<=3 "goal"`. No comparison goes on so.
bool is_before_bounded_formula(Tokens tokens) {
  if (tokens.size() < 3 || !starts_bound(tokens)) return false;
  if (tokens[0].is_one_of({"[", "{", "rew"}) || tokens[1].text == "{") return true;
  const bool is_call = tokens[1].type == Token::Type::Name && tokens[2].text == "(";
  return tokens[1].type != Token::Type::Symbol && !is_call && is_before_formula(tokens, 1);
}

std::string state_formula_text(Tokens tokens) {
  if (tokens.empty()) throw Error("a state formula, such as \"goal\", is missing");
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    // The path of a nested operator is looked into when its turn comes.
    if (tokens[i].text == "[") i += 1 + find_outside_brackets(tokens.subspan(i + 1), "]");
    if (i >= tokens.size()) break;
    if (tokens[i].text == "||") refuse_feature("conditional probabilities (||)");
    if (!tokens[i].is_one_of({"F", "G", "U", "W", "R", "X"}) ||
        starts_operator(tokens.subspan(i))) {
      continue;
    }
    if (is_before_formula(tokens, i) || is_before_bounded_formula(tokens.subspan(i + 1))) {
      refuse_feature("LTL formulas, with more than one of F, G, U, W, R and X,");
    }
  }
  return text_of(tokens);
}

/// In `F<=k (x=1)`, the name is no function.
language::Expr name_before_bracket(Cursor& in) {
  const Token& name = in.peek();
  if (name.type != Token::Type::Name || in.peek(1).text != "(" ||
      name.is_one_of({"min", "max", "floor", "ceil", "round", "pow", "mod", "log", "func"})) {
    return nullptr;
  }
  return language::make({.op = language::Op::Name, .text = std::string(in.take().text)});
}

void read_ends(Cursor& in, PathBound& bound) {
  const auto set = [](std::optional<PathBound::End>& end, std::string formula, bool is_strict) {
    if (end) refuse_feature("several upper bounds, or several lower ones, on one path");
    end = {std::move(formula), is_strict};
  };
  if (!in.peek().is_one_of({"<", "<=", ">", ">=", "=", "["})) in.fail("a bound such as <=10");
  const Token& relation = in.take();
  const std::string first = take_expression(in);
  if (relation.is_one_of({">", ">=", "=", "["})) set(bound.low, first, relation.text == ">");
  if (relation.is_one_of({"<", "<=", "="})) set(bound.high, first, relation.text == "<");
  if (relation.text != "[") return;
  in.expect(",");
  set(bound.high, take_expression(in), false);
  in.expect("]");
}

std::optional<PathBound> take_bound(Cursor& in) {
  if (!starts_bound(in.rest)) return std::nullopt;
  const bool is_braced = in.accept("^");
  if (is_braced) in.expect("{");
  std::optional<PathBound> bound;
  do {
    std::optional<RewardName> counted;
    if (in.accept("rew") || in.peek().text == "{") {
      counted = take_reward_name(in);
    } else if (in.peek().is_one_of({"steps", "time"})) {
      in.take();
    }
    if (bound && bound->structure != counted)
      refuse_feature("bounds on several quantities at once");
    read_ends(in, bound ? *bound : bound.emplace(PathBound{counted}));
  } while (in.accept(","));
  if (is_braced) in.expect("}");
  return bound;
}

void read_discount(Cursor& in, RewardObjective& objective) {
  in.expect("=");
  const std::string discount = take_expression(in);
  if (has_names(discount)) {
    objective.discount_formula = discount;
  } else {
    objective.discount = discount_factor({}, discount);
  }
}

void read_reward_path(Tokens path, RewardQuery& query, RewardObjective& objective) {
  using enum RewardObjective::Sum;
  Cursor in(path);
  const Token& word = in.peek();
  if (word.text == "F0") refuse_feature("rewards that are 0 if the target is missed (F0)");
  if (word.is_one_of({"S", "LRA"})) refuse_feature("steady-state and long-run rewards (S, LRA)");
  if (!objective.structure && word.text != "F") in.fail("F, the only path of T");
  if (!word.is_one_of({"F", "Fc", "C", "Cdiscount", "I"})) in.fail("F, Fc, C or I, the paths of R");
  in.take();
  if (word.is_one_of({"F", "Fc"})) {
    if (starts_bound(in.rest)) refuse_feature("bounds on the F of an expected reward");
    objective.sum = word.text == "F" ? ToTarget : Cumulative;
    query.right = state_formula_text(in.rest);
    return;
  }
  objective.sum = word.text == "I" ? Instant : Total;
  query.right = "false";
  if (word.text == "Cdiscount") {
    if (std::ranges::any_of(path, [](const Token& t) { return t.is_one_of({"<", "<="}); })) {
      refuse_feature("discounted rewards up to a bound");
    }
    read_discount(in, objective);
  } else if (word.text == "I" && in.peek().text != "=") {
    in.fail("'=', as in I=10");
  } else {
    query.path_bound = take_bound(in);
  }
  if (word.text == "C" && query.path_bound &&
      (query.path_bound->structure || query.path_bound->low)) {
    refuse_feature("bounds on C other than C<=k and C<k");
  }
  if (!in.rest.empty()) in.fail("']'");
}

/// The place of the U, W or R, or else the size.
std::size_t find_connective(Tokens path) {
  std::size_t place = path.size();
  for (const std::string_view word : {"U", "W", "R"}) {
    for (std::size_t i = 0; i < place; ++i) {
      i += find_outside_brackets(path.subspan(i), word);
      // Only the end of a formula can stand before it.
      const bool follows_formula =
          i > 0 && (path[i - 1].type != Token::Type::Symbol || path[i - 1].is_one_of({")", "]"}));
      if (i < place && follows_formula && !starts_operator(path.subspan(i))) place = i;
    }
  }
  return place;
}

void read_probability_path(Tokens path, RewardQuery& query) {
  while (path.size() > 1 && path[0].text == "!" && find_connective(path) == path.size()) {
    query.is_negated = !query.is_negated;
    path = without_outer_brackets(path.subspan(1));
  }
  const bool is_unary = !path.empty() && path[0].is_one_of({"F", "G", "X"}) &&
                        (is_before_formula(path, 0) || find_connective(path) == path.size());
  const std::size_t place = is_unary ? 0 : find_connective(path);
  if (!is_unary) query.left = state_formula_text(path.first(place));
  if (place == path.size()) throw Error("expected F, G, X, U or W between the square brackets");
  const std::string_view word = path[place].text;
  query.path = !is_unary     ? Query::Path::Until
               : word == "G" ? Query::Path::Globally
                             : Query::Path::Eventually;
  Cursor in(path.subspan(place + 1));
  query.path_bound = word == "X" ? PathBound{{}, {{"1"}}, {{"1"}}} : take_bound(in);
  query.right = state_formula_text(in.rest);
  query.is_weak = word == "W";
  if ((word == "W" || word == "R") && query.path_bound && query.path_bound->low) {
    refuse_feature("lower bounds on W and R");
  }
  if (word != "R") return;
  query.is_negated = !query.is_negated;
  for (std::string* side : {&query.left, &query.right}) *side = fmt::format("!({})", *side);
}

}  // namespace

void read_path(Tokens path, RewardQuery& query) {
  path = without_outer_brackets(path);
  query.objective ? read_reward_path(path, query, *query.objective)
                  : read_probability_path(path, query);
}

RewardName take_reward_name(Cursor& in) {
  RewardName structure;
  if (!in.accept("{")) return structure;
  const Token& token = in.peek();
  std::size_t number = 0;
  const std::span<const char> digits(token.text);
  const char* end = digits.data() + digits.size();
  if (token.type == Token::Type::Label) {
    structure.name = label_name(token);
  } else if (std::from_chars(digits.data(), end, number).ptr == end && number > 0) {
    structure.number = number;
  } else if (token.text != "disc") {
    in.fail("the name of a reward structure in quotes, or its number from 1");
  }
  if (in.take().text == "disc" || in.peek(1).text == "disc") {
    throw Error("a discount in the braces of R is not supported; write [ Cdiscount=0.9 ]");
  }
  in.expect("}");
  if (in.peek().text == "/") refuse_feature("ratios of rewards");
  return structure;
}

std::string take_expression(Cursor& in) {
  const Tokens start = in.rest;
  language::parse_expression(in, name_before_bracket);
  return text_of(start.first(start.size() - in.rest.size()));
}

bool has_names(std::string_view text) {
  const std::vector<Token> tokens = language::tokens_of(text);
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const bool is_function = i + 1 < tokens.size() && tokens[i + 1].text == "(";
    if (tokens[i].type == Token::Type::Name && !is_function &&
        !tokens[i].is_one_of({"true", "false"})) {
      return true;
    }
  }
  return false;
}

}  // namespace ssg
