#include "ssg/formats/bytes/words.hpp"

#include <fmt/format.h>

#include "ssg/game/error.hpp"

namespace ssg {

void check_claim(std::string_view what, std::optional<std::size_t> claimed, std::size_t found) {
  if (!claimed || claimed == found) return;
  throw Error(fmt::format("the header claims {} {}, and the file has {}{}", *claimed, what, found,
                          found < *claimed ? "; is it cut short?" : ""));
}

}  // namespace ssg
