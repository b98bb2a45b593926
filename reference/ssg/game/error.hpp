// What the library throws. It never prints and never exits.
#pragma once

#include <stdexcept>

namespace ssg {

/// Bad input, a file that cannot be read or written, or input past a limit. The message is one
/// line, ready to show.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace ssg
