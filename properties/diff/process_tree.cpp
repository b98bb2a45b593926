#include "properties/diff/process_tree.hpp"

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
  pid_t parent = 0;
  pid_t group = 0;
  pid_t session = 0;
};

/// Empty where there is no /proc.
std::vector<ProcessEntry> process_table() {
  std::vector<ProcessEntry> table;
  std::error_code error;
  for (std::filesystem::directory_iterator folder("/proc", error), end; folder != end;
       folder.increment(error)) {
    if (!is_digits(folder->path().filename().native())) continue;
    std::string line;
    std::getline(std::ifstream(folder->path() / "stat"), line, '\0');
    // The line is `ID (NAME) STATE PARENT GROUP SESSION ...`, and NAME may hold any character.
    std::istringstream fields(line.substr(line.rfind(')') + 1));
    ProcessEntry entry{std::stoi(folder->path().filename())};
    char state = 0;
    if (fields >> state >> entry.parent >> entry.group >> entry.session) table.push_back(entry);
  }
  return table;
}

}  // namespace

void kill_process_tree(pid_t leader) {
  // All are stopped before any is killed: none can then fork, or lose the parent that it is found
  // by.
  std::set<pid_t> stopped;
  for (std::size_t known = SIZE_MAX; known != stopped.size();) {
    known = stopped.size();
    for (const ProcessEntry& process : process_table()) {
      const bool is_ours = process.session == leader || stopped.contains(process.parent);
      if (is_ours && stopped.insert(process.id).second) kill(process.id, SIGSTOP);
    }
  }
  for (const pid_t process : stopped) kill(process, SIGKILL);
  kill(-leader, SIGKILL);
}

}  // namespace ssg::diff
