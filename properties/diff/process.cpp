#include "properties/diff/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <fstream>
#include <mutex>
#include <optional>
#include <set>
#include <system_error>
#include <utility>

#include "properties/diff/process_tree.hpp"
#include "ssg/game/error.hpp"

namespace ssg::diff {
namespace {

constexpr std::size_t log_bytes = std::size_t{1} << 16U;

std::mutex running_mutex;
std::set<pid_t> running;

[[noreturn]] void fail_to_start(int error) {
  throw Error(fmt::format("cannot start /bin/sh: {}", std::generic_category().message(error)));
}

class Pipe {
 public:
  Pipe() {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) fail_to_start(errno);
    fcntl(reading_end(), F_SETFL, O_NONBLOCK);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    close_end(0);
    close_end(1);
  }

  /// Negative once all is read.
  [[nodiscard]] int reading_end() const { return ends_[0]; }
  [[nodiscard]] int writing_end() const { return ends_[1]; }
  void close_writing_end() { close_end(1); }

  /// Appends a block, if one is there to be read.
  bool read_into(std::string& text) {
    if (reading_end() < 0) return false;
    std::array<char, std::size_t{1} << 16U> block;
    const ssize_t count = read(reading_end(), block.data(), block.size());
    if (count == 0) close_end(0);
    if (count > 0) text.append(block.data(), count);
    return count > 0;
  }

 private:
  void close_end(std::size_t i) {
    if (ends_[i] >= 0) close(std::exchange(ends_[i], -1));
  }

  std::array<int, 2> ends_{-1, -1};
};

/// A shell that leads a new process session, so that all it starts can be found and ended.
class Shell {
 public:
  Shell(std::string command, int output, int errors) {
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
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
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;

  ~Shell() {
    const std::scoped_lock lock(running_mutex);
    kill(-pid_, SIGKILL);
    running.erase(pid_);
    waitpid(pid_, nullptr, 0);
  }

  /// Leaves the process unreaped, so that its number cannot pass to another before the kill.
  [[nodiscard]] std::optional<siginfo_t> exit_status() const {
    siginfo_t status{};
    waitid(P_PID, pid_, &status, WEXITED | WNOHANG | WNOWAIT);
    return status.si_pid == 0 ? std::nullopt : std::optional(status);
  }

  void kill_tree() const { kill_process_tree(pid_); }

 private:
  pid_t pid_ = 0;
};

/// Returns when there is text, or when it is time to look at the shell again.
void wait_for_text(const Pipe& a, const Pipe& b, Seconds elapsed) {
  std::array watched{pollfd{a.reading_end(), POLLIN, 0}, pollfd{b.reading_end(), POLLIN, 0}};
  // With both pipes closed, nothing will end the wait, and the exit is likely near.
  const bool closed = a.reading_end() < 0 && b.reading_end() < 0;
  const double pause = closed ? std::clamp(elapsed.count() / 20, 1e-4, 1e-2) : 1e-2;
  const timespec limit{0, static_cast<long>(pause * 1e9)};
  ppoll(watched.data(), watched.size(), &limit, nullptr);
}

/// 0 unless it is a regular file.
std::size_t bytes_in(const std::filesystem::path& path) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  return error ? 0 : size;
}

std::string start_of_file(const std::filesystem::path& path, std::size_t most) {
  std::string text(std::min(bytes_in(path), most), '\0');
  if (!text.empty()) std::ifstream(path, std::ios::binary).read(text.data(), text.size());
  return text;
}

}  // namespace

Execution execute(const Launch& launch) {
  using Clock = std::chrono::steady_clock;
  using End = Execution::End;
  const bool to_file = !launch.output_file.empty();
  Pipe output;
  Pipe log;
  const Shell shell(launch.command, (to_file ? log : output).writing_end(), log.writing_end());
  output.close_writing_end();
  log.close_writing_end();

  Execution run;
  const Clock::time_point start = Clock::now();
  // A child may hold the pipes open, so their end does not tell when the shell is done.
  while (true) {
    const std::optional<siginfo_t> status = shell.exit_status();
    const bool more_output = output.read_into(run.output);
    const bool more_log = log.read_into(run.log);
    if (run.log.size() > 2 * log_bytes) run.log.erase(0, run.log.size() - log_bytes);
    run.time = Clock::now() - start;
    const bool late = run.time > launch.timeout;
    if ((to_file ? bytes_in(launch.output_file) : run.output.size()) > launch.output_limit) {
      run.end = End::Flooded;
      break;
    }
    if (status && !more_output && (!more_log || late)) {
      run.end = status->si_code == CLD_EXITED ? End::Exited : End::Signalled;
      run.code = status->si_status;
      break;
    }
    if (late && !status) {
      run.end = End::TimedOut;
      break;
    }
    wait_for_text(output, log, run.time);
  }
  const bool pipes_held = output.reading_end() >= 0 || log.reading_end() >= 0;
  if (pipes_held || run.end == End::TimedOut || run.end == End::Flooded) shell.kill_tree();
  if (to_file) run.output = start_of_file(launch.output_file, launch.output_limit);
  // The start of an endless output says all that there is to learn from it.
  if (run.end == End::Flooded) run.output = run.output.substr(0, log_bytes);
  return run;
}

void end_all_commands() {
  running_mutex.lock();
  for (const pid_t shell : running) kill_process_tree(shell);
}

}  // namespace ssg::diff
