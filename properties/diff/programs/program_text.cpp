#include "properties/diff/programs/program_text.hpp"

#include "ssg/formats/model_file.hpp"
#include "ssg/language/expressions/tokens.hpp"

namespace ssg::diff {
namespace {

/// Whether the same words stand on both sides of the `..` at `dots`.
bool has_one_value(language::Tokens tokens, std::size_t dots) {
  std::string low;
  std::string high;
  for (std::size_t i = dots; i-- > 0 && tokens[i].text != "[";) low.insert(0, tokens[i].text);
  for (std::size_t i = dots + 1; i < tokens.size() && tokens[i].text != "]"; ++i)
    high += tokens[i].text;
  return low == high || (low == "-0" && high == "0");
}

}  // namespace

RewardModel model_of(const ProgramText& program) {
  const auto limit = [](std::size_t states) {
    if (states > 10'000) throw Error("the program has too many states");
  };
  RewardModel model =
      build_source(program.text, "model.prism", {.as_written = true}, limit, WantedRewards(1));
  if (model.type != program.type) throw Error("the program and its property differ in their type");
  return model;
}

std::set<std::string> constructs_of(const ProgramText& program) {
  using language::Token;
  const std::vector<Token> tokens = language::tokens_of(program.text);
  std::set<std::string> constructs;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.is_one_of({"mod", "pow", "^", "log", "floor", "ceil", "round", "/", "?", "=>", "<=>",
                         "const", "formula", "endinit"})) {
      constructs.emplace(token.text);
    } else if (token.type == Token::Type::Number && !is_digits(token.text)) {
      constructs.emplace("decimal");
    } else if (i >= 2 && token.text == "=" && tokens[i - 2].text == "module") {
      constructs.emplace("renaming");
    } else if (token.text == ".." && has_one_value(tokens, i)) {
      constructs.emplace("one-value-range");
    }
  }
  return constructs;
}

}  // namespace ssg::diff
