#include "properties/diff/findings/failure.hpp"

#include <fmt/format.h>

#include <array>

#include "certificates/judge/printed.hpp"
#include "certificates/judge/report.hpp"
#include "properties/diff/games/conditioning.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {

std::string_view to_string(Fault fault) {
  constexpr std::array names{
      "wrong value", "wrong interval",    "wrong move",   "invalid certificate",
      "no answer",   "unreadable output", "crash",        "hang",
      "gave up",     "endless output",    "another model"};
  return names.at(static_cast<std::size_t>(fault));
}

std::string_view to_string(Sort sort) {
  constexpr std::array names{"a fault of logic", "a broken guarantee", "a limit of iteration",
                             "a limit of doubles"};
  return names.at(static_cast<std::size_t>(sort));
}

Sort sort_of(const Failure& failure, const Promise& promise, const Question& question,
             const RewardSolution& truth) {
  const Fault fault = failure.fault;
  if (fault == Fault::GaveUp) return Sort::Iteration;
  const Conditioning conditioning = conditioning_of(question.game, question.rewards, truth);
  const bool is_slow = conditioning != Conditioning::Good;
  if (promise.level == Promise::Level::Exact) {
    return fault == Fault::Hang && is_slow ? Sort::Iteration : Sort::Logic;
  }
  if (!question.differs_in_doubles.empty() && fault != Fault::Crash) return Sort::Doubles;
  if (fault == Fault::OtherModel) return Sort::Logic;
  const Rational unit = unit_of(truth.values);
  if (conditioning == Conditioning::BeyondDoubles || failure.error <= rounding_slack() * unit) {
    return Sort::Doubles;
  }
  if (fault == Fault::WrongInterval ||
      (fault == Fault::WrongValue && promise.level == Promise::Level::Sound)) {
    return Sort::Guarantee;
  }
  if (fault == Fault::WrongValue || fault == Fault::WrongMove) {
    return is_slow || failure.error <= promise.gross_error() * unit ? Sort::Iteration : Sort::Logic;
  }
  return fault == Fault::Hang && is_slow ? Sort::Iteration : Sort::Logic;
}

std::optional<Failure> failure_to_finish(const Execution& run, Seconds timeout) {
  switch (run.end) {
    case Execution::End::TimedOut:
      return Failure{Fault::Hang,
                     fmt::format("it was still running after {} s\n", timeout.count())};
    case Execution::End::Flooded:
      return Failure{Fault::Flood, "its output passed 16 MiB, and was cut off\n"};
    case Execution::End::Signalled:
      return Failure{Fault::Crash, fmt::format("it was ended by signal {}\n", run.code),
                     fmt::format("signal {}", run.code)};
    case Execution::End::Exited:
      break;
  }
  if (run.code == 0) return std::nullopt;
  return Failure{Fault::Crash, fmt::format("it ended with exit code {}\n", run.code),
                 fmt::format("exit code {}", run.code)};
}

Failure wrong_answer(const Question& question, const Verdict& verdict) {
  Failure failure{Fault::WrongMove, describe(question, verdict)};
  // Values that miss by rounding must not hide moves that are plainly wrong.
  const auto is_graver = [&](const MovesVerdict& moves) {
    return verdict.values->worst.miss <= rounding_slack() && moves.wrong > 0 &&
           moves.worst.loss() > rounding_slack();
  };
  if (verdict.values && !verdict.values_are_right() &&
      std::ranges::none_of(verdict.moves, is_graver)) {
    const ComparedValue& worst = verdict.values->worst;
    failure.fault = Fault::WrongValue;
    failure.error = worst.miss;
    // In terms of reaching, so that a fault looks the same under `F` and under `G`.
    const bool is_high = question.to_game(worst.claim.low) > question.to_game(worst.truth);
    failure.symptom = is_high ? "too high" : "too low";
    if (worst.error.is_infinite()) {
      const bool is_amount =
          question.is_about_rewards && worst.claim.form != Claim::Form::NotANumber;
      failure.symptom = !is_amount ? "not a number" : is_high ? "infinite" : "not infinite";
    }
    return failure;
  }
  failure.symptom = "left out";
  Amount worst = 0;
  for (const MovesVerdict& moves : verdict.moves) {
    if (moves.wrong == 0 || moves.worst.loss() <= worst) continue;
    failure.error = worst = moves.worst.loss();
    const bool reaches = question.to_game(moves.player) == Kind::Max;
    const bool loops = !moves.mistakes.empty() && moves.mistakes[0].loops();
    failure.symptom = loops ? "a loop" : reaches ? "of MAX" : "of MIN";
    if (moves.worst.truth.is_infinite()) failure.symptom += ", at an infinite value";
  }
  return failure;
}

std::string last_words(const std::string& log) {
  constexpr std::size_t shown = 3;
  std::vector<std::string_view> lines = split_trimmed(log, "\n");
  std::erase(lines, "");
  std::string text;
  for (std::size_t i = lines.size() - std::min(shown, lines.size()); i < lines.size(); ++i) {
    text += fmt::format("  it said: {}\n", printable(lines[i], 200));
  }
  return text;
}

Coverage& Coverage::operator+=(const Coverage& more) {
  values += more.values;
  intervals += more.intervals;
  max_moves += more.max_moves;
  min_moves += more.min_moves;
  values_left_out += more.values_left_out;
  moves_left_out += more.moves_left_out;
  return *this;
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

}  // namespace ssg::diff
