// One game, asked about in two ways.
#pragma once

#include "ssg/formats/native.hpp"
#include "ssg/question/question.hpp"

namespace ssg::test {

/// As for `F`: the user's terms are the game's.
inline Question reaching(const std::string& game) { return GameFile{parse_game(game)}; }

/// As for `G`: the user wants to stay away from what the game's MAX wants to reach.
inline Question avoiding(const std::string& game) {
  return GameFile{.game = parse_game(game), .complemented = true};
}

}  // namespace ssg::test
