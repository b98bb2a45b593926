// Which characters a word may hold, and how to show text that may hold others.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace ssg {

/// Throws an `Error` unless `word` is UTF-8 without control, blank or invisible characters.
void check_characters(std::string_view word);

/// `text`, safe for a terminal, JSON or XML: the bytes that `check_characters` refuses are written
/// as `\xNN`, spaces aside, and what is past `longest` bytes is cut off.
std::string printable(std::string_view text, std::size_t longest = 80);

/// As `printable`, with room for any path.
inline std::string printable_path(std::string_view path) { return printable(path, 4096); }

/// Whether `word` is `keyword`, which is in lower case, without regard to ASCII case.
bool is_keyword(std::string_view word, std::string_view keyword);

}  // namespace ssg
