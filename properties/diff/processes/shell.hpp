// A running /bin/sh, and the pipes to it.
#pragma once

#include <sys/wait.h>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ssg::diff {

class Pipe {
 public:
  /// What a read does when the pipe is empty.
  enum class Reader : std::uint8_t { Returns, Waits };

  explicit Pipe(Reader reader = Reader::Returns);
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe();

  /// Negative once all is read.
  [[nodiscard]] int reading_end() const { return ends_[0]; }
  [[nodiscard]] int writing_end() const { return ends_[1]; }
  void close_writing_end() { close_end(1); }

  /// Appends a block, if one is there to be read.
  bool read_into(std::string& text);
  void write_all(std::string_view text) const;

 private:
  void close_end(std::size_t i);

  std::array<int, 2> ends_{-1, -1};
};

constexpr int no_input = -1;

/// A shell that leads a new process session, so that all it starts can be found and ended.
class Shell {
 public:
  /// The numbers are file descriptors. Throws an `Error` if the shell cannot be started.
  Shell(std::string command, int input, int output, int errors);
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;
  ~Shell();

  [[nodiscard]] pid_t id() const { return pid_; }

  /// Leaves the process unreaped, so that its number cannot pass to another before the kill.
  [[nodiscard]] std::optional<siginfo_t> exit_status() const;

  void kill_tree() const;

 private:
  pid_t pid_ = 0;
};

/// For a program that is about to die: ends each running shell, and lets no other start.
void end_all_commands();

}  // namespace ssg::diff
