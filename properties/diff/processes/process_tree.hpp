// All that a command started, as one: to time it, and to end it. A signal to its group would miss
// what `timeout`, `setsid` or a shell's job control has moved to another.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <optional>

namespace ssg::diff {

using Seconds = std::chrono::duration<double>;

/// Kills the processes of the session that `leader` leads, and their descendants.
void kill_process_tree(pid_t leader);

/// Tells a hang from a busy machine. Once `timeout` has passed on the clock, those processes have
/// hung if they have also used that much processor time, or if they all sleep.
class HangWatch {
 public:
  HangWatch(pid_t leader, Seconds timeout) : leader_(leader), timeout_(timeout) {}

  /// Cheap enough to call in a loop.
  bool has_hung();

  /// On the clock.
  [[nodiscard]] Seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }

 private:
  pid_t leader_;
  Seconds timeout_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  /// A look reads all of /proc, so a run that ends soon gets none.
  Seconds next_look_{0.1};
  /// Processor time counts from there, since a lasting process has used some before.
  std::optional<Seconds> used_at_first_look_;
  int looks_asleep_ = 0;
};

}  // namespace ssg::diff
