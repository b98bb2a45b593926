#include "ssg/formats/foreign/tra/prism_export.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "ssg/formats/foreign/tra/beside.hpp"
#include "ssg/formats/foreign/tra/reward_rows.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/prism.hpp"
#include "ssg/formats/prism_labels.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

bool is_our_rewards_file(const std::string& path) {
  Input input = Input::open(path);
  return read_reward_comments(input).is_ours;
}

void refuse_stale_rewards(const std::string& path, const std::string& own, bool writes_own) {
  // Of these, a reader takes the one that is compressed as the model is, which is `own`.
  const std::vector<std::string> hidden = all_beside(path, ".srew");
  for (const std::string& found : all_prism_rewards(path)) {
    if (writes_own ? std::ranges::count(hidden, found) > 0
                   : found == own && is_our_rewards_file(found)) {
      continue;
    }
    throw FileError(path, 0,
                    fmt::format("{} lies beside it, and would be read as its rewards; remove that, "
                                "or give the export another name",
                                printable_path(found)));
  }
}

}  // namespace

std::vector<std::string> write_prism_files(const std::string& path, const Model& model,
                                           const Values& state_rewards) {
  const std::string labels_path = labels_path_for(path);
  std::string rewards_path = labels_path;
  rewards_path.replace(rewards_path.rfind(".lab"), 4, ".srew");
  if (path == "-" || path == labels_path || path == rewards_path) {
    throw Error("PRISM's format is two files, NAME.tra and NAME.lab; give -o NAME.tra");
  }
  refuse_stale_rewards(path, rewards_path, !state_rewards.empty());
  OutputFile transitions(path);
  OutputFile labels(labels_path);
  std::vector<std::string> notes = write_prism(transitions.stream(), labels.stream(), model);
  transitions.close();
  labels.close();
  if (state_rewards.empty()) {
    std::error_code failed;
    std::filesystem::remove(rewards_path, failed);
    if (failed) throw FileError(rewards_path, 0, "cannot be removed: " + failed.message());
  } else {
    write_file(rewards_path, [&](std::ostream& out) {
      std::ranges::move(write_state_rewards(out, state_rewards), std::back_inserter(notes));
    });
  }
  labels.commit();
  transitions.commit();
  return notes;
}

}  // namespace ssg
