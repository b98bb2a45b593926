// Storm gets no connective outside brackets, since it ranks some of them unlike PRISM.
#include "reference/program/storm_expressions.hpp"

#include <algorithm>

#include "ssg/language/expressions/tokens.hpp"

namespace ssg::cli {
namespace {

using language::Token;
using language::Tokens;
using language::tokens_of;

/// The places of the tokens that no bracket holds. Of a bracket, only the opening one is listed.
std::vector<std::size_t> outermost(Tokens tokens) {
  std::vector<std::size_t> places;
  int depth = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (depth == 0) places.push_back(i);
    depth += static_cast<int>(tokens[i].text == "(") - static_cast<int>(tokens[i].text == ")");
  }
  return places;
}

class ExpressionLabeller {
 public:
  std::vector<std::string> labels;

  std::string rewrite(Tokens tokens, int depth = 0) {
    if (tokens.empty() || depth > deepest) return joined(tokens);
    const std::vector<std::size_t> places = outermost(tokens);
    if (std::ranges::any_of(places, [&](std::size_t i) { return tokens[i].text == "?"; })) {
      return condition(tokens);
    }
    std::string text;
    std::size_t start = 0;
    for (const std::size_t i : places) {
      const std::string_view symbol = tokens[i].text;
      if (symbol != "&" && symbol != "|" && symbol != "=>" && symbol != "<=>") continue;
      text.append(rewrite(tokens.subspan(start, i - start), depth + 1)).append(symbol);
      start = i + 1;
    }
    if (start > 0) return text + rewrite(tokens.subspan(start), depth + 1);
    if (tokens[0].text == "!") return "!" + rewrite(tokens.subspan(1), depth + 1);
    if (places.size() == 1 && tokens[0].text == "(" && tokens.back().text == ")") {
      return "(" + rewrite(tokens.subspan(1, tokens.size() - 2), depth + 1) + ")";
    }
    return condition(tokens);
  }

 private:
  /// Past this, the reader of state formulas refuses the text.
  static constexpr int deepest = 1000;

  static std::string joined(Tokens tokens) {
    std::string text;
    for (const Token& token : tokens) text.append(text.empty() ? "" : " ").append(token.text);
    return text;
  }

  std::string condition(Tokens tokens) {
    std::string text = joined(tokens);
    const bool has_label = std::ranges::count(tokens, Token::Type::Label, &Token::type) > 0;
    if (has_label || text == "true" || text == "false") return text;
    return label_formula(labels.emplace_back("(" + text + ")"));
  }
};

}  // namespace

std::vector<std::string> label_expressions(Query& query) {
  ExpressionLabeller labeller;
  query.left = labeller.rewrite(tokens_of(query.left));
  query.right = labeller.rewrite(tokens_of(query.right));
  return std::move(labeller.labels);
}

}  // namespace ssg::cli
