#include "reference/program/storm_bridge.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <sstream>

#include "reference/program/model_listing.hpp"
#include "reference/program/storm_expressions.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/game/text.hpp"
#include "ssg/process/child_process.hpp"

namespace ssg::cli {
namespace {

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
      "Storm's builder needs ssg-storm, which is not on the PATH; run \"pip install '.[storm]'\" "
      "in this project's folder");
}

std::string last_line_of(std::string_view log) {
  log = log.substr(0, log.find_last_not_of(" \r\n") + 1);
  return printable(log.substr(log.rfind('\n') + 1), 300);
}

}  // namespace

RewardModel build_with_storm(std::string_view source, const std::string& name,
                             const PrismOptions& options, const Building& how, const Needs& needs,
                             Vocabulary& vocabulary) {
  std::vector<std::string> command = how.bridge;
  if (command.empty()) command = {find_bridge(name)};
  command.push_back("--const=" + options.constants);
  for (const std::string& label : label_expressions(needs, vocabulary)) {
    command.push_back("--label=" + label);
  }
  for (const RewardName& wish : needs.rewards) {
    command.push_back(wish.name ? "--reward=" + *wish.name
                                : fmt::format("--reward-number={}", wish.number.value_or(1)));
  }

  const ChildResult built = run_child(std::move(command), {source}, [&] {
    how.watching.show([] { return "building the model"; });
  });
  if (!built.failure().empty()) {
    const std::string said = last_line_of(built.log);
    throw FileError(name, 0,
                    fmt::format("Storm ended with {} as it built the model{}{}", built.failure(),
                                said.empty() ? "" : ": ", said));
  }
  RewardModel model = read_listing(built.output, name, options.as_written, needs.rewards);
  model.origin.notes.insert(
      model.origin.notes.begin(),
      fmt::format(
          "{}: warning: Storm built this model, and no proof covers that. It decides guards "
          "in doubles, gets some with fractions or a negative mod wrong, may take a variable "
          "for the label of its name, and ignores observables and clocks in an mdp",
          printable_path(name)));
  return model;
}

}  // namespace ssg::cli
