// A JSON text as a tree that knows its lines, and has its numbers as they are written.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace ssg::language::jani {

/// Each accessor throws a `SourceError` if the value is not what it needs.
struct Json {
  enum class Kind { Null, Truth, Number, Text, List, Object };

  Kind kind;
  std::size_t line;
  /// Of a truth, a number or a text.
  std::string text{};
  /// Its key, if it is in an object.
  std::string key{};
  std::vector<const Json*> items{};

  /// Null if the object lacks the key.
  [[nodiscard]] const Json* find(std::string_view wanted) const;
  const Json& operator[](std::string_view wanted) const;
  /// The items of the list with this key. A missing list is empty.
  [[nodiscard]] const std::vector<const Json*>& list(std::string_view wanted) const;
  [[nodiscard]] const std::string& string() const;
  [[nodiscard]] bool flag(std::string_view wanted) const;

  [[noreturn]] void fail(const std::string& cause) const;
};

/// The first is the root. They are kept side by side, so that no depth can use up the stack.
std::deque<Json> parse_json(std::string_view text);

}  // namespace ssg::language::jani
