#include "reference/cli/commands.hpp"
#include "reference/program/format_names.hpp"
#include "ssg/formats/output.hpp"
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

void save_game(const std::string& path, const Game& game, const std::string& name) {
  const Format format = output_format(path, name);
  if (format == Format::Native || format == Format::Rudich) {
    write_game(path, game, format);
    if (format == Format::Rudich && !keeps_its_numbers(game)) {
      warn("the vertices are numbered anew from 1: the initial one first, and the sinks last");
    }
    return;
  }
  const bool is_tra = format == Format::Prism;
  const std::vector<std::string> notes =
      write_model(path, is_tra ? to_model(game) : to_simplest_model(game), format);
  warn("state i is vertex i, counted from 0; " +
       (is_tra ? "read the export with --target goal"
               : "the property is " + simplest_property(game)));
  for (const std::string& note : notes) warn(note);
}

void convert_command(const ConvertArguments& arguments) {
  const Question question = load_question(arguments.game);
  if (!question.rewards.empty()) {
    if (output_format(arguments.output, arguments.format) != Format::Native)
      throw Error("only the native format holds rewards");
    return write_file(arguments.output, [&](std::ostream& out) {
      with_rewards::write_native(out, question.game, question.rewards);
    });
  }
  save_game(arguments.output, question.game, arguments.format);
  warn_of_game(question, "the output is");
}

}  // namespace ssg::cli
