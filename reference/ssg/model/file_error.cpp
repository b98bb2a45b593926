#include "ssg/model/file_error.hpp"

#include <fmt/format.h>

#include "ssg/game/text.hpp"

namespace ssg {

FileError::FileError(std::string_view file, std::size_t line, std::string_view cause)
    : Error(line == 0 ? fmt::format("{}: {}", printable_path(file), cause)
                      : fmt::format("{}:{}: {}", printable_path(file), line, cause)) {}

}  // namespace ssg
