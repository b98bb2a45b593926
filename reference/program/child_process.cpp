// The three streams are nameless files, so no pipe can fill, and nothing is left to clean up.
#include "reference/program/child_process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <memory>
#include <thread>

#include "ssg/game/error.hpp"
#include "ssg/game/text.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): not every unistd.h has it

namespace ssg::cli {
namespace {

std::atomic<pid_t> running_child = 0;

class NamelessFile {
 public:
  explicit NamelessFile(std::string_view text = "") {
    if (!file_ || std::fwrite(text.data(), 1, text.size(), file_.get()) != text.size() ||
        std::fseek(file_.get(), 0, SEEK_SET) != 0) {
      throw Error(fmt::format("a temporary file cannot be written: {}", std::strerror(errno)));
    }
    fcntl(descriptor(), F_SETFD, FD_CLOEXEC);
  }

  [[nodiscard]] int descriptor() const { return fileno(file_.get()); }

  [[nodiscard]] std::string text() const {
    std::string text;
    std::array<char, std::size_t{1} << 16U> block;
    while (true) {
      const ssize_t count = pread(descriptor(), block.data(), block.size(), text.size());
      if (count <= 0) return text;
      text.append(block.data(), count);
    }
  }

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{std::tmpfile(), std::fclose};
};

class Child {
 public:
  Child(std::vector<std::string>& command, const std::array<NamelessFile, 3>& streams) {
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& argument : command) arguments.push_back(argument.data());
    arguments.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; ++i)
      posix_spawn_file_actions_adddup2(&actions, streams[i].descriptor(), i);
    const int error =
        posix_spawn(&pid_, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
      throw Error(
          fmt::format("cannot run {}: {}", printable_path(command[0]), std::strerror(error)));
    }
    running_child = pid_;
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  ~Child() {
    running_child = 0;
    if (has_ended_) return;
    kill(pid_, SIGKILL);
    while (waitpid(pid_, nullptr, 0) < 0 && errno == EINTR) continue;
  }

  /// If our own parent made us ignore SIGCHLD, the status is lost, and counts as a success.
  bool has_ended() { return has_ended_ = waitpid(pid_, &status_, WNOHANG) != 0; }

  [[nodiscard]] std::string failure() const {
    if (WIFSIGNALED(status_) && WTERMSIG(status_) == SIGFPE) return "a division by zero";
    if (WIFSIGNALED(status_)) return fmt::format("the signal '{}'", strsignal(WTERMSIG(status_)));
    return status_ == 0 ? "" : fmt::format("exit code {}", WEXITSTATUS(status_));
  }

 private:
  pid_t pid_ = 0;
  int status_ = 0;
  bool has_ended_ = false;
};

}  // namespace

ChildResult run_child(std::vector<std::string> command, std::string_view input,
                      const std::function<void()>& while_waiting) {
  const std::array<NamelessFile, 3> streams{NamelessFile(input), NamelessFile(), NamelessFile()};
  Child child(command, streams);
  do {
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
    if (while_waiting) while_waiting();
  } while (!child.has_ended());
  running_child = 0;
  return {child.failure(), streams[1].text(), streams[2].text()};
}

void end_child() noexcept {
  if (const pid_t child = running_child; child != 0) kill(child, SIGKILL);
}

}  // namespace ssg::cli
