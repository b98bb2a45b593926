#include "properties/diff/corpus.hpp"

#include "properties/diff/models/problem_file.hpp"
#include "properties/diff/models/problem_mix.hpp"
#include "reference/program/building.hpp"
#include "ssg/formats/detect.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/lemmas/denominators.hpp"

namespace ssg::diff {

std::vector<std::filesystem::path> corpus_files(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  std::vector<std::filesystem::path> sources;
  std::error_code error;
  for (std::filesystem::recursive_directory_iterator entry(folder, error), end; entry != end;
       entry.increment(error)) {
    const std::filesystem::path& path = entry->path();
    const std::filesystem::path type = (path.extension() == ".gz" ? path.stem() : path).extension();
    // A finding on a model is that one problem, in whatever other forms its folder has it.
    const std::filesystem::path problem = path.parent_path() / problem_file;
    std::error_code absent;
    if (std::filesystem::exists(problem, absent)
            ? path == problem
            : type == ".ssg" || type == ".tra" || type == ".drn" || type == ".umb") {
      files.push_back(path);
    } else if (type == ".prism" || type == ".pm" || type == ".nm" || type == ".jani") {
      sources.push_back(path);
    }
  }
  if (error) throw FileError(folder.native(), 0, "cannot be read as a folder: " + error.message());
  if (files.empty()) files = std::move(sources);
  if (files.empty()) throw FileError(folder.native(), 0, "the folder holds no game and no model");
  std::sort(files.begin(), files.end());
  return files;
}

std::optional<Subject> corpus_subject(const std::filesystem::path& file,
                                      const cli::GameArguments& flags, const GameClass& games) {
  const auto if_in_class = [&](auto subject) -> std::optional<Subject> {
    if (!games.contains(subject)) return std::nullopt;
    return subject;
  };
  if (file.extension() == ".json") {
    auto saved = read_problem(file);
    Problem* const problem = std::get_if<Problem>(&saved);
    if (!games.models) {
      return if_in_class(std::visit(
          [](const auto& one) {
            Question question = question_of(one);
            return RewardGame{std::move(question.game), std::move(question.rewards)};
          },
          saved));
    }
    if (problem != nullptr && !games.models->any_start) problem->starts_anywhere = false;
    if (problem != nullptr && !games.models->any_encoding) problem->encoding = {};
    return std::visit(if_in_class, saved);
  }
  Input input = Input::open(file);
  const bool is_source = is_model_source(input);
  PrismOptions options = is_source || is_model(detect(input)) ? flags.prism : PrismOptions{};
  if (!is_source) options.constants.clear();
  RewardGameFile read = cli::read_or_build_game(input, options, {flags.builder});
  RewardGame game{std::move(read.game), std::move(read.rewards)};
  if (!games.takes(game.rewards)) return std::nullopt;
  if (games.models) return if_in_class(problem_of(game, games));
  if (games.format == Format::Prism) game.game = as_q_ssg(game.game);
  return if_in_class(std::move(game));
}

}  // namespace ssg::diff
