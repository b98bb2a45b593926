#include "ssg/model/properties/operators.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "ssg/game/error.hpp"
#include "ssg/language/expressions/parser.hpp"
#include "ssg/model/properties/conditions.hpp"
#include "ssg/model/properties/paths.hpp"

namespace ssg {
namespace {

using language::Cursor;
using language::Token;
using language::Tokens;

constexpr std::string_view property_advice = R"(; a property looks like <<1>> Pmax=? [ F "goal" ])";

bool is_measure(const Token& token) {
  return token.is_one_of({"P", "Pmax", "Pmin", "R", "Rmax", "Rmin", "T", "Tmax", "Tmin"});
}

bool is_long_run(const Token& token) {
  return token.is_one_of({"S", "Smax", "Smin", "LRA", "LRAmax", "LRAmin"});
}

/// Refuses an operator that may stand where P does.
void refuse_other_operator(const Token& token) {
  if (is_long_run(token)) refuse_feature("steady-state and long-run properties");
  if (token.is_one_of({"E", "A"})) refuse_feature("the CTL quantifiers E and A");
  if (token.is_one_of({"multi", "multilex"})) refuse_feature("multi-objective properties");
  if (token.text == "quantile") refuse_feature("quantiles");
  if (token.text == "[") refuse_feature("dual coalitions ([[ ]])");
}

/// Whether the number that comes first has a path after it, as a threshold has. That of a
/// comparison with a variable called P has none, nor has the bound of a release.
bool has_path(Tokens tokens) {
  std::ptrdiff_t depth = 0;
  bool follows_operand = false;
  for (const Token& token : tokens) {
    if (token.text == "[") return depth == 0;
    const bool is_word = token.type != Token::Type::Symbol;
    if (depth == 0 &&
        (is_word ? follows_operand : !token.is_one_of({"(", "+", "-", "*", "/", "^"}))) {
      return false;
    }
    depth += static_cast<int>(token.text == "(") - static_cast<int>(token.text == ")");
    follows_operand = is_word || token.text == ")";
  }
  return false;
}

/// Takes what comes before `end`, outside all brackets.
Tokens take_before(Cursor& in, std::string_view end) {
  const std::size_t count = find_outside_brackets(in.rest, end);
  if (count == in.rest.size()) throw Error("the brackets do not match");
  const Tokens taken = in.rest.first(count);
  in.rest = in.rest.subspan(count + 1);
  return taken;
}

Filter take_filter(Cursor& outer) {
  using enum Filter::Kind;
  constexpr std::array<std::pair<std::string_view, Filter::Kind>, 19> kinds{{{"min", Min},
                                                                             {"max", Max},
                                                                             {"sum", Sum},
                                                                             {"+", Sum},
                                                                             {"avg", Average},
                                                                             {"first", First},
                                                                             {"state", State},
                                                                             {"range", Range},
                                                                             {"values", Each},
                                                                             {"printall", PrintAll},
                                                                             {"print", Print},
                                                                             {"store", Store},
                                                                             {"argmin", ArgMin},
                                                                             {"argmax", ArgMax},
                                                                             {"count", Count},
                                                                             {"forall", ForAll},
                                                                             {"&", ForAll},
                                                                             {"exists", Exists},
                                                                             {"|", Exists}}};
  outer.expect("(");
  Cursor in(take_before(outer, ")"));
  const auto* found =
      std::ranges::find(kinds, in.peek().text, &std::pair<std::string_view, Filter::Kind>::first);
  if (found == kinds.end()) in.fail("a filter such as min, max, range, forall or count");
  in.take();
  in.expect(",");
  const std::size_t comma = find_outside_brackets(in.rest, ",");
  return {found->second, text_of(in.rest.first(comma)),
          comma == in.rest.size() ? "true" : text_of(in.rest.subspan(comma + 1))};
}

/// Takes PRISM's older filter, `{states}{min}`, from the end of a path.
std::optional<Filter> take_older_filter(Tokens& path) {
  bool has_min = false;
  bool has_max = false;
  for (; !path.empty() && path.back().text == "}";) {
    const auto opening = std::ranges::find(path.rbegin(), path.rend(), "{", &Token::text);
    if (opening == path.rend()) break;
    const std::size_t start = path.rend() - opening;
    const std::string inside = text_of(path.subspan(start, path.size() - 1 - start));
    path = path.first(start - 1);
    has_min = has_min || inside == "min";
    has_max = has_max || inside == "max";
    if (inside == "min" || inside == "max") continue;
    using enum Filter::Kind;
    return Filter{has_min ? (has_max ? Range : Min) : (has_max ? Max : Unstated), "", inside};
  }
  if (has_min || has_max) throw Error("a filter needs its states, as in {\"init\"}{max}");
  return std::nullopt;
}

class QueryParser {
 public:
  explicit QueryParser(Cursor& in) : in_(in) {}

  Operator parse() {
    const Tokens start = in_.rest;
    if (in_.accept("<<")) read_coalition();
    std::size_t brackets = 0;
    while (in_.accept("(")) ++brackets;
    read_measure();
    in_.expect("[");
    const std::size_t path_start = start.size() - in_.rest.size();
    Tokens path = take_before(in_, "]");
    for (std::size_t i = 0; i < brackets; ++i) {
      if (!in_.accept(")")) refuse_feature("multi-objective properties");
    }
    if (std::optional<Filter> filter = take_older_filter(path)) {
      filter->values =
          text_of(start.first(path_start + path.size())) + ']' + std::string(brackets, ')');
      return *filter;
    }
    read_path(path, query_);
    query_.text = text_of(start.first(start.size() - in_.rest.size()));
    return query_;
  }

