#include "properties/diff/shell_solver.hpp"

#include <fmt/format.h>

#include "certificates/judge/answers/answer_reader.hpp"
#include "certificates/judge/answers/json_tree.hpp"
#include "certificates/judge/answers/log.hpp"
#include "certificates/judge/proofs/proof_report.hpp"
#include "properties/diff/processes/command.hpp"
#include "properties/diff/processes/workspace.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/text.hpp"
#include "ssg/language/expressions/real.hpp"

namespace ssg::diff {
namespace {

/// In bytes: 16 MiB, and many times the room that the true answer takes.
std::size_t output_limit(const Game& game, const RewardSolution& truth) {
  std::size_t limit = std::size_t{16} << 20U;
  for (const Vertex x : game.vertices()) {
    const Amount& value = truth.values[x];
    const std::size_t bits = value.is_infinite() ? 0 : language::bits_of(value.number());
    limit += 256 + 8 * game.name(x).size() + 4 * bits;
  }
  return limit;
}

/// The shell's own complaint counts too, since a pipeline hides the exit codes of all but its end.
void require_started(const Execution& run) {
  const auto fail = [](std::string_view cause) {
    throw Error(fmt::format("the solver cannot be started: {}", printable(cause, 200)));
  };
  std::vector<std::string_view> lines = split_trimmed(run.log, "\n");
  std::erase(lines, "");
  for (const std::string_view line : lines) {
    for (const char* cause : {"not found", "No such file", "Permission denied", "yntax error"}) {
      if (line.starts_with("sh: ") && line.find(cause) != std::string::npos) fail(line);
    }
  }
  if (run.end == Execution::End::Exited && (run.code == 126 || run.code == 127)) {
    fail(lines.empty() ? fmt::format("exit code {}", run.code) : std::string(lines.back()));
  }
}

/// Our own lines, or else the values in JSON, in CSV or in a tool's log.
Printout read_any_form(const Printed& printed, const Question& question, Pairs pairs) {
  try {
    Input input = Input::from_text(printed.text, printed.name);
    return read_printout(input, question, pairs);
  } catch (const FileError&) {
    // In our own lines, the other readers would pass over a faulty move.
    const std::string_view first =
        trimmed(printed.text).substr(0, trimmed(printed.text).find('\n'));
    const bool is_csv = !first.starts_with('#') && first.find_first_of(",;") < first.find(' ');
    if (!is_csv && !looks_like_json(printed) && !looks_like_log(printed)) throw;
  }
  AnswerReader reader(question, {.numbered = Numbered::Model});
  return {std::move(reader.read_values(printed).likely[0].answer), Pairs::Either, false};
}

/// A solver that prints fractions claims to be exact, and one that prints bounds, to be sound.
Promise::Level promised_by(const Claims& claims) {
  Promise::Level level = Promise::Level::None;
  for (const std::optional<Claim>& claim : claims) {
    if (claim && claim->form == Claim::Form::Fraction) return Promise::Level::Exact;
    if (claim && claim->form == Claim::Form::Bounds) level = Promise::Level::Sound;
  }
  return level;
}

/// A certificate answers to the rule, by which moves need only be as good as the bounds say.
std::optional<Failure> certificate_failure(const Question& question, Input input,
                                           const Verdict& verdict) {
  const std::optional<Breach> breach =
      gravest_breach(question, with_rewards::read_certificate(input, question.game), true);
  if (!breach && verdict.values_are_right()) return std::nullopt;
  if (!verdict.is_right()) return wrong_answer(question, verdict);
  return Failure{
      Fault::BadCertificate,
      fmt::format(
          "the answer is within the tolerance, but as a certificate it breaks the rule, which "
          "is exact\n  {}\n  {}without its first line, it is judged as a plain answer\n",
          describe(question, *breach),
          is_only_rounding(breach->miss(), breach->bound, {}) ? "that is only rounding; " : ""),
      "", breach->miss()};
}

}  // namespace

ShellSolver::ShellSolver(SolverSettings settings, const Subject& trial,
                         const std::filesystem::path& folder)
    : Solver(std::move(settings)) {
  const auto mentions = [&](const char* word) { return has_text(settings_.command, word); };
  if (!mentions("{game}")) {
    throw Error("--solver must say where the game's file goes: 'COMMAND {game}', or '< {game}'");
  }
  if (mentions("{labels}") && settings_.format != Format::Prism) {
    throw Error("{labels} is PRISM's .lab file, and needs --format prism");
  }
  if (mentions("{property}") && objective_of(trial) == nullptr) {
    throw Error("{property} needs --format prism, prism-language, drn or umb");
  }
  Observation seen = observe(trial, folder, settings_.timeout);
  trial_ = std::move(seen.attempt);
  if (trial_.failure) require_started(trial_.failure->execution);
  if (settings_.pairs == Pairs::Either) settings_.pairs = seen.pairs;
  if (seen.time < settings_.timeout) short_wait_ = std::max(short_wait_, 5 * seen.time);
}

Attempt ShellSolver::attempt(const Subject& subject, const std::filesystem::path& folder,
                             Effort effort) const {
  return observe(subject, folder, effort.timeout).attempt;
}

Solver::Saved ShellSolver::save_input(const Subject& subject,
                                      const std::filesystem::path& folder) const {
  return {hand_over(subject, settings_.format, folder / "input")};
}

ShellSolver::Observation ShellSolver::observe(const Subject& subject,
                                              const std::filesystem::path& folder,
                                              Seconds timeout) const {
  // Whatever goes wrong here shows when the game cannot be written.
  std::error_code ignored;
  std::filesystem::remove_all(folder, ignored);
  std::filesystem::create_directory(folder, ignored);
  const Question question = hand_over(subject, settings_.format, folder / "game");
  const RewardSolution truth = question.solve();

  const Objective* const objective = objective_of(subject);
  const Placeholders words{(folder / "game").replace_extension(format_extension(settings_.format)),
                           folder / "game.lab", folder / "out",
                           objective != nullptr ? property_of(*objective) : ""};
  const bool to_file = has_text(settings_.command, "{out}");
  Execution run = execute({filled_in(settings_.command, words), timeout,
                           output_limit(question.game, truth), to_file ? words.out : ""});

  Observation seen{{failure_to_finish(run, timeout)}};
  if (!seen.attempt.failure) seen = assess(question, truth, run.output);
  seen.time = run.time;
  if (std::optional<Failure>& failure = seen.attempt.failure) {
    run.log = without_folder(std::move(run.log), folder);
    const Coverage& judged = seen.attempt.coverage;
    if (judged.values + judged.max_moves + judged.min_moves == 0)
      failure->report += last_words(run.log);
    failure->sort = sort_of(*failure, seen.promise, question, truth);
    failure->execution = std::move(run);
  }
  return seen;
}

ShellSolver::Observation ShellSolver::assess(const Question& question, const RewardSolution& truth,
                                             const std::string& output) const {
  if (std::string_view reason = trimmed(output); take_prefix(reason, "unsupported:")) {
    return {{.declined = printable(reason.substr(0, reason.find('\n')), 200)}};
  }
  try {
    auto [answer, pairs, is_certificate] =
        read_any_form({output, "output.txt"}, question, settings_.pairs);
    answer.complete = settings_.complete;
    if (!answer.has_values() && trial_.coverage.values > 0) {
      return {{Failure{Fault::NoAnswer, "it gave no value, though it does for other games\n"}}};
    }
    if (!answer.has_values() && !answer.has_moves(question.game)) {
      if (may_be_silent(question.game)) return {};
      return {{Failure{Fault::NoAnswer, "it gave no value and no move\n"}}};
    }
    const Tolerance tolerance{settings_.tolerance.value_or(Tolerance().epsilon),
                              settings_.relative};
    const Verdict verdict = judge(question, answer, tolerance, truth);
    Observation seen{{{}, coverage_of(verdict)}, pairs, {promised_by(answer.claims)}};
    if (is_certificate) {
      seen.attempt.failure =
          certificate_failure(question, Input::from_text(output, "output.txt"), verdict);
    } else if (!verdict.is_right()) {
      seen.attempt.failure = wrong_answer(question, verdict);
    }
    return seen;
  } catch (const FileError& error) {
    return {{Failure{Fault::Unreadable, fmt::format("{}\n", error.what())}}};
  }
}

/// A solver that gives only moves has nothing to say of a game that leaves its players no choice.
bool ShellSolver::may_be_silent(const Game& game) const {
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
