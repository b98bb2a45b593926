#include "properties/diff/shell.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <unistd.h>

#include <csignal>
#include <mutex>
#include <set>
#include <system_error>
#include <utility>

#include "properties/diff/process_tree.hpp"
#include "ssg/game/error.hpp"

namespace ssg::diff {
namespace {

std::mutex running_mutex;
std::set<pid_t> running;

[[noreturn]] void fail_to_start(int error) {
  throw Error(fmt::format("cannot start /bin/sh: {}", std::generic_category().message(error)));
}

}  // namespace

Pipe::Pipe(Reader reader) {
  if (pipe2(ends_.data(), O_CLOEXEC) != 0) fail_to_start(errno);
  if (reader == Reader::Returns) fcntl(reading_end(), F_SETFL, O_NONBLOCK);
}

Pipe::~Pipe() {
  close_end(0);
  close_end(1);
}

bool Pipe::read_into(std::string& text) {
  if (reading_end() < 0) return false;
  std::array<char, std::size_t{1} << 16U> block;
  const ssize_t count = read(reading_end(), block.data(), block.size());
  if (count == 0) close_end(0);
  if (count > 0) text.append(block.data(), count);
  return count > 0;
}

void Pipe::write_all(std::string_view text) const {
  while (!text.empty()) {
    const ssize_t count = write(writing_end(), text.data(), text.size());
    if (count < 0 && errno != EINTR) throw Error("cannot write to the solver");
    if (count > 0) text.remove_prefix(count);
  }
}

void Pipe::close_end(std::size_t i) {
  if (ends_[i] >= 0) close(std::exchange(ends_[i], -1));
}

Shell::Shell(std::string command, int input, int output, int errors) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO);
  if (input == no_input) {
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  } else {
    posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);
  std::string name = "sh";
  std::string flag = "-c";
  const std::array<char*, 4> arguments{name.data(), flag.data(), command.data(), nullptr};

  const std::scoped_lock lock(running_mutex);
  const int error = posix_spawn(&pid_, "/bin/sh", &files, &attributes, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&files);
  posix_spawnattr_destroy(&attributes);
  if (error != 0) fail_to_start(error);
  running.insert(pid_);
}

Shell::~Shell() {
  const std::scoped_lock lock(running_mutex);
  kill(-pid_, SIGKILL);
  running.erase(pid_);
  waitpid(pid_, nullptr, 0);
}

std::optional<siginfo_t> Shell::exit_status() const {
  siginfo_t status{};
  waitid(P_PID, pid_, &status, WEXITED | WNOHANG | WNOWAIT);
  return status.si_pid == 0 ? std::nullopt : std::optional(status);
}

void Shell::kill_tree() const { kill_process_tree(pid_); }

void end_all_commands() {
  running_mutex.lock();
  for (const pid_t shell : running) kill_process_tree(shell);
}

}  // namespace ssg::diff
