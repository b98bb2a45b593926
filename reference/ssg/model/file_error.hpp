// An error in a file, or in a model that came from one.
#pragma once

#include <string_view>

#include "ssg/game/error.hpp"

namespace ssg {

/// An error whose message starts with `FILE:LINE: `, or with `FILE: ` if no line is at fault.
class FileError : public Error {
 public:
  FileError(std::string_view file, std::size_t line, std::string_view cause);
};

}  // namespace ssg
