// The temporary folder of a run. Solvers do not get the terminal's Ctrl-C, so while it exists, a
// fatal signal first ends them and removes the folder.
#pragma once

#include <csignal>
#include <filesystem>
#include <string>
#include <thread>

namespace ssg::diff {

/// Make it before any other thread, so that those leave the signals to it.
class Workspace {
 public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  [[nodiscard]] std::filesystem::path folder_for(std::size_t job) const;

 private:
  void await_signal() const;

  std::filesystem::path root_;
  sigset_t awaited_{};
  sigset_t mask_before_{};
  std::thread guard_;
};

/// The text with each path in `folder` made relative. The folder's name is random, and a report
/// must not be.
std::string without_folder(std::string text, const std::filesystem::path& folder);

}  // namespace ssg::diff
