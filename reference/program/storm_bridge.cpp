#include "reference/program/storm_bridge.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <sstream>

#include "reference/program/model_listing.hpp"
#include "reference/program/storm_expressions.hpp"
#include "ssg/game/text.hpp"
#include "ssg/process/child_process.hpp"

namespace ssg::cli {
namespace {

/// Takes the next word of the PRISM language, which is empty if something else comes first.
std::string_view take_source_word(std::string_view& text) {
  const auto skip_to = [&](std::size_t place) { text.remove_prefix(std::min(place, text.size())); };
  while (true) {
    skip_to(text.find_first_not_of(" \t\r\n"));
    if (!text.starts_with("//")) break;
    skip_to(text.find_first_of("\r\n"));
  }
  const std::string_view word =
      text.substr(0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
  skip_to(word.size());
  return word;
}

std::string find_bridge(const std::string& file) {
  const char* chosen = std::getenv("SSG_STORM");
  // A bare name is a file here, and is not looked for on the PATH.
  if (chosen != nullptr && *chosen != '\0') return std::filesystem::path(".") / chosen;
  std::error_code ignored;
  const char* path = std::getenv("PATH");
  std::istringstream folders(path == nullptr ? "" : path);
  std::string folder = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
  do {
    std::string program = folder + "/ssg-storm";
    if (!folder.empty() && access(program.c_str(), X_OK) == 0) return program;
  } while (std::getline(folders, folder, ':'));
  throw FileError(
      file, 0,
      "a model in the PRISM language or JANI is built by Storm, and ssg-storm is not on "
      "the PATH; run \"pip install '.[storm]'\" in this project's folder, or export it "
      "with 'prism MODEL -explicit -exportmodel NAME.tra,lab,sta' and give NAME.tra");
}

std::string last_line_of(std::string_view log) {
  log = log.substr(0, log.find_last_not_of(" \r\n") + 1);
  return printable(log.substr(log.rfind('\n') + 1), 300);
}

GameFile build_game(Input& input, const PrismOptions& options, const std::string& constants,
                    const StormBridge& bridge) {
  const std::string& name = input.name();
  if (!options.labels.empty())
    throw FileError(name, 0, "it has its own labels; leave out --labels");
  std::vector<std::string> command = bridge.command;
  if (command.empty()) command = {find_bridge(name)};
  Query query = query_of(options);
  command.push_back("--const=" + constants);
  for (const std::string& label : label_expressions(query)) command.push_back("--label=" + label);

  const std::string source = input.locating_errors([&] { return input.rest(); });
  const ChildResult built = run_child(std::move(command), {source}, bridge.while_waiting);
  if (!built.failure().empty()) {
    const std::string said = last_line_of(built.log);
    throw FileError(name, 0,
                    fmt::format("Storm ended with {} as it built the model{}{}", built.failure(),
                                said.empty() ? "" : ": ", said));
  }
  GameFile file = to_game(read_listing(built.output, name, options.as_written), query);
  file.built_by_storm = true;
  return file;
}

}  // namespace

bool is_model_source(Input& input) {
  std::string_view text = input.peek(std::size_t{1} << 20U);
  const std::string_view word = take_source_word(text);
  if (word.empty() && text.starts_with('{')) {
    // A writer of JANI starts with the version, or else sorts the keys.
    return text.find("\"jani-version\"") != std::string_view::npos ||
           text.find("\"automata\"") != std::string_view::npos;
  }
  const auto is_one_of = [&](std::initializer_list<std::string_view> keywords) {
    return std::ranges::count(keywords, word) > 0;
  };
  // Storm's explicit files start with a type too, and go on with numbers.
  return is_one_of({"const", "formula", "global", "label", "module", "player", "rewards"}) ||
         (is_one_of({"dtmc", "probabilistic", "mdp", "nondeterministic", "smg", "ctmc",
                     "stochastic", "ctmdp", "ma", "pomdp", "pta", "popta", "csg", "tptg"}) &&
          !take_source_word(text).empty());
}

GameFile read_or_build_game(Input& input, const PrismOptions& options, const std::string& constants,
                            const StormBridge& bridge) {
  if (is_model_source(input)) return build_game(input, options, constants, bridge);
  if (!constants.empty()) {
    throw FileError(input.name(), 0,
                    "this is no model in the PRISM language or JANI, so --const does not apply");
  }
  return read_game(input, options);
}

}  // namespace ssg::cli
