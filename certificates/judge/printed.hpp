// What a solver printed, whole. Logs, JSON and tables do not follow the text rules of our own
// formats, so they are not read through `Input`.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "ssg/formats/input.hpp"

namespace ssg {

struct Printed {
  /// As UTF-8.
  std::string text;
  /// For messages.
  std::string name = "<text>";

  /// `-` is standard input. The file may be gzipped, or in UTF-16.
  static Printed open(const std::string& path);

  /// Runs `read`, and turns any `Error` from it into a `FileError` at this line, or at none for 0.
  template <typename Read>
  auto at_line(std::size_t line, Read read) const {
    try {
      return read();
    } catch (const FileError&) {
      throw;
    } catch (const Error& error) {
      throw FileError(name, line, error.what());
    }
  }

  /// Calls `read` with each line that is not blank, and its number, as `at_line` does.
  void each_line(const std::function<void(std::string_view, std::size_t)>& read) const;
};

/// Without the blanks at either end.
std::string_view trimmed(std::string_view text);

/// The parts between any of the separators, trimmed.
std::vector<std::string_view> split_trimmed(std::string_view text, std::string_view separators);

/// The parts between runs of blanks.
std::vector<std::string_view> words_of(std::string_view text);

/// If `text` starts with `prefix`, removes that and the blanks after it.
bool take_prefix(std::string_view& text, std::string_view prefix);

/// What follows the first `mark` in `text`, or nothing.
std::string_view text_after(std::string_view text, std::string_view mark);

inline bool has_text(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// Whether it starts as a number does.
bool looks_like_number(std::string_view text);

}  // namespace ssg
