#include "properties/diff/processes/process_tree.hpp"

#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>
#include <vector>

#include "ssg/formats/input.hpp"

namespace ssg::diff {
namespace {

struct ProcessEntry {
  pid_t id = 0;
  char state = 0;
  pid_t parent = 0;
  pid_t session = 0;
  /// Of processor time, with that of the children that it has waited for.
  std::int64_t ticks = 0;
};

/// The processes in /proc, or the threads in /proc/ID/task. Empty where there is no such folder.
std::vector<ProcessEntry> process_table(const std::filesystem::path& root = "/proc") {
  std::vector<ProcessEntry> table;
  std::error_code error;
  for (std::filesystem::directory_iterator folder(root, error), end; folder != end;
       folder.increment(error)) {
    if (!is_digits(folder->path().filename().native())) continue;
    std::string line;
    std::getline(std::ifstream(folder->path() / "stat"), line, '\0');
    // The line is `ID (NAME) STATE PARENT GROUP SESSION`, seven other numbers, and four times.
    // NAME may hold any character.
    std::istringstream fields(line.substr(line.rfind(')') + 1));
    ProcessEntry entry{std::stoi(folder->path().filename())};
    std::string other;
    fields >> entry.state >> entry.parent >> other >> entry.session;
    for (int i = 0; i < 7; ++i) fields >> other;
    for (std::int64_t i = 0, ticks = 0; i < 4 && fields >> ticks; ++i) entry.ticks += ticks;
    if (fields) table.push_back(entry);
  }
  return table;
}

/// The processes of the session that `leader` leads, and their descendants.
std::vector<ProcessEntry> tree_of(pid_t leader) {
  const std::vector<ProcessEntry> table = process_table();
  std::vector<ProcessEntry> tree;
  std::set<pid_t> members;
  for (std::size_t known = SIZE_MAX; known != members.size();) {
    known = members.size();
    for (const ProcessEntry& process : table) {
      const bool is_ours = process.session == leader || members.contains(process.parent);
      if (is_ours && members.insert(process.id).second) tree.push_back(process);
    }
  }
  return tree;
}

/// Whether one of its threads runs, or waits for a processor.
bool is_awake(const ProcessEntry& process) {
  return std::ranges::any_of(process_table("/proc/" + std::to_string(process.id) + "/task"),
                             [](const ProcessEntry& thread) { return thread.state == 'R'; });
}

}  // namespace

void kill_process_tree(pid_t leader) {
  // All are stopped before any is killed: none can then fork, or lose the parent that it is found
  // by.
  std::set<pid_t> stopped;
  for (std::size_t known = SIZE_MAX; known != stopped.size();) {
    known = stopped.size();
    for (const ProcessEntry& process : tree_of(leader)) {
      if (stopped.insert(process.id).second) kill(process.id, SIGSTOP);
    }
  }
  for (const pid_t process : stopped) kill(process, SIGKILL);
  kill(-leader, SIGKILL);
}

bool HangWatch::has_hung() {
  constexpr int looks_to_be_asleep = 5;
  constexpr Seconds between_looks(0.03);
  const Seconds now = elapsed();
  if (now < next_look_) return false;
  const std::vector<ProcessEntry> tree = tree_of(leader_);
  Seconds used(0);
  for (const ProcessEntry& process : tree) {
    used += Seconds(static_cast<double>(process.ticks) / static_cast<double>(sysconf(_SC_CLK_TCK)));
  }
  if (!used_at_first_look_) used_at_first_look_ = used;
  const Seconds left = timeout_ - (used - *used_at_first_look_);
  if (now < timeout_) {
    next_look_ = timeout_;
    return false;
  }
  looks_asleep_ = std::ranges::any_of(tree, is_awake) ? 0 : looks_asleep_ + 1;
  next_look_ = now + (looks_asleep_ > 0 ? between_looks : std::max(between_looks, left / 4));
  return left <= Seconds(0) || looks_asleep_ == looks_to_be_asleep;
}

}  // namespace ssg::diff
