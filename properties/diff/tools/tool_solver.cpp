#include "properties/diff/tools/tool_solver.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "properties/diff/processes/command.hpp"
#include "properties/diff/processes/workspace.hpp"
#include "properties/diff/programs/built_model.hpp"
#include "properties/diff/tools/assess.hpp"
#include "reference/program/program.hpp"
#include "ssg/formats/model_file.hpp"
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

RewardModel read_export(const std::string& path, const WantedRewards& wanted) {
  Input input = Input::open(path);
  RewardModel model = with_rewards::read_model(input, {}, wanted);
  if (auto valuations = find_valuations(path, {}, model.transitions.states()))
    model.valuations = std::move(*valuations);
  return model;
}

/// With its rewards, if those can be read: PRISM's files may not tell which action of a chain
/// earns. After an error the export may lack a part, so it then counts only as far as it is sound.
std::optional<RewardModel> read_built(const std::string& path, bool had_error) {
  try {
    return read_export(path, WantedRewards(had_error ? 0 : 1));
  } catch (const FileError&) {
    if (had_error) return std::nullopt;
    return read_export(path, {});
  }
}

/// So that the export of an earlier program cannot pass for that of the next.
void remove_built(const std::filesystem::path& folder) {
  std::error_code ignored;
  for (const char* type : {"drn", "tra", "sta", "lab", "srew", "trew"}) {
    std::filesystem::remove((folder / "built").replace_extension(type), ignored);
  }
}

}  // namespace

ToolSolver::ToolSolver(SolverSettings settings, Subject trial, const std::filesystem::path& folder)
    : Solver(std::move(settings)),
      tool_(settings_.tool == "storm" ? make_storm(settings_) : make_prism(settings_)),
      trial_subject_(std::move(trial)) {
  settings_.tool_path = tool_->path();
  const Outcome outcome = run(trial_subject_, folder, {settings_.timeout, true});
  trial_ = outcome.attempt;
  if (trial_.failure && !outcome.has_begun) {
    std::string report = trial_.failure->report;
    report.pop_back();
    throw Error(
        fmt::format("{} does not get as far as solving an easy {}; are --tool-flags, "
                    "--tool-path and --format right?\n{}",
                    settings_.tool, to_string(objective_of(trial_subject_)->type), report));
  }
  has_started_ = true;
  lasts_ = process_in(folder) != nullptr;
  if (!lasts_) {
    cli::warn(
        "the tool cannot be kept running, so each game starts it anew, which is slow; "
        "PRISM needs a JDK of version 9 or later for that");
  }
}

Attempt ToolSolver::attempt(const Subject& subject, const std::filesystem::path& folder,
                            Effort effort) const {
  Attempt result = run(subject, folder, effort).attempt;
  if (!result.declined || !asks_strategy(subject)) return result;
  Problem problem = std::get<Problem>(subject);
  problem.asks_strategy = false;
  return run(problem, folder, effort).attempt;
}

Solver::Saved ToolSolver::save_input(const Subject& subject,
                                     const std::filesystem::path& folder) const {
  tool_->equip(folder);
  const std::string arguments = quoted_arguments(subject);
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

ToolSolver::Outcome ToolSolver::run(const Subject& subject, const std::filesystem::path& folder,
                                    Effort effort) const {
  std::error_code ignored;
  if (std::filesystem::create_directory(folder, ignored)) tool_->equip(folder);
  LastingProcess* const process = lasts_ && !effort.fresh ? process_in(folder) : nullptr;
  const Question question = hand_over(subject, settings_.format, folder / "model");
  if (std::holds_alternative<ProgramText>(subject)) remove_built(folder);
  const Execution execution =
      process != nullptr
          ? process->ask(request(subject), effort.timeout, longest_log)
          : execute({in_folder(folder,
                               fmt::format("exec {} {} 2>&1", shell_quoted(tool_->path().native()),
                                           quoted_arguments(subject))),
                     effort.timeout + time_to_start, longest_log});
  try {
    return read(execution, effort.timeout, subject, question, folder);
  } catch (const FileError& error) {
    const std::string cause = without_folder(error.what(), folder);
    return {{Failure{.fault = Fault::Unreadable, .report = cause + '\n', .execution = execution}},
            true};
  }
}

ToolSolver::Outcome ToolSolver::read(const Execution& execution, Seconds timeout,
                                     const Subject& subject, const Question& question,
                                     const std::filesystem::path& folder) const {
  const bool is_whole = execution.end == Execution::End::Exited;
  Reply reply = tool_->read_status(execution.output, question.game);
  const bool has_begun = reply.has_begun;
  if (const ProgramText* const program = std::get_if<ProgramText>(&subject)) {
    const bool had_error = !is_whole || !reply.error.empty();
    const auto built =
        has_begun ? read_built(folder / tool_->built_file(), had_error) : std::nullopt;
    if (built) reply.other_model = first_difference(model_of(*program), *built);
    // Before the trial is over, such an error is one in the flags.
    if (is_whole && had_error && !reply.other_model && !reply.has_crashed &&
        (has_begun || has_started_))
      return {{.declined = refusal_in(reply)}, has_begun};
  }
  if (is_whole && reply.error.empty() && !reply.other_model)
    tool_->read_answer(execution.output, question, reply);
  return {assess(execution, timeout, std::move(reply), question, settings_), has_begun};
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
  hand_over(trial_subject_, settings_.format, folder / "model");
  job.process->ask(request(trial_subject_), 5 * time_to_start, longest_log);
  return job.process->is_ready() ? job.process.get() : nullptr;
}

std::vector<std::string> ToolSolver::arguments(const Subject& subject) const {
  return tool_->arguments({*objective_of(subject), asks_strategy(subject),
                           std::holds_alternative<ProgramText>(subject)});
}

std::string ToolSolver::request(const Subject& subject) const {
  return fmt::to_string(fmt::join(arguments(subject), "\t"));
}

std::string ToolSolver::quoted_arguments(const Subject& subject) const {
  std::vector<std::string> words = arguments(subject);
  for (std::string& word : words) word = shell_quoted(word);
  return fmt::to_string(fmt::join(words, " "));
}

}  // namespace ssg::diff
