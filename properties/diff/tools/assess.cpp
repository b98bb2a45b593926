#include "properties/diff/tools/assess.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "certificates/judge/printed.hpp"
#include "certificates/judge/wording.hpp"
#include "properties/diff/games/conditioning.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {
namespace {

/// Whether the tool says, in one of its many ways, that it does not take such a question.
bool is_refusal(std::string_view message) {
  constexpr std::array phrases{"not support",
                               "not yet support",
                               "NotSupported",
                               "NotImplemented",
                               "only support",
                               "solution method",
                               "unless in exact mode",
                               "InvalidEnvironment",
                               "UncheckedRequirement",
                               "not yet handle",
                               "needs to have (a single) upper",
                               "The result is trivially",
                               "Reward model for formula is empty",
                               "If transition reward is nonzero"};
  return std::ranges::any_of(phrases, [&](const char* part) { return has_text(message, part); });
}

/// The message without its numbers, which differ from one game to the next.
std::string in_general(std::string_view message) {
  std::string text;
  for (const char c : message) {
    const bool is_digit = c >= '0' && c <= '9';
    if (!is_digit || !text.ends_with('N')) text += is_digit ? 'N' : c;
  }
  return printable(text, 200);
}

Attempt attempt_with_error(const Reply& reply) {
  const std::string& error = reply.error;
  if (reply.has_begun && is_refusal(error)) return {.declined = in_general(error)};
  const std::string report = fmt::format("  it said: {}\n", printable(error, 300));
  if (has_text(error, "did not converge")) return {Failure{Fault::GaveUp, report}};
  return {Failure{Fault::Crash, report, in_general(error)}};
}

/// The interval that misses the truth by most, if one does by more than `slack`.
std::optional<Failure> interval_failure(const std::vector<ErrorBar>& bars, const Question& question,
                                        const RewardSolution& truth, const Rational& slack) {
  std::optional<Failure> worst;
  for (const ErrorBar& bar : bars) {
    const Amount value = question.to_user(truth.values[bar.vertex]);
    const Amount miss = std::max(excess(bar.low, value), excess(value, bar.high));
    if (miss <= (worst ? worst->error : slack)) continue;
    worst = {Fault::WrongInterval,
             fmt::format("state {}: claimed [{}, {}], true {}, outside by {}\n",
                         question.game.name(bar.vertex), to_decimal(bar.low, 17),
                         to_decimal(bar.high, 17), value.shown_by(abbreviated),
                         wording::in_digits(miss, 3)),
             "", miss};
  }
  return worst;
}

Attempt judge_reply(Reply& reply, const Question& question, const RewardSolution& truth,
                    const SolverSettings& settings) {
  Answer& answer = reply.answer;
  if (!answer.claims[question.game.initial()] && !answer.range) {
    return {Failure{Fault::NoAnswer, "it gave no value for the initial state\n"}};
  }
  const Promise& promise = reply.promise;
  const bool is_exact = promise.level == Promise::Level::Exact;
  const Rational slack = is_exact ? 0 : rounding_slack();
  // Only values are promised to be within the precision. A strategy may lose that at each step.
  const Rational loss_allowed = settings.tolerance.value_or(is_exact ? 0 : promise.gross_error());
  const Rational error_allowed = promise.level == Promise::Level::Sound
                                     ? settings.tolerance.value_or(promise.precision + slack)
                                     : loss_allowed;
  for (std::optional<Claim>& claim : answer.claims) {
    if (claim && claim->form == Claim::Form::Fraction && !is_exact)
      claim->form = Claim::Form::Decimal;
  }
  answer.complete = settings.complete && answer.has_strategy;
  const std::vector<ErrorBar> bars = std::exchange(answer.error_bars, {});

  const Rational unit = unit_of(truth.values);
  Verdict verdict = judge(question, answer, {error_allowed, settings.relative}, truth);
  Attempt attempt{interval_failure(bars, question, truth, slack * unit), coverage_of(verdict)};
  attempt.coverage.intervals = bars.size();
  std::erase_if(verdict.moves, [&](const MovesVerdict& moves) {
    return moves.wrong > 0 && moves.missing.empty() && moves.worst.loss() <= loss_allowed * unit;
  });
  if (!attempt.failure && !verdict.is_right()) attempt.failure = wrong_answer(question, verdict);
  return attempt;
}

}  // namespace

std::string refusal_in(const Reply& reply) {
  // What follows a message's first words quotes the program, and differs from one to the next.
  std::vector<std::string_view> words = words_of(reply.error);
  words.resize(std::min<std::size_t>(words.size(), 3));
  return fmt::format("a valid program: {} ...", in_general(fmt::to_string(fmt::join(words, " "))));
}

Attempt assess(const Execution& run, Seconds timeout, Reply reply, const Question& question,
               const SolverSettings& settings) {
  const RewardSolution truth = question.solve();
  Attempt attempt{failure_to_finish(run, timeout)};
  if (reply.other_model) {
    attempt.failure = std::move(reply.other_model);
  } else if (run.end == Execution::End::Exited && !reply.error.empty()) {
    attempt = attempt_with_error(reply);
  } else if (attempt.failure) {
    attempt.failure->report += last_words(run.output);
  } else if (reply.warns_of_free_loops &&
             has_free_loop(question.game, question.rewards, truth.values)) {
    attempt.declined =
        "it warns that it does not check for loops without a reward, and there is one";
  } else {
    attempt = judge_reply(reply, question, truth, settings);
  }
  if (attempt.failure) {
    attempt.failure->sort = sort_of(*attempt.failure, reply.promise, question, truth);
    attempt.failure->execution = run;
  }
  return attempt;
}

}  // namespace ssg::diff
