// The words of a property, in PRISM's syntax.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ssg {

struct Token {
  enum class Type { Name, Number, Label, Symbol };

  Type type;
  /// A part of the text that was split. A label has its quotes.
  std::string_view text;
};

/// Blanks and `//` comments are dropped. Any character that starts nothing else is a symbol.
std::vector<Token> tokens_of(std::string_view text);

/// The name of a label, without its quotes.
std::string label_name(const Token& label);

}  // namespace ssg
