// A recursive descent that builds no tree: each part of the formula is worked out at once, for all
// states together.
#include "ssg/model/state_formula.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <optional>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/tokens.hpp"

namespace ssg {
namespace {

/// The value of a part of the formula in each state. A truth is 0 or 1.
struct Term {
  bool is_truth = false;
  std::vector<Rational> values;
  /// For each state, an index in `values`. Empty for a constant.
  std::vector<std::uint32_t> codes{};

  const Rational& operator[](Vertex state) const {
    return values[codes.empty() ? 0 : codes[state]];
  }
};

struct BinaryOperator {
  enum class Takes { Truths, Numbers, Either };

  std::string_view symbol;
  int tightness;
  Takes takes;
  bool gives_truth;
  Rational (*apply)(const Rational&, const Rational&);
};

constexpr int negation_tightness = 4;
constexpr int minus_tightness = 9;

const BinaryOperator* find_operator(std::string_view symbol) {
  using enum BinaryOperator::Takes;
  using In = const Rational&;
  static constexpr std::array<BinaryOperator, 14> operators{{
      {"=>", 0, Truths, true, [](In a, In b) { return Rational(a <= b ? 1 : 0); }},
      {"<=>", 1, Truths, true, [](In a, In b) { return Rational(a == b ? 1 : 0); }},
      {"|", 2, Truths, true, [](In a, In b) { return std::max(a, b); }},
      {"&", 3, Truths, true, [](In a, In b) { return std::min(a, b); }},
      {"=", 5, Either, true, [](In a, In b) { return Rational(a == b ? 1 : 0); }},
      {"!=", 5, Either, true, [](In a, In b) { return Rational(a != b ? 1 : 0); }},
      {"<", 6, Numbers, true, [](In a, In b) { return Rational(a < b ? 1 : 0); }},
      {"<=", 6, Numbers, true, [](In a, In b) { return Rational(a <= b ? 1 : 0); }},
      {">=", 6, Numbers, true, [](In a, In b) { return Rational(a >= b ? 1 : 0); }},
      {">", 6, Numbers, true, [](In a, In b) { return Rational(a > b ? 1 : 0); }},
      {"+", 7, Numbers, false, [](In a, In b) { return a + b; }},
      {"-", 7, Numbers, false, [](In a, In b) { return a - b; }},
      {"*", 8, Numbers, false, [](In a, In b) { return a * b; }},
      {"/", 8, Numbers, false, [](In a, In b) { return a / b; }},
  }};
  const auto* found = std::ranges::find(operators, symbol, &BinaryOperator::symbol);
  return found == operators.end() ? nullptr : found;
}

class FormulaEvaluator {
 public:
  FormulaEvaluator(const Model& model, std::span<const Token> tokens)
      : model_(model), states_(model.transitions.states()), rest_(tokens) {}

  VertexSet evaluate() {
    const Term term = expression(0);
    if (!rest_.empty()) throw Error(fmt::format("unexpected '{}'", printable(rest_[0].text)));
    if (!term.is_truth) throw Error("the formula is a number; compare it, as in s=7");
    VertexSet set(states_);
    for (Vertex state = 0; state < states_; ++state) {
      if (term[state] == 1) set.insert(state);
    }
    return set;
  }

 private:
  static constexpr int deepest = 200;

  Token take() {
    if (rest_.empty()) throw Error("the formula ends too soon");
    return std::exchange(rest_, rest_.subspan(1))[0];
  }

  /// Reads as far as the operators are at least so tight.
  Term expression(int tightness) {
    if (++depth_ > deepest) throw Error(fmt::format("the formula is over {} deep", deepest));
    Term left = operand();
    bool after_implication = false;
    while (!rest_.empty()) {
      const BinaryOperator* next = find_operator(rest_[0].text);
      if (next == nullptr || next->tightness < tightness) break;
      // Versions of PRISM differ on how they group these.
      if (take().text == "=>" && std::exchange(after_implication, true)) {
        throw Error("a => b => c needs brackets");
      }
      left = combine(*next, left, expression(next->tightness + 1));
    }
    --depth_;
    return left;
  }

