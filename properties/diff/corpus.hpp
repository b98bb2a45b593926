// `--corpus DIR`: games from files.
#pragma once

#include <filesystem>
#include <vector>

#include "properties/diff/subject.hpp"
#include "reference/program/program.hpp"

namespace ssg::diff {

/// The games, models and problems under `folder`, gzipped or not, in order. Models in the PRISM
/// language or JANI count only if there is nothing else. Throws an `Error` if there is none.
std::vector<std::filesystem::path> corpus_files(const std::filesystem::path& folder);

/// Nothing if the game is outside the class. The flags apply to models only.
std::optional<Subject> corpus_subject(const std::filesystem::path& file,
                                      const cli::GameArguments& flags, const GameClass& games);

}  // namespace ssg::diff
