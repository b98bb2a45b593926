// What tells the two versions of our formats apart.
#pragma once

#include "ssg/formats/detect.hpp"

namespace ssg {

/// As `read_header`, but it also takes version 2. Returns the version.
int read_version(Input& input, Content wanted);

/// Whether the line is `rank NAME N`.
bool is_rank_line(std::span<const std::string_view> words);

}  // namespace ssg
