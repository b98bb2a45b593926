#include "reference/cli/commands.hpp"
#include "reference/program/format_names.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/formats/rudich.hpp"

namespace ssg::cli {
namespace {

bool keeps_its_numbers(const Game& game) {
  std::size_t index = 0;
  return std::ranges::all_of(rudich_order(game),
                             [&](Vertex x) { return game.name(x) == std::to_string(++index); });
}

}  // namespace

void save_game(const std::string& path, const Game& game, const Rewards& rewards,
               const std::string& name) {
  const Format format = output_format(path, name);
  const auto [property, notes] = with_rewards::write_game(path, game, rewards, format);
  if (format == Format::Rudich && !keeps_its_numbers(game)) {
    warn("the vertices are numbered anew from 1: the initial one first, and the sinks last");
  }
  if (property.empty()) return;
  warn("state i is vertex i, counted from 0; " + (format == Format::Prism && rewards.empty()
                                                      ? "read the export with --target goal"
                                                      : "the property is " + property));
  for (const std::string& note : notes) warn(note);
}

int convert_command(const ConvertArguments& arguments) {
  const Question question = load_question(arguments.game);
  save_game(arguments.output, question.game, question.rewards, arguments.format);
  warn_of_game(question, "the output is");
  return exit_holds;
}

}  // namespace ssg::cli
