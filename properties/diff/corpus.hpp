// `--corpus DIR`: games from files.
#pragma once

#include <filesystem>
#include <vector>

#include "properties/diff/game_class.hpp"

namespace ssg::diff {

/// The `.ssg` and `.tra` files under `folder`, gzipped or not, in order. Throws an `Error` if there
/// is none.
std::vector<std::filesystem::path> corpus_files(const std::filesystem::path& folder);

/// Nothing if the game is outside the class. `prism` applies to `.tra` files only.
std::optional<Game> corpus_game(const std::filesystem::path& file, const PrismOptions& prism,
                                const GameClass& games);

}  // namespace ssg::diff
