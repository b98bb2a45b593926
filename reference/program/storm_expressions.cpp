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
    if (tokens[i].is_one_of({"(", "["})) ++depth;
    if (tokens[i].is_one_of({")", "]"})) --depth;
  }
  return places;
}

struct ExpressionLabeller {
  const Vocabulary& vocabulary;
  std::set<std::string> labels{};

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

  /// Past this, the reader of state formulas refuses the text.
  static constexpr int deepest = 1000;

  static std::string joined(Tokens tokens) {
    std::string text;
    for (const Token& token : tokens) text.append(text.empty() ? "" : " ").append(token.text);
    return text;
  }

  std::string condition(Tokens tokens) {
    const bool is_ours = std::ranges::any_of(tokens, [&](const Token& token) {
      return token.type == Token::Type::Label || token.is_one_of({"[", "filter"}) ||
             vocabulary.names.contains(std::string(token.text));
    });
    const std::string text = joined(tokens);
    if (is_ours || text == "true" || text == "false") return text_of(tokens);
    return label_formula(*labels.insert("(" + text + ")").first);
  }
};

}  // namespace

std::set<std::string> label_expressions(const Needs& needs, Vocabulary& vocabulary) {
  ExpressionLabeller labeller{vocabulary};
  std::map<std::string, std::string> rewritten;
  for (const std::string& condition : needs.conditions) {
    rewritten[condition] = labeller.rewrite(tokens_of(condition));
  }
  vocabulary.from_storm = std::move(rewritten);
  return std::move(labeller.labels);
}

}  // namespace ssg::cli
