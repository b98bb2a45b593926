// The words of a model or a property, in PRISM's syntax.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ssg::language {

struct Token {
  enum class Type { Name, Number, Label, Symbol, End };

  Type type;
  /// A part of the text that was split. A label has its quotes.
  std::string_view text;
  std::size_t line;

  [[nodiscard]] bool is_one_of(std::initializer_list<std::string_view> texts) const;
};

using Tokens = std::span<const Token>;

/// Blanks and `//` comments are dropped. Any character that starts nothing else is a symbol. If
/// `first_line` is 0, lines are not counted.
std::vector<Token> tokens_of(std::string_view text, std::size_t first_line = 0);

/// The name of a label, without its quotes.
std::string label_name(const Token& label);

/// The text of some tokens, on one line and without comments.
std::string text_of(Tokens tokens);

/// The index of the first token outside all brackets that has this text, or else the size.
std::size_t find_outside_brackets(Tokens tokens, std::string_view text);

Tokens without_outer_brackets(Tokens tokens);

/// Reads tokens from the front.
class Cursor {
 public:
  /// `advice` is added to each complaint.
  explicit Cursor(Tokens tokens, std::string_view advice = "");

  /// Past the last one, a token of the type `End`.
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return ahead < rest.size() ? rest[ahead] : end_;
  }
  const Token& take();
  /// Takes the next token if it has this text.
  bool accept(std::string_view text);
  void expect(std::string_view text);
  [[noreturn]] void fail(std::string_view wanted) const;

  Tokens rest;

 private:
  Token end_;
  std::string_view advice_;
};

}  // namespace ssg::language
