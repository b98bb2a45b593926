// What every parser must do, whatever bytes it is given.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include "ssg/formats/native.hpp"
#include "ssg/game/text.hpp"

namespace ssg::test {

inline std::pair<std::string, std::string> two_files(const std::string& bytes) {
  const std::size_t cut = bytes.find('\x01');
  return {bytes.substr(0, cut), cut == std::string::npos ? "" : bytes.substr(cut + 1)};
}

inline void require_printable(const std::string& message) {
  if (printable(message, SIZE_MAX) != message || message.size() > 10'000) {
    throw std::logic_error("an unprintable message: " + printable(message, 500));
  }
}

/// A refusal names the file, and is safe to print. Any other exception escapes.
template <typename Read>
bool reads(const std::string& text, Read read) {
  try {
    Input input = Input::from_text(text);
    read(input);
    return true;
  } catch (const FileError& error) {
    require_printable(error.what());
    return false;
  }
}

inline void require_round_trip(const Game& game) {
  if (parse_game(to_string(game)) != game) throw std::logic_error("the game changed on its way");
}

}  // namespace ssg::test
