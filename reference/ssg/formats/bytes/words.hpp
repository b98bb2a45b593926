// Small steps that the readers of models share.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

namespace ssg {

/// Without the spaces and tabs at either end.
inline std::string_view trimmed(std::string_view text) {
  while (!text.empty() && (text.front() == ' ' || text.front() == '\t')) text.remove_prefix(1);
  while (!text.empty() && (text.back() == ' ' || text.back() == '\t')) text.remove_suffix(1);
  return text;
}

/// Takes all before the first `separator` off `text`, and drops the separator.
inline std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), part.size() + 1));
  return part;
}

/// Takes the first word off `text`. It is empty if there is none.
inline std::string_view take_word(std::string_view& text) {
  text = trimmed(text);
  const std::string_view word = text.substr(0, text.find_first_of(" \t"));
  text.remove_prefix(word.size());
  return word;
}

/// Throws an `Error` if a header claims another count than its file has.
void check_claim(std::string_view what, std::optional<std::size_t> claimed, std::size_t found);

}  // namespace ssg
