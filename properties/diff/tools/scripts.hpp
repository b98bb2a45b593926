// The two scripts of this folder, as text. They are built into the program, so that it works
// wherever it is installed.
#pragma once

#include <string_view>

namespace ssg::diff {

extern const std::string_view prism_loop_java;
extern const std::string_view storm_check_py;

}  // namespace ssg::diff
