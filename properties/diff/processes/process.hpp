// Runs a shell command that may hang, fork or print for ever, and leaves none of it running.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include "properties/diff/processes/process_tree.hpp"
#include "properties/diff/processes/shell.hpp"

namespace ssg::diff {

struct Launch {
  std::string command;
  /// As `HangWatch` counts it.
  Seconds timeout;
  /// The most bytes of output.
  std::size_t output_limit;
  /// The file that the output goes to. If empty, it is standard output.
  std::filesystem::path output_file{};
};

struct Execution {
  enum class End : std::uint8_t { Exited, Signalled, TimedOut, Flooded };

  End end = End::Exited;
  /// The exit code, or the signal.
  int code = 0;
  Seconds time{};
  std::string output{};
  /// The end of all else that it printed.
  std::string log{};
};

/// Throws an `Error` if the shell itself cannot be started. Several threads may call it.
Execution execute(const Launch& launch);

/// A command that answers one request after another, for a solver that is slow to start. A request
/// is a line on its standard input. It ends each reply with an empty line and `ssg-diff: done`.
/// If it hangs it is sent an empty line, and is killed unless it answers `ssg-diff: stopped`.
class LastingProcess {
 public:
  explicit LastingProcess(const std::string& command);
  LastingProcess(const LastingProcess&) = delete;
  LastingProcess& operator=(const LastingProcess&) = delete;
  ~LastingProcess();

  /// The output holds standard error too. A whole reply counts as an exit with code 0.
  Execution ask(const std::string& request, Seconds timeout, std::size_t output_limit);

  /// Whether it can take another request: it has not ended, and has not been killed.
  [[nodiscard]] bool is_ready() const { return ready_; }

 private:
  Execution exchange(const std::string& request, std::string_view end_of_reply, Seconds timeout,
                     std::size_t output_limit);

  Pipe requests_{Pipe::Reader::Waits};
  Pipe replies_;
  Shell shell_;
  bool ready_ = true;
};

}  // namespace ssg::diff