 private:
  void read_coalition() {
    std::vector<std::string>& players = query_.coalition.emplace();
    while (!in_.accept(">>")) {
      if (in_.accept(":")) refuse_feature("equilibria between coalitions");
      if (!players.empty() && !in_.accept(",")) in_.fail("',' or '>>'");
      if (in_.rest.empty() || (in_.peek().type == Token::Type::Symbol && in_.peek().text != "*")) {
        in_.fail("a player");
      }
      const Token& player = in_.take();
      players.push_back(player.type == Token::Type::Label ? label_name(player)
                                                          : std::string(player.text));
    }
  }

  void read_measure() {
    refuse_other_operator(in_.peek());
    if (!is_measure(in_.peek())) in_.fail("P, Pmax or Pmin, or the same with R or T");
    const std::string_view word = in_.take().text;
    if (word[0] == 'R') query_.objective = {.structure = take_reward_name(in_)};
    if (word[0] == 'T') query_.objective = {.structure = std::nullopt};
    std::string_view direction = word.substr(1);
    if (direction.empty() && in_.peek().is_one_of({"max", "min"})) direction = in_.take().text;
    query_.direction = direction.empty()    ? Query::Direction::Unstated
                       : direction == "max" ? Query::Direction::Max
                                            : Query::Direction::Min;
    if (in_.accept("=")) return in_.expect("?");
    using enum Threshold::Relation;
    for (const auto& [symbol, relation] :
         {std::pair{"<", Below}, {"<=", AtMost}, {">=", AtLeast}, {">", Above}}) {
      if (!in_.accept(symbol)) continue;
      const std::string bound = take_expression(in_);
      if (has_names(bound)) query_.bound = bound;
      query_.threshold = {
          relation, has_names(bound) ? Rational() : threshold_bound({}, bound, !query_.objective)};
      return;
    }
    in_.fail("'=?' or a threshold such as '>=0.5'");
  }

  Cursor& in_;
  RewardQuery query_;
};

language::Expr nested_operator(Cursor& in) {
  const Tokens start = in.rest;
  if (!starts_operator(start)) return nullptr;
  take_operator(in);
  return language::make(
      {.op = language::Op::Nested, .text = text_of(start.first(start.size() - in.rest.size()))});
}

}  // namespace

bool starts_operator(Tokens tokens) {
  const Cursor in(tokens);
  const Token& first = in.peek();
  const Token& next = in.peek(1);
  if (first.text == "<<" || (first.text == "[" && next.text == "[")) return true;
  if (first.is_one_of({"filter", "multi", "multilex", "quantile"})) return next.text == "(";
  if (first.is_one_of({"E", "A"})) return next.text == "[";
  if (!is_measure(first) && !is_long_run(first)) return false;
  const std::size_t name_length = next.text == "{" ? 3 : 0;
  const Token& after = in.peek(1 + name_length);
  if (after.text == "=") return in.peek(2 + name_length).text == "?";
  if (after.is_one_of({"<", "<=", ">=", ">"})) return has_path(tokens.subspan(2 + name_length));
  return name_length > 0 || after.is_one_of({"[", "max", "min"});
}

Operator take_operator(Cursor& in) {
  if (in.accept("filter")) return take_filter(in);
  return QueryParser(in).parse();
}

std::optional<Operator> as_operator(std::string_view text) {
  const std::vector<Token> tokens = language::tokens_of(text);
  Cursor in(without_outer_brackets(tokens), property_advice);
  if (!starts_operator(in.rest)) return std::nullopt;
  Operator found = take_operator(in);
  if (!in.rest.empty()) return std::nullopt;
  return found;
}

language::Expr parse_formula(std::string_view text) {
  const std::vector<Token> tokens = language::tokens_of(text);
  const bool is_state_formula = std::ranges::count(tokens, "[", &Token::text) == 0 &&
                                (tokens.size() < 2 || !tokens[0].is_one_of({"F", "G"}));
  Cursor in(tokens, is_state_formula ? "" : property_advice);
  language::Expr formula = language::parse_expression(in, nested_operator);
  if (in.peek().text == ";") {
    throw Error("these are several properties; 'ssg verify' answers more than one");
  }
  if (!in.rest.empty()) in.fail("an operator");
  return formula;
}

std::string bare_property(std::string_view text) {
  const std::vector<Token> all = language::tokens_of(text);
  Tokens tokens = all;
  if (tokens.size() > 2 && tokens[0].type == Token::Type::Label && tokens[1].text == ":") {
    tokens = tokens.subspan(2);
  }
  if (!tokens.empty() && tokens.back().text == ";") tokens = tokens.first(tokens.size() - 1);
  return text_of(tokens);
}

std::string without_printing(std::string_view text) {
  std::string bare = bare_property(text);
  const std::optional<Operator> found = as_operator(bare);
  const Filter* filter = found ? std::get_if<Filter>(&*found) : nullptr;
  using enum Filter::Kind;
  const bool only_prints =
      filter != nullptr && (filter->kind == Print || filter->kind == PrintAll ||
                            filter->kind == Store || filter->kind == Each);
  return only_prints ? filter->values : bare;
}

void refuse_feature(std::string_view what) {
  throw Error(fmt::format("{} are not supported", what));
}

}  // namespace ssg
