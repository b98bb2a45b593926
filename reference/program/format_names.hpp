// The formats that a game can be written in, by the names that users give them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ssg/formats/game_file.hpp"

namespace ssg::cli {

std::vector<std::string> output_format_names();

/// The format of this name. Without a name: the one that the path's extension tells, or else the
/// native one.
Format output_format(std::string_view path, std::string_view name);

}  // namespace ssg::cli
