#include "properties/diff/findings/finding.hpp"

#include <fmt/format.h>

#include <sstream>

#include "properties/diff/models/problem_file.hpp"
#include "properties/diff/processes/command.hpp"
#include "ssg/formats/dot.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {
namespace {

namespace fs = std::filesystem;

/// In the size of a subject: past these, a listing is too long to read, and Graphviz takes too
/// long.
constexpr std::size_t largest_listed = 12;
constexpr std::size_t largest_rendered = 100;

void write_text(const fs::path& path, const std::string& text) {
  write_file(path, [&](std::ostream& out) { out << text; });
}

void prepare_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw FileError(folder.native(), 0, "cannot be made: " + error.message());
  for (const char* optional : {"game.svg", "log.txt", "run.sh", "storm_check.py", problem_file}) {
    fs::remove(folder / optional, error);
  }
  for (const char* type : {"ssg", "tra", "lab", "srew", "prism", "drn", "umb"}) {
    for (const char* stem : {"input", "model"})
      fs::remove((folder / stem).replace_extension(type), error);
  }
}

void save_pictures(const fs::path& folder, const RewardGame& saved, const RewardSolution& truth) {
  const auto& [game, rewards] = saved;
  std::ostringstream dot;
  with_rewards::write_dot(
      dot, game, rewards, {},
      RewardCertificate{truth.values, truth.values, truth.sigma, truth.tau, truth.ranks});
  write_text(folder / "game.dot", dot.str());
  if (game.size() > largest_rendered) return;
  std::string svg;
  try {
    svg = render_svg(dot.str());
  } catch (const Error&) {
    return;  // Without Graphviz, game.dot is the picture.
  }
  write_text(folder / "game.svg", svg);
}

/// The solver's command may hold relative paths, so the script goes back to where it was given. On
/// another machine, it takes the programs from the PATH.
void save_replay(const fs::path& path, const SolverSettings& settings, const Objective* objective,
                 const Rewards& rewards) {
  std::error_code ignored;
  const fs::path program = fs::read_symlink("/proc/self/exe", ignored);
  std::string flags = flags_for(settings);
  if (!settings.tool.empty()) {
    flags += fmt::format(R"sh( --tool-path "$(here {})")sh", shell_quoted(settings.tool_path));
  }
  if (objective != nullptr) {
    flags += fmt::format(" --models {}", to_string(objective->type));
  } else if (!rewards.empty()) {
    flags += " --paths R,C";
  }
  write_script(path, fmt::format(R"sh(#!/bin/sh
# Runs the solver on {0} again. Exit code 1: it still fails. 0: it passes.
finding=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd) || exit 2
here() {{ [ -x "$1" ] && printf %s "$1"; }}
cd {1} 2>/dev/null
exec "$(here {2} || echo ssg-diff)" {3} --replay "$finding/{0}"
)sh",
                                 objective != nullptr ? problem_file : "game.ssg",
                                 shell_quoted(fs::current_path().native()),
                                 shell_quoted(program.native()), flags));
}

}  // namespace

std::string flags_for(const SolverSettings& settings) {
  std::string flags = settings.tool.empty() ? "--solver " + shell_quoted(settings.command)
                                            : "--tool " + settings.tool;
  if (!settings.tool_flags.empty()) flags += " --tool-flags " + shell_quoted(settings.tool_flags);
  flags += fmt::format(" --format {} --timeout {}", format_name(settings.format),
                       settings.timeout.count());
  if (settings.tolerance) flags += " --tolerance " + to_exact_text(*settings.tolerance);
  if (settings.relative) flags += " --relative";
  if (settings.complete) flags += " --complete";
  if (settings.pairs == Pairs::Values) flags += " --pairs values";
  if (settings.pairs == Pairs::Moves) flags += " --pairs moves";
  return flags;
}

std::string save_finding(const fs::path& folder, const std::string& heading,
                         const Counterexample& found, const Solver& solver) {
  prepare_folder(folder);
  // The report names the vertices as the solver saw them, and so must the game beside it.
  const Solver::Saved saved = solver.save_input(found.subject, folder);
  const RewardGame game{saved.question.game, saved.question.rewards};
  const RewardSolution truth = saved.question.solve();
  with_rewards::write_game(folder / "game.ssg", game.game, game.rewards);
  write_file(folder / "true.cert", [&](std::ostream& out) {
    with_rewards::write_certificate(out, game.game, game.rewards, truth);
  });
  write_text(folder / "output.txt", found.failure.execution.output);
  if (solver.settings().tool.empty()) write_text(folder / "log.txt", found.failure.execution.log);
  if (const auto* const problem = std::get_if<Problem>(&found.subject))
    write_problem(folder / problem_file, *problem);
  if (const auto* const program = std::get_if<ProgramText>(&found.subject))
    write_problem(folder / problem_file, *program);
  const Objective* const objective = objective_of(found.subject);
  save_replay(folder / "replay.sh", solver.settings(), objective, game.rewards);
  save_pictures(folder, game, truth);

  std::string report = heading;
  if (size_of(found.subject) <= largest_listed) {
    std::istringstream lines(objective != nullptr ? listing_of(found.subject) : listing_of(game));
    for (std::string line; std::getline(lines, line);) {
      if (!line.empty()) report += fmt::format("  {}\n", printable(line, 200));
    }
  }
  report += fmt::format("{}sorted as {}\n{}", found.failure.report, to_string(found.failure.sort),
                        saved.advice);
  write_text(folder / "report.txt", report);
  return report;
}

}  // namespace ssg::diff
