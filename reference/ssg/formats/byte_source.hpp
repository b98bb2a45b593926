// From a file as it was saved to a stream of UTF-8: the one place that unzips and decodes.
#pragma once

#include <functional>
#include <string>

namespace ssg {

/// Each call appends the next block of bytes. At the end it appends nothing and returns false.
using ByteSource = std::function<bool(std::string&)>;

/// `-` is standard input.
ByteSource file_bytes(const std::string& path);

ByteSource text_bytes(std::string text);

/// Unzips gzip and xz, converts UTF-16 and drops a byte-order mark, as the first bytes call for.
ByteSource decoded(ByteSource source);

}  // namespace ssg
