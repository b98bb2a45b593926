// The game format of certificates/SPECIFICATION.md.
#pragma once

#include <iosfwd>
#include <string>

#include "ssg/formats/input.hpp"
#include "ssg/game/game.hpp"

namespace ssg {

Game read_native(Input& input);

/// The game whose file holds `text`.
Game parse_game(std::string text);

void write_native(std::ostream& out, const Game& game);

/// The text of the game's file.
std::string to_string(const Game& game);

}  // namespace ssg
