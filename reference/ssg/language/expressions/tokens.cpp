#include "ssg/language/expressions/tokens.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/source_error.hpp"

namespace ssg::language {
namespace {

bool is_digit_at(std::string_view text, std::size_t i) {
  return i < text.size() && text[i] >= '0' && text[i] <= '9';
}

bool is_letter_at(std::string_view text, std::size_t i) {
  if (i >= text.size()) return false;
  const auto c = static_cast<unsigned char>(text[i]);
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c >= 0x80;
}

std::size_t number_length(std::string_view text) {
  std::size_t i = 0;
  // Two dots are those of a range, as in [0..5].
  while (is_digit_at(text, i) || (text.substr(i, 1) == "." && text.substr(i, 2) != "..")) ++i;
  if (i == text.size() || (text[i] != 'e' && text[i] != 'E')) return i;
  std::size_t end = i + 1;
  if (end < text.size() && (text[end] == '-' || text[end] == '+')) ++end;
  if (!is_digit_at(text, end)) return i;
  while (is_digit_at(text, end)) ++end;
  return end;
}

std::size_t label_length(std::string_view text, std::size_t line) {
  for (std::size_t i = 1; i < text.size(); i += text[i] == '\\' ? 2 : 1) {
    if (text[i] == '"') return i + 1;
    if (line > 0 && (text[i] == '\n' || text[i] == '\r')) break;
  }
  throw SourceError(line, "a label lacks its closing quote");
}

Token first_token(std::string_view text, std::size_t line) {
  const auto token = [&](Token::Type type, std::size_t length) {
    return Token{type, text.substr(0, length), line};
  };
  if (text.starts_with("\u201C") || text.starts_with("\u201D")) {
    throw SourceError(line, "a label has typographic quotes; write plain ones, as in \"goal\"");
  }
  if (text[0] == '"') return token(Token::Type::Label, label_length(text, line));
  if (is_digit_at(text, text[0] == '.' ? 1 : 0)) {
    return token(Token::Type::Number, number_length(text));
  }
  if (is_letter_at(text, 0)) {
    std::size_t length = 1;
    while (is_letter_at(text, length) || is_digit_at(text, length)) ++length;
    return token(Token::Type::Name, length);
  }
  for (const std::string_view symbol :
       {"<=>", "<<", ">>", "<=", ">=", "!=", "=>", "||", "->", ".."}) {
    if (text.starts_with(symbol)) return token(Token::Type::Symbol, symbol.size());
  }
  return token(Token::Type::Symbol, 1);
}

}  // namespace

bool Token::is_one_of(std::initializer_list<std::string_view> texts) const {
  return std::ranges::find(texts, text) != texts.end();
}

std::vector<Token> tokens_of(std::string_view text, std::size_t first_line) {
  std::vector<Token> tokens;
  for (std::size_t line = first_line; !text.empty();) {
    std::size_t length = 1;
    if (text[0] == '\n' || text[0] == '\r') {
      if (line > 0 && !text.starts_with("\r\n")) ++line;
    } else if (text.starts_with("//")) {
      length = std::min(text.size(), text.find_first_of("\r\n"));
    } else if (text[0] != ' ' && text[0] != '\t' && text[0] != '\f') {
      length = tokens.emplace_back(first_token(text, line)).text.size();
    }
    text.remove_prefix(length);
  }
  return tokens;
}

std::string label_name(const Token& label) {
  std::string name;
  for (std::size_t i = 1; i + 1 < label.text.size(); ++i) {
    if (label.text[i] == '\\') ++i;
    name += label.text[i];
  }
  return name;
}

std::string text_of(Tokens tokens) {
  std::string text;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (i > 0 && std::to_address(tokens[i - 1].text.end()) != tokens[i].text.data()) text += ' ';
    text += tokens[i].text;
  }
  return text;
}

std::size_t find_outside_brackets(Tokens tokens, std::string_view text) {
  std::ptrdiff_t depth = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (depth == 0 && tokens[i].text == text) return i;
    if (tokens[i].is_one_of({"(", "[", "<<"})) ++depth;
    if (tokens[i].is_one_of({")", "]", ">>"})) --depth;
  }
  return tokens.size();
}

Tokens without_outer_brackets(Tokens tokens) {
  for (std::size_t depth = 0; tokens.size() > 2 && tokens[0].text == "("; ++depth) {
    if (depth == deepest_expression) refuse_depth(tokens[0].line);
    if (find_outside_brackets(tokens.subspan(1), ")") != tokens.size() - 2) break;
    tokens = tokens.subspan(1, tokens.size() - 2);
  }
  return tokens;
}

Cursor::Cursor(Tokens tokens, std::string_view advice)
    : rest(tokens),
      end_{Token::Type::End, "", tokens.empty() ? 0 : tokens.back().line},
      advice_(advice) {}

const Token& Cursor::take() {
  const Token& token = peek();
  if (!rest.empty()) rest = rest.subspan(1);
  return token;
}

bool Cursor::accept(std::string_view text) {
  if (peek().text != text) return false;
  take();
  return true;
}

void Cursor::expect(std::string_view text) {
  if (!accept(text)) fail(fmt::format("'{}'", text));
}

void Cursor::fail(std::string_view wanted) const {
  const std::string found = rest.empty() ? "the end" : fmt::format("'{}'", printable(peek().text));
  throw SourceError(peek().line,
                    fmt::format("expected {}, and found {}{}", wanted, found, advice_));
}

}  // namespace ssg::language
