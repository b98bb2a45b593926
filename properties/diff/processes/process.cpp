#include "properties/diff/processes/process.hpp"

#include <poll.h>

#include <algorithm>
#include <fstream>

namespace ssg::diff {
namespace {

constexpr std::size_t log_bytes = std::size_t{1} << 16U;

void note_exit(Execution& run, const siginfo_t& status) {
  run.end = status.si_code == CLD_EXITED ? Execution::End::Exited : Execution::End::Signalled;
  run.code = status.si_status;
}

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
  using End = Execution::End;
  const bool to_file = !launch.output_file.empty();
  Pipe output;
  Pipe log;
  const Shell shell(launch.command, no_input, (to_file ? log : output).writing_end(),
                    log.writing_end());
  output.close_writing_end();
  log.close_writing_end();

  Execution run;
  HangWatch watch(shell.id(), launch.timeout);
  // A child may hold the pipes open, so their end does not tell when the shell is done.
  while (true) {
    const std::optional<siginfo_t> status = shell.exit_status();
    const bool more_output = output.read_into(run.output);
    const bool more_log = log.read_into(run.log);
    if (run.log.size() > 2 * log_bytes) run.log.erase(0, run.log.size() - log_bytes);
    run.time = watch.elapsed();
    const bool late = run.time > launch.timeout;
    if ((to_file ? bytes_in(launch.output_file) : run.output.size()) > launch.output_limit) {
      run.end = End::Flooded;
      break;
    }
    if (status && !more_output && (!more_log || late)) {
      note_exit(run, *status);
      break;
    }
    if (!status && watch.has_hung()) {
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

LastingProcess::LastingProcess(const std::string& command)
    : shell_(command, requests_.reading_end(), replies_.writing_end(), replies_.writing_end()) {
  replies_.close_writing_end();
}

LastingProcess::~LastingProcess() { shell_.kill_tree(); }

Execution LastingProcess::ask(const std::string& request, Seconds timeout,
                              std::size_t output_limit) {
  Execution run = exchange(request, "\nssg-diff: done\n", timeout, output_limit);
  if (run.end == Execution::End::TimedOut)
    exchange("", "\nssg-diff: stopped\n", Seconds(0.2), output_limit);
  if (!ready_) shell_.kill_tree();
  return run;
}

Execution LastingProcess::exchange(const std::string& request, std::string_view end_of_reply,
                                   Seconds timeout, std::size_t output_limit) {
  // Our copy of the reading end stays open, so this raises no SIGPIPE if the process is gone.
  requests_.write_all(request + "\n");
  Execution run;
  HangWatch watch(shell_.id(), timeout);
  for (ready_ = false; !ready_;) {
    wait_for_text(replies_, replies_, watch.elapsed());
    const std::optional<siginfo_t> status = shell_.exit_status();
    const bool more = replies_.read_into(run.output);
    if (run.output.ends_with(end_of_reply)) {
      run.output.resize(run.output.size() - end_of_reply.size());
      ready_ = true;
    } else if (run.output.size() > output_limit) {
      run.end = Execution::End::Flooded;
      run.output.resize(log_bytes);
      break;
    } else if (status && !more) {
      note_exit(run, *status);
      break;
    } else if (!status && watch.has_hung()) {
      run.end = Execution::End::TimedOut;
      break;
    }
  }
  run.time = watch.elapsed();
  return run;
}

}  // namespace ssg::diff
