// Finds the files that belong to a `.tra` file by their names.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace ssg {

/// Of the name without `.gz` or `.xz`.
std::string model_extension(const std::string& path);

/// The files whose name is that of `model_path` with `ending` in place of its extension, compressed
/// or not. One that is compressed as the model is comes first.
std::vector<std::string> all_beside(const std::string& model_path, const std::string& ending);

/// The first of those.
std::optional<std::string> find_beside(const std::string& model_path, const std::string& ending);

/// The files of one reward structure. It has at least one.
struct RewardPaths {
  std::optional<std::string> of_states{};
  std::optional<std::string> of_transitions{};
  /// If the names of the files tell it.
  std::string name{};
};

/// For `m.tra`: `m.srew` and `m.trew`, or else `m1.srew`, `m1.trew`, `m2.srew` and so on. Throws a
/// `FileError` if there are both, since one lot must be left from another export.
std::vector<RewardPaths> find_prism_rewards(const std::string& model_path);

/// Every file that `find_prism_rewards` could take.
std::vector<std::string> all_prism_rewards(const std::string& model_path);

/// Storm's `m.state.rew`, `m.trans.rew`, `m.NAME.state.rew` and so on, or MRMC's `m.rew` and
/// `m.rewi`. PRISM's names count too, unless the states start at 1.
std::vector<RewardPaths> find_explicit_rewards(const std::string& model_path, bool counts_from_one);

}  // namespace ssg
