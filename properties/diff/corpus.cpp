#include "properties/diff/corpus.hpp"

#include "ssg/formats/detect.hpp"
#include "ssg/lemmas/denominators.hpp"

namespace ssg::diff {

std::vector<std::filesystem::path> corpus_files(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  std::error_code error;
  for (std::filesystem::recursive_directory_iterator entry(folder, error), end; entry != end;
       entry.increment(error)) {
    const std::filesystem::path& path = entry->path();
    const std::filesystem::path type = (path.extension() == ".gz" ? path.stem() : path).extension();
    if (type == ".ssg" || type == ".tra") files.push_back(path);
  }
  if (error) throw FileError(folder.native(), 0, "cannot be read as a folder: " + error.message());
  if (files.empty()) throw FileError(folder.native(), 0, "the folder holds no .ssg or .tra file");
  std::sort(files.begin(), files.end());
  return files;
}

std::optional<Game> corpus_game(const std::filesystem::path& file, const PrismOptions& prism,
                                const GameClass& games) {
  Input input = Input::open(file);
  const bool is_prism = detect(input) == Content::PrismTransitions;
  Game game = read_game(input, is_prism ? prism : PrismOptions{}).game;
  if (games.format == Format::Prism) game = as_q_ssg(game);
  return games.contains(game) ? std::optional(std::move(game)) : std::nullopt;
}

}  // namespace ssg::diff
