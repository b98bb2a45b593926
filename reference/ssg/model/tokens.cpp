#include "ssg/model/tokens.hpp"

#include <algorithm>

#include "ssg/game/error.hpp"

namespace ssg {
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
  while (is_digit_at(text, i) || (i < text.size() && text[i] == '.')) ++i;
  if (i == text.size() || (text[i] != 'e' && text[i] != 'E')) return i;
  std::size_t end = i + 1;
  if (end < text.size() && (text[end] == '-' || text[end] == '+')) ++end;
  if (!is_digit_at(text, end)) return i;
  while (is_digit_at(text, end)) ++end;
  return end;
}

std::size_t label_length(std::string_view text) {
  for (std::size_t i = 1; i < text.size(); i += text[i] == '\\' ? 2 : 1) {
    if (text[i] == '"') return i + 1;
  }
  throw Error("a label lacks its closing quote");
}

Token first_token(std::string_view text) {
  if (text.starts_with("\u201C") || text.starts_with("\u201D")) {
    throw Error("a label has typographic quotes; write plain ones, as in \"goal\"");
  }
  if (text[0] == '"') return {Token::Type::Label, text.substr(0, label_length(text))};
  if (is_digit_at(text, text[0] == '.' ? 1 : 0)) {
    return {Token::Type::Number, text.substr(0, number_length(text))};
  }
  if (is_letter_at(text, 0)) {
    std::size_t length = 1;
    while (is_letter_at(text, length) || is_digit_at(text, length)) ++length;
    return {Token::Type::Name, text.substr(0, length)};
  }
  for (const std::string_view symbol : {"<=>", "<<", ">>", "<=", ">=", "!=", "=>", "||"}) {
    if (text.starts_with(symbol)) return {Token::Type::Symbol, text.substr(0, symbol.size())};
  }
  return {Token::Type::Symbol, text.substr(0, 1)};
}

}  // namespace

std::vector<Token> tokens_of(std::string_view text) {
  std::vector<Token> tokens;
  while (true) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r\n")));
    if (text.empty()) return tokens;
    if (text.starts_with("//")) {
      text.remove_prefix(std::min(text.size(), text.find('\n')));
    } else {
      tokens.push_back(first_token(text));
      text.remove_prefix(tokens.back().text.size());
    }
  }
}

std::string label_name(const Token& label) {
  std::string name;
  for (std::size_t i = 1; i + 1 < label.text.size(); ++i) {
    if (label.text[i] == '\\') ++i;
    name += label.text[i];
  }
  return name;
}

}  // namespace ssg
