#include <array>

#include "reference/cli/commands.hpp"
#include "ssg/formats/rudich.hpp"

namespace ssg::cli {
namespace {

struct OutputFormat {
  std::string_view name;
  Format format;
  /// Empty if no extension tells it.
  std::string_view extension;
};

constexpr std::array<OutputFormat, 6> output_formats{
    {{"native", Format::Native, ""},
     {"rudich", Format::Rudich, ""},
     {"prism", Format::Prism, ".tra"},
     {"drn", Format::Drn, ".drn"},
     {"umb", Format::Umb, ".umb"},
     {"prism-language", Format::PrismLanguage, ".prism"}}};

Format chosen_format(std::string_view path, std::string_view name) {
  if (path.ends_with(".gz")) path.remove_suffix(3);
  for (const OutputFormat& known : output_formats) {
    const bool has_extension = !known.extension.empty() && path.ends_with(known.extension);
    if (name.empty() ? has_extension : name == known.name) return known.format;
  }
  return Format::Native;
}

bool keeps_its_numbers(const Game& game) {
  std::size_t index = 0;
  return std::ranges::all_of(rudich_order(game),
                             [&](Vertex x) { return game.name(x) == std::to_string(++index); });
}

}  // namespace

void save_game(const std::string& path, const Game& game, const std::string& name) {
  const Format format = chosen_format(path, name);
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

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  for (const OutputFormat& format : output_formats) names.emplace_back(format.name);
  return names;
}

void convert_command(const ConvertArguments& arguments) {
  const GameFile file = load_game(arguments.game);
  save_game(arguments.output, file.game, arguments.format);
  if (file.complemented) warn(complement_note("the output is"));
}

}  // namespace ssg::cli
