// Models in the PRISM language and JANI. We have no parser for them: the Python package's program
// ssg-storm has Storm build the state space, in a child process. So the C++ build needs neither.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ssg/formats/game_file.hpp"

namespace ssg::cli {

struct StormBridge {
  /// If empty: `$SSG_STORM`, or ssg-storm beside this program, or else on the PATH.
  std::vector<std::string> command{};
  /// Called often while Storm works. It may throw to end that.
  std::function<void()> while_waiting{};
};

/// Whether it starts as a model in one of the two languages does. Nothing is taken from it.
bool is_model_source(Input& input);

/// As `read_game`, but Storm builds a model in one of the two languages, with these constants.
GameFile read_or_build_game(Input& input, const PrismOptions& options, const std::string& constants,
                            const StormBridge& bridge = {});

}  // namespace ssg::cli
