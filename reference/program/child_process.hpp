// Runs another program on a text, and collects what it prints.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace ssg::cli {

struct ChildResult {
  /// Empty if it exited with 0. Otherwise how it ended, such as `exit code 1`.
  std::string failure;
  std::string output;
  std::string log;
};

/// `command[0]` is a path. `while_waiting`, if set, is called often, and may throw to end the
/// child.
ChildResult run_child(std::vector<std::string> command, std::string_view input,
                      const std::function<void()>& while_waiting);

/// Ends the child that `run_child` is waiting for, if any. Safe to call from a signal handler.
void end_child() noexcept;

}  // namespace ssg::cli
