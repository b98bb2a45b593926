#include "properties/diff/subject.hpp"

#include <fmt/format.h>

#include "properties/diff/games/game_mix.hpp"
#include "properties/diff/models/problem_mix.hpp"
#include "properties/diff/models/problem_steps.hpp"
#include "properties/diff/programs/program_mix.hpp"
#include "properties/diff/programs/program_steps.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/properties/generators/draw.hpp"
#include "ssg/properties/generators/shrink.hpp"

namespace ssg::diff {
namespace {

using Steps = std::vector<std::function<std::optional<Subject>()>>;

/// For a solver of games, a path stands for the game that answers it on a model.
RewardGame game_of_a_problem(const GameClass& games, std::uint64_t seed, std::uint64_t number) {
  GameClass models = games;
  models.models.emplace();
  for (;; seed = generators::case_seed(seed, number)) {
    Question question = question_of(mixed_problem(models, seed, number));
    if (auto fitted = games.fitted({std::move(question.game), std::move(question.rewards)}))
      return std::move(*fitted);
  }
}

Steps steps_from(const RewardGame& game, const GameClass& games) {
  const auto before = std::make_shared<const RewardGame>(game);
  Steps steps;
  for (auto& step : generators::shrink_steps(game.game)) {
    steps.emplace_back([&games, before, step = std::move(step)]() -> std::optional<Subject> {
      return games.fitted(with_rewards_of(*before, step().game));
    });
  }
  for (const Vertex x : game.game.vertices()) {
    for (const Rational& reward : simpler_rewards(game.rewards[x])) {
      steps.emplace_back([&games, before, x, reward]() -> std::optional<Subject> {
        Values rewards;
        for (const Vertex y : before->game.vertices())
          rewards.push_back(y == x ? reward : before->rewards[y]);
        return games.fitted({before->game, Rewards(std::move(rewards), before->rewards.endless())});
      });
    }
  }
  return steps;
}

/// For a problem or a program.
template <typename Form>
Steps steps_from(const Form& model, const GameClass& games) {
  Steps steps;
  for (auto& step : shrink_steps(model)) {
    steps.emplace_back([&games, step = std::move(step)]() -> std::optional<Subject> {
      Subject simpler = step();
      if (size_of(simpler) < 2 || !games.contains(std::get<Form>(simpler))) return std::nullopt;
      return simpler;
    });
  }
  return steps;
}

/// Of a problem or a program.
std::string source_of(const Subject& subject) {
  const Problem* const problem = std::get_if<Problem>(&subject);
  return problem != nullptr ? text_of(*problem) : std::get<ProgramText>(subject).text;
}

}  // namespace

const Objective* objective_of(const Subject& subject) {
  if (const Problem* const problem = std::get_if<Problem>(&subject)) return problem;
  return std::get_if<ProgramText>(&subject);
}

bool asks_strategy(const Subject& subject) {
  const Problem* const problem = std::get_if<Problem>(&subject);
  return problem != nullptr && problem->asks_strategy;
}

std::size_t size_of(const Subject& subject) {
  if (const RewardGame* const game = std::get_if<RewardGame>(&subject)) return game->game.size();
  if (const Problem* const problem = std::get_if<Problem>(&subject)) return problem->states.size();
  return std::ranges::count(std::get<ProgramText>(subject).text, '\n');
}

std::string_view size_word(const Subject& subject) {
  return std::array{"vertices", "states", "lines"}.at(subject.index());
}

std::string listing_of(const Subject& subject) {
  if (const RewardGame* const game = std::get_if<RewardGame>(&subject))
    return with_rewards::to_string(game->game, game->rewards);
  return fmt::format("{}// {}{}\n", source_of(subject), property_of(*objective_of(subject)),
                     asks_strategy(subject) ? ", with a strategy" : "");
}

Subject mixed_subject(const GameClass& games, std::uint64_t seed, std::uint64_t number) {
  if (games.models && games.models->programs) return mixed_program(games, seed, number);
  if (games.models) return mixed_problem(games, seed, number);
  if (!games.paths.empty()) return game_of_a_problem(games, seed, number);
  return RewardGame{mixed_game(games, seed, number)};
}

Subject trial_subject(const GameClass& games) {
  if (!games.models) return RewardGame{trial_game(games)};
  Problem problem = trial_problem(games);
  if (games.models->programs) return ProgramText{problem, text_of(problem)};
  return problem;
}

Steps simpler_subjects(const Subject& subject, const GameClass& games) {
  return std::visit([&](const auto& one) { return steps_from(one, games); }, subject);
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
  if (const RewardGame* const game = std::get_if<RewardGame>(&subject)) {
    with_rewards::write_game(path, game->game, game->rewards, format);
    return with_rewards::read_game(path, {.target = format == Format::Prism ? "goal" : ""});
  }
  const Problem* const problem = std::get_if<Problem>(&subject);
  if (format == Format::PrismLanguage) {
    write_file(path, [&](std::ostream& out) { out << source_of(subject); });
  } else {
    const RewardModel model = model_of(std::get<Problem>(subject));
    with_rewards::write_model(path, model, model.rewards[0], format);
  }
  return problem != nullptr ? question_of(*problem) : question_of(std::get<ProgramText>(subject));
}

}  // namespace ssg::diff
