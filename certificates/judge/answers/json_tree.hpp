// JSON with its numbers as they were written, since a double would round them, and with the line
// of each value, for messages.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "certificates/judge/printed.hpp"

namespace ssg {

struct JsonTree {
  enum class Type : std::uint8_t { Null, Scalar, List, Object };

  Type type = Type::Null;
  std::size_t line = 0;
  /// Of a member of an object.
  std::string key{};
  /// Of a number, a string, `true` or `false`.
  std::string text{};
  std::vector<JsonTree> items{};

  /// The first member that has one of these keys, or null.
  [[nodiscard]] const JsonTree* member(std::initializer_list<std::string_view> keys) const;
  /// `text`. Throws an `Error` if this is no scalar.
  [[nodiscard]] const std::string& scalar() const;
};

/// Whether it starts as a list or an object does.
bool looks_like_json(const Printed& printed);

/// Also takes the bare `NaN` and `Infinity` that Python writes.
JsonTree parse_json(const Printed& printed);

}  // namespace ssg
