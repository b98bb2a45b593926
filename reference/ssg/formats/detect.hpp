// What a file is, by its first line: to pick a reader, and to name the slip if it is the wrong
// file.
#pragma once

#include <string_view>

#include "ssg/formats/input.hpp"

namespace ssg {

enum class Content {
  Empty,
  NativeGame,
  HeadlessGame,
  Certificate,
  RudichGame,
  PrismTransitions,
  PrismLabels,
  PrismModel,
  Unknown,
  Drn,
  Umb,
  /// Storm's or MRMC's.
  ExplicitTransitions
};

/// Looks at the next line, and leaves it unread.
Content detect(Input& input);

/// Whether it is the export of a model.
bool is_model(Content content);

/// Throws an error that says what the file holds in place of `wanted`, and what to do.
[[noreturn]] void refuse_content(Input& input, std::string_view wanted);

/// Reads the line `ssg 1` for a `NativeGame`, or `ssg-certificate 1` for a `Certificate`.
void read_header(Input& input, Content wanted);

}  // namespace ssg
