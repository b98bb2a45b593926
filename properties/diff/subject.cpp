#include "properties/diff/subject.hpp"

#include <fmt/format.h>

#include "properties/diff/games/game_mix.hpp"
#include "properties/diff/models/problem_mix.hpp"
#include "properties/diff/models/problem_steps.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/properties/generators/shrink.hpp"

namespace ssg::diff {

std::size_t size_of(const Subject& subject) {
  const Game* const game = std::get_if<Game>(&subject);
  return game != nullptr ? game->size() : std::get<Problem>(subject).states.size();
}

std::string listing_of(const Subject& subject) {
  if (const Game* const game = std::get_if<Game>(&subject)) return ssg::to_string(*game);
  const auto& problem = std::get<Problem>(subject);
  return fmt::format("{}// {}{}\n", text_of(problem), property_of(problem),
                     problem.asks_strategy ? ", with a strategy" : "");
}

Subject mixed_subject(const GameClass& games, std::uint64_t seed, std::uint64_t number) {
  if (games.models) return mixed_problem(games, seed, number);
  return mixed_game(games, seed, number);
}

Subject trial_subject(const GameClass& games) {
  if (games.models) return trial_problem(games);
  return trial_game(games);
}

std::vector<std::function<std::optional<Subject>()>> simpler_subjects(const Subject& subject,
                                                                      const GameClass& games) {
  std::vector<std::function<std::optional<Subject>()>> steps;
  if (const Game* const game = std::get_if<Game>(&subject)) {
    for (auto& step : generators::shrink_steps(*game)) {
      steps.emplace_back([&games, step = std::move(step)]() -> std::optional<Subject> {
        return games.fitted(step().game);
      });
    }
    return steps;
  }
  for (auto& step : shrink_steps(std::get<Problem>(subject))) {
    steps.emplace_back([&games, step = std::move(step)]() -> std::optional<Subject> {
      Problem problem = step();
      if (problem.states.size() < 2 || !games.contains(problem)) return std::nullopt;
      return problem;
    });
  }
  return steps;
}

std::string_view format_name(Format format) {
  constexpr std::array names{"native", "rudich", "prism", "drn", "umb", "prism-language"};
  return names.at(static_cast<std::size_t>(format));
}

std::string_view format_extension(Format format) {
  constexpr std::array extensions{".ssg", ".ssg", ".tra", ".drn", ".umb", ".prism"};
  return extensions.at(static_cast<std::size_t>(format));
}

Question hand_over(const Subject& subject, Format format, const std::filesystem::path& stem) {
  const std::string path = stem.native() + std::string(format_extension(format));
  if (const Game* const game = std::get_if<Game>(&subject)) {
    write_game(path, *game, format);
    return read_game(path, {.target = format == Format::Prism ? "goal" : ""});
  }
  const auto& problem = std::get<Problem>(subject);
  if (format == Format::PrismLanguage) {
    write_file(path, [&](std::ostream& out) { out << text_of(problem); });
  } else {
    write_model(path, model_of(problem), format);
  }
  return question_of(problem);
}

}  // namespace ssg::diff
