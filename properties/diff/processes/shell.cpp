#include "properties/diff/processes/shell.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <mutex>
#include <set>
#include <system_error>
#include <utility>

#include "properties/diff/processes/process_tree.hpp"
#include "ssg/process/child_process.hpp"

namespace ssg::diff {
namespace {

std::mutex running_mutex;
std::set<pid_t> running;

}  // namespace

Pipe::Pipe(Reader reader) {
  if (pipe2(ends_.data(), O_CLOEXEC) != 0) {
    throw Error(fmt::format("cannot start /bin/sh: {}", std::generic_category().message(errno)));
  }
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
  const std::scoped_lock lock(running_mutex);
  // The last word is the name that the shell gives itself in its complaints.
  pid_ = start_child({"/bin/sh", "-c", std::move(command), "sh"}, std::array{input, output, errors},
                     Session::Own);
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
