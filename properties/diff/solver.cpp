#include "properties/diff/solver.hpp"

#include <fmt/format.h>

#include <array>
#include <sstream>

#include "certificates/judge/report.hpp"
#include "properties/diff/command.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/game/text.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg::diff {
namespace {

std::string game_path(const std::filesystem::path& stem, Format format) {
  return stem.native() + (format == Format::Prism ? ".tra" : ".ssg");
}

/// In bytes: 16 MiB, and many times the room that the true answer takes.
std::size_t output_limit(const Game& game, const Solution& truth) {
  std::size_t limit = std::size_t{16} << 20U;
  for (const Vertex x : game.vertices()) {
    limit += 256 + 8 * game.name(x).size() + 4 * truth.values[x].denominator().bits();
  }
  return limit;
}

/// The folder's name is random, and a report must not be.
void erase_all(std::string& text, const std::string& part) {
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at)) {
    text.erase(at, part.size());
  }
}

std::vector<std::string> nonempty_lines(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) {
    if (!line.empty()) lines.push_back(printable(line, 200));
  }
  return lines;
}

std::string last_words(const std::string& log) {
  constexpr std::size_t shown = 3;
  const std::vector<std::string> lines = nonempty_lines(log);
  std::string text;
  for (std::size_t i = lines.size() - std::min(shown, lines.size()); i < lines.size(); ++i) {
    text += fmt::format("  it said: {}\n", lines[i]);
  }
  return text;
}

std::optional<Failure> failure_to_finish(const Execution& run, Seconds timeout) {
  switch (run.end) {
    case Execution::End::TimedOut:
      return Failure{Fault::Hang,
                     fmt::format("it was still running after {} s\n", timeout.count())};
    case Execution::End::Flooded:
      return Failure{Fault::Flood, "its output passed 16 MiB, and was cut off\n"};
    case Execution::End::Signalled:
      return Failure{Fault::Crash, fmt::format("it was ended by signal {}\n", run.code)};
    case Execution::End::Exited:
      break;
  }
  if (run.code == 0) return std::nullopt;
  return Failure{Fault::Crash, fmt::format("it ended with exit code {}\n", run.code)};
}

/// The shell's own complaint counts too, since a pipeline hides the exit codes of all but its end.
void require_started(const Execution& run) {
  const auto fail = [](std::string_view cause) {
    throw Error(fmt::format("the solver cannot be started: {}", cause));
  };
  const std::vector<std::string> lines = nonempty_lines(run.log);
  for (const std::string& line : lines) {
    for (const char* cause : {"not found", "No such file", "Permission denied", "yntax error"}) {
      if (line.starts_with("sh: ") && line.find(cause) != std::string::npos) fail(line);
    }
  }
  if (run.end == Execution::End::Exited && (run.code == 126 || run.code == 127)) {
    fail(lines.empty() ? fmt::format("exit code {}", run.code) : lines.back());
  }
}

Coverage coverage_of(const Verdict& verdict) {
  Coverage coverage;
  if (verdict.values) {
    coverage.values = verdict.values->given;
    coverage.values_left_out = verdict.values->left_out;
  }
  for (const MovesVerdict& moves : verdict.moves) {
    (moves.player == Kind::Max ? coverage.max_moves : coverage.min_moves) = moves.given;
    if (moves.given > 0) coverage.moves_left_out += moves.filled_in + moves.ambiguous;
  }
  return coverage;
}

Failure wrong_answer(const GameFile& file, const Verdict& verdict) {
  return {verdict.values_are_right() ? Fault::WrongMove : Fault::WrongValue,
          describe(file, verdict)};
}

/// A certificate answers to the rule, by which moves need only be as good as the bounds say.
std::optional<Failure> certificate_failure(const GameFile& file, Input input,
                                           const Verdict& verdict) {
  const bool is_valid_certificate = is_valid(file.game, read_certificate(input, file.game));
  if (is_valid_certificate && verdict.values_are_right()) return std::nullopt;
  if (!verdict.is_right()) return wrong_answer(file, verdict);
  return Failure{Fault::BadCertificate,
                 "the answer is within the tolerance, but as a certificate it breaks the rule, "
                 "which is exact\n  ssg-check shows where; without its first line, it is judged as "
                 "a plain answer\n"};
}

}  // namespace

std::string_view to_string(Fault fault) {
  constexpr std::array names{"wrong value", "wrong move",        "invalid certificate",
                             "no answer",   "unreadable output", "crash",
                             "hang",        "endless output"};
  return names.at(static_cast<std::size_t>(fault));
}

