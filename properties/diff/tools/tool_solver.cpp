#include "properties/diff/tools/tool_solver.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "properties/diff/processes/command.hpp"
#include "properties/diff/tools/assess.hpp"
#include "reference/program/program.hpp"
#include "ssg/formats/output.hpp"

namespace ssg::diff {
namespace {

constexpr std::size_t longest_log = std::size_t{16} << 20U;
/// On top of the timeout, for a fresh process to start in.
constexpr Seconds time_to_start(3);
/// Tools were not written to run for long, and some leak memory.
constexpr std::size_t games_a_process = 2000;

std::string in_folder(const std::filesystem::path& folder, const std::string& command) {
  return fmt::format("cd {} || exit; {}", shell_quoted(folder.native()), command);
}

}  // namespace

ToolSolver::ToolSolver(SolverSettings settings, Problem trial, const std::filesystem::path& folder)
    : Solver(std::move(settings)),
      tool_(settings_.tool == "storm" ? make_storm(settings_) : make_prism(settings_)),
      trial_problem_(std::move(trial)) {
  settings_.tool_path = tool_->path();
  const Outcome outcome = run(trial_problem_, folder, {settings_.timeout, true});
  trial_ = outcome.attempt;
  if (trial_.failure && !outcome.has_begun) {
    std::string report = trial_.failure->report;
    report.pop_back();
    throw Error(
        fmt::format("{} does not get as far as solving an easy {}; are --tool-flags, "
                    "--tool-path and --format right?\n{}",
                    settings_.tool, to_string(trial_problem_.type), report));
  }
  lasts_ = process_in(folder) != nullptr;
  if (!lasts_) {
    cli::warn(
        "the tool cannot be kept running, so each game starts it anew, which is slow; "
        "PRISM needs a JDK of version 9 or later for that");
  }
}

Attempt ToolSolver::attempt(const Subject& subject, const std::filesystem::path& folder,
                            Effort effort) const {
  Problem problem = std::get<Problem>(subject);
  Attempt result = run(problem, folder, effort).attempt;
  if (!result.declined || !std::exchange(problem.asks_strategy, false)) return result;
  return run(problem, folder, effort).attempt;
}

Solver::Saved ToolSolver::save_input(const Subject& subject,
                                     const std::filesystem::path& folder) const {
  const auto& problem = std::get<Problem>(subject);
  tool_->equip(folder);
  const std::string arguments = quoted_arguments(problem);
  write_script(folder / "run.sh",
               fmt::format(R"sh(#!/bin/sh
# Runs the tool alone on this folder's model. TOOL may name another installation of it.
cd -- "$(dirname -- "$0")" || exit 2
tool={}
[ -x "$tool" ] || tool={}
exec "${{TOOL:-$tool}}" {}
)sh",
                           shell_quoted(tool_->path().native()), tool_->name(), arguments));
  return {hand_over(subject, settings_.format, folder / "model"),
          fmt::format("with the tool alone: {} {}\n", tool_->name(), arguments)};
}

ToolSolver::Outcome ToolSolver::run(const Problem& problem, const std::filesystem::path& folder,
                                    Effort effort) const {
  std::error_code ignored;
  if (std::filesystem::create_directory(folder, ignored)) tool_->equip(folder);
  LastingProcess* const process = lasts_ && !effort.fresh ? process_in(folder) : nullptr;
  const Question question = hand_over(problem, settings_.format, folder / "model");
  const Execution execution =
      process != nullptr
          ? process->ask(request(problem), effort.timeout, longest_log)
          : execute({in_folder(folder,
                               fmt::format("exec {} {} 2>&1", shell_quoted(tool_->path().native()),
                                           quoted_arguments(problem))),
                     effort.timeout + time_to_start, longest_log});
  try {
    const bool is_whole = execution.end == Execution::End::Exited;
    // A line that was cut off in the middle would be unreadable.
    Reply reply = tool_->read(
        is_whole ? execution.output : execution.output.substr(0, execution.output.rfind('\n')),
        question);
    const bool has_begun = reply.has_begun;
    return {assess(execution, effort.timeout, std::move(reply), question, settings_), has_begun};
  } catch (const FileError& error) {
    return {{Failure{.fault = Fault::Unreadable,
                     .report = fmt::format("{}\n", error.what()),
                     .execution = execution}},
            true};
  }
}

LastingProcess* ToolSolver::process_in(const std::filesystem::path& folder) const {
  std::unique_lock lock(mutex_);
  Job& job = jobs_[folder];
  lock.unlock();
  if (job.process && job.process->is_ready() && ++job.games < games_a_process)
    return job.process.get();
  job = {};
  job.process = std::make_unique<LastingProcess>(in_folder(folder, tool_->lasting_command(folder)));
  // The first game pays for the start, and must not look like a hang.
  hand_over(trial_problem_, settings_.format, folder / "model");
  job.process->ask(request(trial_problem_), 5 * time_to_start, longest_log);
  return job.process->is_ready() ? job.process.get() : nullptr;
}

std::string ToolSolver::request(const Problem& problem) const {
  return fmt::to_string(fmt::join(tool_->arguments(problem), "\t"));
}

std::string ToolSolver::quoted_arguments(const Problem& problem) const {
  std::vector<std::string> words = tool_->arguments(problem);
  for (std::string& word : words) word = shell_quoted(word);
  return fmt::to_string(fmt::join(words, " "));
}

}  // namespace ssg::diff
