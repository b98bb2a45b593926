#include "ssg/formats/game_file.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "ssg/formats/detect.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/prism.hpp"
#include "ssg/formats/prism_labels.hpp"
#include "ssg/formats/rudich.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

std::string find_labels(const std::string& transitions_path) {
  std::string path = labels_path_for(transitions_path);
  std::string other = path.ends_with(".gz") ? path.substr(0, path.size() - 3) : path + ".gz";
  std::error_code ignored;
  if (std::filesystem::exists(path, ignored)) return path;
  if (std::filesystem::exists(other, ignored)) return other;
  throw FileError(transitions_path, 0,
                  fmt::format("a PRISM export needs its labels, and there is no {}; export with "
                              "'-exportmodel NAME.tra,lab', or name the .lab file with --labels",
                              printable_path(path)));
}

void write_prism_pair(const std::string& path, const Game& game) {
  const std::string labels_path = labels_path_for(path);
  if (path == "-" || path == labels_path) {
    throw Error("PRISM's format is two files, NAME.tra and NAME.lab; give -o NAME.tra");
  }
  OutputFile transitions(path);
  OutputFile labels(labels_path);
  write_prism(transitions.stream(), labels.stream(), game);
  transitions.close();
  labels.commit();
  transitions.commit();
}

}  // namespace

GameFile read_game(const std::string& path, const PrismOptions& options) {
  Input input = Input::open(path);
  return read_game(input, options);
}

GameFile read_game(Input& input, const PrismOptions& options) {
  const Content content = detect(input);
  if (content == Content::PrismTransitions) {
    return read_prism(
        input,
        [&] {
          return Input::open(options.labels.empty() ? find_labels(input.name()) : options.labels);
        },
        options);
  }
  if (content != Content::NativeGame && content != Content::RudichGame) {
    refuse_content(input, "a game");
  }
  if (options != PrismOptions{}) {
    throw FileError(input.name(), 0,
                    "this is not a PRISM export, so --target, --avoid, --coalition, --minimise "
                    "and --labels do not apply; leave them out");
  }
  if (content == Content::RudichGame) return {read_rudich(input), Format::Rudich};
  return {read_native(input)};
}

void write_game(const std::string& path, const Game& game, Format format) {
  if (format == Format::Prism) {
    write_prism_pair(path, game);
  } else {
    const auto write = format == Format::Rudich ? write_rudich : write_native;
    write_file(path, [&](std::ostream& out) { write(out, game); });
  }
}

}  // namespace ssg