Coverage& Coverage::operator+=(const Coverage& more) {
  values += more.values;
  max_moves += more.max_moves;
  min_moves += more.min_moves;
  values_left_out += more.values_left_out;
  moves_left_out += more.moves_left_out;
  return *this;
}

GameFile hand_over(const Game& game, Format format, const std::filesystem::path& stem) {
  const std::string path = game_path(stem, format);
  write_game(path, game, format);
  return read_game(path, {.target = format == Format::Prism ? "goal" : ""});
}

Solver::Solver(SolverSettings settings, const Game& trial, const std::filesystem::path& folder)
    : settings_(std::move(settings)) {
  const auto mentions = [&](const char* placeholder) {
    return settings_.command.find(placeholder) != std::string::npos;
  };
  if (!mentions("{game}")) {
    throw Error("--solver must say where the game's file goes: 'COMMAND {game}', or '< {game}'");
  }
  if (mentions("{labels}") && settings_.format != Format::Prism) {
    throw Error("{labels} is PRISM's .lab file, and needs --format prism");
  }
  trial_ = attempt(trial, folder);
  if (trial_.failure) require_started(trial_.failure->execution);
  if (settings_.pairs == Pairs::Either) settings_.pairs = trial_.pairs;
}

Attempt Solver::attempt(const Game& game, const std::filesystem::path& folder,
                        std::optional<Seconds> timeout) const {
  // Whatever goes wrong here shows when the game cannot be written.
  std::error_code ignored;
  std::filesystem::remove_all(folder, ignored);
  std::filesystem::create_directory(folder, ignored);
  const GameFile file = hand_over(game, settings_.format, folder / "game");
  const Solution truth = solve(file.game);

  const Paths paths{game_path(folder / "game", settings_.format), folder / "game.lab",
                    folder / "out"};
  const bool to_file = settings_.command.find("{out}") != std::string::npos;
  const Launch launch{with_paths(settings_.command, paths), timeout.value_or(settings_.timeout),
                      output_limit(file.game, truth), to_file ? paths.out : ""};
  Execution run = execute(launch);

  Attempt result{failure_to_finish(run, launch.timeout)};
  if (!result.failure) result = assess(file, truth, run.output);
  result.time = run.time;
  if (result.failure) {
    erase_all(run.log, folder.native() + "/");
    if (result.coverage.values + result.coverage.max_moves + result.coverage.min_moves == 0) {
      result.failure->report += last_words(run.log);
    }
    result.failure->execution = std::move(run);
  }
  return result;
}

Attempt Solver::assess(const GameFile& file, const Solution& truth,
                       const std::string& output) const {
  const auto open = [&] { return Input::from_text(output, "output.txt"); };
  try {
    Input input = open();
    const auto [answer, pairs, is_certificate] = read_printout(input, file, settings_.pairs);
    if (!answer.has_values() && trial_.coverage.values > 0) {
      return {Failure{Fault::NoAnswer, "it gave no value, though it does for other games\n"}};
    }
    if (!answer.has_values() && !answer.has_moves(file.game)) {
      if (may_be_silent(file.game)) return {};
      return {Failure{Fault::NoAnswer, "it gave no value and no move\n"}};
    }
    const Verdict verdict = judge(file, answer, settings_.tolerance, truth);
    Attempt result{{}, coverage_of(verdict), pairs};
    if (is_certificate) {
      result.failure = certificate_failure(file, open(), verdict);
    } else if (!verdict.is_right()) {
      result.failure = wrong_answer(file, verdict);
    }
    return result;
  } catch (const FileError& error) {
    return {Failure{Fault::Unreadable, fmt::format("{}\n", error.what())}};
  }
}

/// A solver that gives only moves has nothing to say of a game that leaves its players no choice.
bool Solver::may_be_silent(const Game& game) const {
  const auto has_choice = [&](Kind player) {
    return std::ranges::any_of(game.vertices(player),
                               [&](Vertex x) { return game.successors(x).size() > 1; });
  };
  const bool plays_max = trial_.coverage.max_moves > 0;
  const bool plays_min = trial_.coverage.min_moves > 0;
  return (plays_max || plays_min) && !(plays_max && has_choice(Kind::Max)) &&
         !(plays_min && has_choice(Kind::Min));
}

}  // namespace ssg::diff
