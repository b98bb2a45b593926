#include "reference/cli/commands.hpp"
#include "ssg/formats/rudich.hpp"

namespace ssg::cli {
namespace {

bool keeps_its_numbers(const Game& game) {
  std::size_t index = 0;
  return std::ranges::all_of(rudich_order(game),
                             [&](Vertex x) { return game.name(x) == std::to_string(++index); });
}

}  // namespace

void save_game(const std::string& path, const Game& game, const std::string& format) {
  const bool named_tra = path.ends_with(".tra") || path.ends_with(".tra.gz");
  if (format == "prism" || (format.empty() && named_tra)) {
    write_game(path, game, Format::Prism);
    warn("state i is vertex i, counted from 0; read the export with --target goal");
  } else if (format == "rudich") {
    write_game(path, game, Format::Rudich);
    if (!keeps_its_numbers(game)) {
      warn("the vertices are numbered anew from 1: the initial one first, and the sinks last");
    }
  } else {
    write_game(path, game);
  }
}

void convert_command(const ConvertArguments& arguments) {
  save_game(arguments.output, load_game(arguments.game).game, arguments.format);
}

}  // namespace ssg::cli
