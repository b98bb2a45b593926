#include "properties/diff/processes/workspace.hpp"

#include <pthread.h>

#include <cstdlib>

#include "properties/diff/processes/process.hpp"
#include "ssg/formats/input.hpp"

namespace ssg::diff {
namespace {

/// Tells the guard that the run is over. It does nothing by default.
constexpr int dismissal = SIGURG;

std::filesystem::path make_temporary_folder() {
  const char* const chosen = std::getenv("TMPDIR");
  const std::filesystem::path parent = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  std::string name = std::filesystem::absolute(parent) / "ssg-diff-XXXXXX";
  if (mkdtemp(name.data()) != nullptr) return name;
  throw FileError(
      parent.native(), 0,
      "cannot hold a temporary folder: " + std::generic_category().message(errno) + "; set TMPDIR");
}

}  // namespace

Workspace::Workspace() : root_(make_temporary_folder()) {
  // If this one is ignored, the exit codes of solvers are lost.
  std::signal(SIGCHLD, SIG_DFL);
  sigemptyset(&awaited_);
  sigaddset(&awaited_, dismissal);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&awaited_, signal);
  }
  pthread_sigmask(SIG_BLOCK, &awaited_, &mask_before_);
  guard_ = std::thread([this] { await_signal(); });
}

Workspace::~Workspace() {
  pthread_kill(guard_.native_handle(), dismissal);
  guard_.join();
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
  pthread_sigmask(SIG_SETMASK, &mask_before_, nullptr);
}

std::filesystem::path Workspace::folder_for(std::size_t job) const {
  return root_ / std::to_string(job);
}

void Workspace::await_signal() const {
  int signal = 0;
  sigwait(&awaited_, &signal);
  if (signal == dismissal) return;
  end_all_commands();
  // A job may write one more game before it finds that it cannot start the solver.
  std::error_code error;
  for (int tries = 0; tries < 3 && std::filesystem::exists(root_, error); ++tries) {
    std::filesystem::remove_all(root_, error);
  }
  pthread_sigmask(SIG_UNBLOCK, &awaited_, nullptr);
  std::raise(signal);
}

std::string without_folder(std::string text, const std::filesystem::path& folder) {
  const std::string part = folder.native() + "/";
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at)) {
    text.erase(at, part.size());
  }
  return text;
}

}  // namespace ssg::diff
