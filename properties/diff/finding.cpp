#include "properties/diff/finding.hpp"

#include <fmt/format.h>

#include <sstream>

#include "properties/diff/command.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/dot.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {
namespace {

namespace fs = std::filesystem;

/// In vertices: past these, a listing is too long to read, and Graphviz takes too long.
constexpr std::size_t largest_listed = 12;
constexpr std::size_t largest_rendered = 100;

void write_text(const fs::path& path, const std::string& text) {
  write_file(path, [&](std::ostream& out) { out << text; });
}

void prepare_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw FileError(folder.native(), 0, "cannot be made: " + error.message());
  for (const char* optional : {"input.ssg", "input.tra", "input.lab", "game.svg"}) {
    fs::remove(folder / optional, error);
  }
}

void save_pictures(const fs::path& folder, const Game& game, const Solution& truth) {
  const Certificate certificate{truth.values, truth.values, truth.sigma, truth.tau};
  std::ostringstream dot;
  write_dot(dot, game, {.certificate = certificate});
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

std::string replay_flags(const SolverSettings& settings) {
  std::string flags =
      fmt::format("--solver {} --tolerance {} --timeout {}", shell_quoted(settings.command),
                  to_exact_text(settings.tolerance.epsilon), settings.timeout.count());
  if (settings.tolerance.relative) flags += " --relative";
  if (settings.format == Format::Rudich) flags += " --format rudich";
  if (settings.format == Format::Prism) flags += " --format prism";
  if (settings.pairs == Pairs::Values) flags += " --pairs values";
  if (settings.pairs == Pairs::Moves) flags += " --pairs moves";
  return flags;
}

/// The solver's command may hold relative paths, so the script goes back to where it was given.
void save_replay(const fs::path& path, const SolverSettings& settings) {
  std::error_code error;
  const fs::path program = fs::read_symlink("/proc/self/exe", error);
  write_text(path, fmt::format(R"sh(#!/bin/sh
# Runs the solver on game.ssg again. Exit code 1: it still fails. 0: it passes.
finding=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd) || exit 2
cd {} || exit 2
exec {} {} --replay "$finding/game.ssg"
)sh",
                               shell_quoted(fs::current_path().native()),
                               shell_quoted(error ? "ssg-diff" : program.native()),
                               replay_flags(settings)));
  fs::permissions(path, fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                  fs::perm_options::add, error);
}

}  // namespace

std::string save_finding(const fs::path& folder, const std::string& heading,
                         const Counterexample& found, const SolverSettings& settings) {
  prepare_folder(folder);
  // The report names the vertices as the solver saw them, and so must the game beside it.
  const Game game = hand_over(found.game, settings.format, folder / "input").game;
  const Solution truth = solve(game);
  write_game(folder / "game.ssg", game);
  write_file(folder / "true.cert", [&](std::ostream& out) { write_certificate(out, game, truth); });
  write_text(folder / "output.txt", found.failure.execution.output);
  write_text(folder / "log.txt", found.failure.execution.log);
  save_replay(folder / "replay.sh", settings);
  save_pictures(folder, game, truth);

  std::string report = heading;
  if (game.size() <= largest_listed) {
    std::istringstream lines(ssg::to_string(game));
    for (std::string line; std::getline(lines, line);) {
      report += fmt::format("  {}\n", printable(line, 200));
    }
  }
  report += found.failure.report;
  write_text(folder / "report.txt", report);
  return report;
}

}  // namespace ssg::diff