  Term operand() {
    const Token token = take();
    if (token.type == Token::Type::Label) return label(label_name(token));
    if (token.type == Token::Type::Number) return {false, {parse_number(token.text)}};
    if (token.text == "true" || token.text == "false")
      return {true, {token.text[0] == 't' ? 1 : 0}};
    if (token.type == Token::Type::Name) return variable(token.text);
    if (token.text == "!" || token.text == "-") {
      const bool is_not = token.text == "!";
      Term term = expression(is_not ? negation_tightness : minus_tightness);
      if (term.is_truth != is_not) refuse_operands(token.text);
      for (Rational& value : term.values) value = (is_not ? 1 : 0) - value;
      return term;
    }
    if (token.text != "(") throw Error(fmt::format("unexpected '{}'", printable(token.text)));
    Term term = expression(0);
    if (const Token end = take(); end.text != ")") {
      throw Error(fmt::format("expected ')', and found '{}'", printable(end.text)));
    }
    return term;
  }

  [[noreturn]] static void refuse_operands(std::string_view symbol) {
    throw Error(fmt::format("'{}' is given a number for a truth, or a truth for a number", symbol));
  }

  [[nodiscard]] Term combine(const BinaryOperator& operation, const Term& a, const Term& b) const {
    using enum BinaryOperator::Takes;
    if (a.is_truth != b.is_truth || operation.takes == (a.is_truth ? Numbers : Truths)) {
      refuse_operands(operation.symbol);
    }
    Term result{operation.gives_truth, {}};
    std::map<Rational, std::uint32_t> codes;
    for (Vertex state = 0; state < states_; ++state) {
      if (operation.symbol == "/" && b[state] == 0) {
        throw Error(fmt::format("the formula divides by 0 in state {}", state));
      }
      const auto [entry, is_new] =
          codes.try_emplace(operation.apply(a[state], b[state]), result.values.size());
      if (is_new) result.values.push_back(entry->first);
      result.codes.push_back(entry->second);
    }
    return result;
  }

  [[nodiscard]] Term label(const std::string& name) const {
    const auto found = model_.labels.find(name);
    if (found == model_.labels.end()) {
      std::string known;
      for (const auto& entry : model_.labels) known += (known.empty() ? "" : ", ") + entry.first;
      throw Error(fmt::format("{}; the labels are {}",
                              name.empty() ? "a model needs --target LABEL or --property TEXT"
                                           : fmt::format("unknown label '{}'", printable(name)),
                              known.empty() ? "none" : printable(known, 2000)));
    }
    Term term{true, {0, 1}, std::vector<std::uint32_t>(states_)};
    for (const Vertex state : found->second) term.codes[state] = 1;
    return term;
  }

  [[noreturn]] void refuse_name(std::string_view name) const {
    const std::string shown = printable(name);
    if (!rest_.empty() && rest_[0].text == "(") {
      throw Error(fmt::format("functions such as {}(...) are not supported", shown));
    }
    if (model_.labels.contains(std::string(name))) {
      throw Error(fmt::format(
          "{0} is a label: write \"{0}\", and put the whole property in single quotes", shown));
    }
    if (model_.valuations.empty()) {
      throw Error(fmt::format(
          "'{}' is not a label in quotes, and the model has no variables; for PRISM, export them "
          "with '-explicit -exportmodel NAME.tra,lab,sta', or name the .sta file with --states",
          shown));
    }
    const std::string known = fmt::to_string(fmt::join(model_.valuations.variables(), ", "));
    throw Error(fmt::format(
        "unknown variable '{}'; the variables are {}, and an export keeps no constant or formula",
        shown, printable(known, 2000)));
  }

  [[nodiscard]] Term variable(std::string_view name) const {
    const Valuations& valuations = model_.valuations;
    const std::size_t index =
        std::ranges::find(valuations.variables(), name) - valuations.variables().begin();
    if (index == valuations.variables().size()) refuse_name(name);
    const auto is_truth = [](const std::string& text) { return text == "true" || text == "false"; };
    Term term{std::ranges::all_of(valuations.range(index), is_truth), {}};
    for (const std::string& text : valuations.range(index)) {
      try {
        term.values.push_back(term.is_truth ? Rational(text == "true" ? 1 : 0)
                                            : parse_number(text));
      } catch (const Error&) {
        throw Error(fmt::format("{} takes the value '{}', which cannot be compared",
                                printable(name), printable(text)));
      }
    }
    for (Vertex state = 0; state < states_; ++state) {
      term.codes.push_back(valuations.code(state, index));
    }
    return term;
  }

  const Model& model_;
  std::size_t states_;
  std::span<const Token> rest_;
  int depth_ = 0;
};

}  // namespace

VertexSet states_satisfying(const Model& model, std::string_view formula) {
  return FormulaEvaluator(model, tokens_of(formula)).evaluate();
}

}  // namespace ssg
