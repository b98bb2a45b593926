#include "certificates/judge/report.hpp"

#include <fmt/format.h>

#include "certificates/judge/proofs/proof_report.hpp"
#include "certificates/judge/value_causes.hpp"
#include "certificates/judge/wording.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {

using namespace wording;

namespace {

std::string value_line(const Question& question, std::string_view title, const ComparedValue& value,
                       const Tolerance& tolerance) {
  const bool is_wrong = !is_right(value.claim, value.truth, tolerance);
  const bool is_miss = is_wrong && value.claim.form == Claim::Form::Bounds;
  const Amount& off = is_miss ? value.miss : value.error;
  const bool holds = value.claim.low <= value.truth && value.truth <= value.claim.high;
  return fmt::format("  {} {}: claimed {}, true {}{}\n", title, name_of(question, value.vertex),
                     describe(value.claim), shown(value.truth, value.radius),
                     off.is_infinite() ? ""
                                       : fmt::format(", {} {}",
                                                     !is_miss ? "error"
                                                     : holds  ? "too wide by"
                                                              : "outside by",
                                                     shown_error(off, value.radius, is_wrong)));
}

std::string values_report(const Question& question, const ValuesVerdict& values,
                          const Tolerance& tolerance) {
  std::string text =
      fmt::format("values: {} given, {} left out, {} wrong ({} tolerance {}{})\n", values.given,
                  values.left_out, values.wrong, tolerance.relative ? "relative" : "absolute",
                  to_decimal(tolerance.epsilon),
                  question.is_about_rewards && !tolerance.relative ? ", and relative above 1" : "");
  if (values.wrong > 0 || values.worst.error != 0) {
    text += value_line(question, "worst vertex", values.worst, tolerance);
  }
  text += values.initial ? value_line(question, "initial vertex", *values.initial, tolerance)
                         : fmt::format("  initial vertex {}: no claim\n",
                                       name_of(question, question.game.initial()));
  if (values.wrong > 0 && values.worst.claim.form == Claim::Form::Fraction) {
    text += "  a fraction is compared exactly\n";
  }
  if (values.wrong > 0 && values.worst.claim.form == Claim::Form::Bounds) {
    text += "  bounds must hold the true value, and be at most the tolerance apart\n";
  }
  if (values.cause) text += fmt::format("  cause: {}\n", describe(question, *values.cause));
  return text;
}

std::string achievement_line(const Question& question, std::string_view title, Kind player,
                             const Achievement& from, bool is_wrong) {
  return fmt::format(
      "  {} {}: they {} {}, true {}, loss {}\n", title, name_of(question, from.vertex),
      player == Kind::Max ? "secure" : "concede", shown(from.achieved, from.achieved_radius),
      shown(from.truth, from.truth_radius),
      shown_error(from.loss(), from.loss_radius(), is_wrong && from.loss() > from.loss_radius()));
}

std::string move_text(const Question& question, Vertex x, Vertex y) {
  std::string text =
      fmt::format("{} -> {}", printable(question.game.name(x)), printable(question.game.name(y)));
  const std::optional<std::size_t> choice = prism_choice(question, x, y);
  if (!choice) return text;
  const std::string_view action = question.choices.action(x, *choice);
  return fmt::format("{} (choice {}{}{})", text, *choice, action.empty() ? "" : ", ",
                     printable(action));
}

std::string mistake_line(const Question& question, const Mistake& mistake, bool is_exact) {
  const Vertex x = mistake.from_here.vertex;
  const std::string cause =
      mistake.cause == Mistake::Cause::WorseSuccessor
          ? fmt::format("it is worse by {}{}", is_exact ? "" : "at least ",
                        is_exact || mistake.gap.is_infinite()
                            ? shown_error(mistake.gap)
                            : to_decimal(mistake.gap.number(), 3, Rounding::Down))
      : !mistake.loops()          ? "it keeps infinity within reach, but never attains it"
      : question.is_about_rewards ? "it keeps the value, but stays in a free loop for ever"
                                  : "it keeps the value but loops for ever";
  const std::string place =
      x < question.valuations.states() ? "at " + question.valuations.describe(x) + ", " : "";
  return fmt::format("  {}change {} to {}: {}; the loss from there is {}\n", place,
                     move_text(question, x, mistake.played), move_text(question, x, mistake.better),
                     cause,
                     shown_error(mistake.from_here.loss(), mistake.from_here.loss_radius(), true));
}

std::string moves_report(const Question& question, const MovesVerdict& moves,
                         const Verdict& verdict) {
  const bool is_exact = verdict.solution.has_value();
  const Tolerance& tolerance = verdict.tolerance;
  const std::string allowed = fmt::format("the {}loss {}", tolerance.relative ? "relative " : "",
                                          to_decimal(tolerance.loss));
  std::string text =
      fmt::format("{}'s moves: {} given, {} filled in", moves.player == Kind::Max ? "MAX" : "MIN",
                  moves.given, moves.filled_in);
  if (moves.wrong > 0) {
    text += fmt::format(
        ", {} from {}{} {}\n", tolerance.loss > 0 ? "past " + allowed : "not optimal",
        moves.open > 0 ? "at least " : "", moves.wrong, moves.wrong == 1 ? "vertex" : "vertices");
    text += achievement_line(question, "worst vertex", moves.player, moves.worst, true);
    text += achievement_line(question, "initial vertex", moves.player, moves.initial, true);
  } else if (!moves.is_optimal) {
    text += moves.open > 0 ? ", which the bounds leave open\n" : ", within " + allowed + "\n";
    text += achievement_line(question, "worst vertex", moves.player, moves.worst, false);
  } else {
    text += moves.given > 0 && moves.missing.empty() ? ", optimal\n" : "\n";
  }
  if (!moves.missing.empty()) {
    text += fmt::format(
        "  incomplete: no move at {}{}\n", name_of(question, moves.missing[0]),
        moves.missing.size() == 1 ? "" : fmt::format(" and {} more", moves.missing.size() - 1));
  }
  const std::size_t listed = std::min(moves.mistakes.size(), mistakes_listed);
  for (std::size_t i = 0; i < listed; ++i)
    text += mistake_line(question, moves.mistakes[i], is_exact);
  if (listed < moves.mistakes.size()) {
    text += fmt::format("  and {} more to change\n", moves.mistakes.size() - listed);
  }
  if (moves.ambiguous > 0) {
    text += fmt::format(
        "  ambiguous: {}, where choices share the action and the best was taken; to have the real "
        "choice judged, give the tool's own export, and in PRISM -explicit and type=indices\n",
        moves.ambiguous);
  }
  return text;
}

std::string error_bars_report(const Question& question, const ErrorBarsVerdict& bars) {
  const std::size_t digits = bars.shown.digits == 0 ? shown_digits : bars.shown.digits;
  return fmt::format(
      "error bar{} at {}: {} to {} {} the true value{}\n",
      bars.shown.estimated ? " (an estimate)" : "", name_of(question, bars.shown.vertex),
      to_decimal(bars.shown.low, digits), to_decimal(bars.shown.high, digits),
      bars.missed == 0 ? "holds" : "does not hold",
      bars.given == 1 ? "" : fmt::format("; {} of {} bars miss", bars.missed, bars.given));
}

}  // namespace

std::string describe(const Question& question, const Verdict& verdict) {
  std::string text;
  if (verdict.values) text += values_report(question, *verdict.values, verdict.tolerance);
  if (const std::optional<DecisionVerdict>& decision = verdict.decision;
      decision && question.extent == Extent::Truths) {
    text +=
        fmt::format("the property: claimed {}, and it is {}\n", decision->claimed, decision->truth);
  } else if (decision && question.threshold) {
    text += fmt::format("threshold {}: claimed {}, and it is {}, as the value is {}{}\n",
                        question.threshold->text(), decision->claimed, decision->truth,
                        shown(decision->value, decision->radius),
                        question.reported.size() > 1 ? " in one of the initial states" : "");
  }
  if (verdict.error_bars) text += error_bars_report(question, *verdict.error_bars);
  for (const MovesVerdict& moves : verdict.moves) text += moves_report(question, moves, verdict);
  if (verdict.proof) text += describe(question, *verdict.proof);
  if (verdict.true_within > 0) {
    text += fmt::format("the true values here are proven to within {}, which decides the verdict\n",
                        to_decimal(verdict.true_within, 3, Rounding::Up));
  }
  for (const std::string& note : verdict.notes) text += fmt::format("note: {}\n", note);
  return text;
}

std::string describe(const Question& question, const ValueCause& cause) {
  const std::string step = fmt::format("one more step changes no value by more than {}",
                                       to_decimal(cause.step, 2, Rounding::Up));
  switch (cause.type) {
    case ValueCause::Type::NotAProbability:
      return fmt::format("the claim at {} is not a number from 0 to 1",
                         name_of(question, cause.vertex));
    case ValueCause::Type::NotAReward:
      return fmt::format("the claim at {} is not a number from 0 up",
                         name_of(question, cause.vertex));
    case ValueCause::Type::FreeLoop:
      return fmt::format(
          "a free loop through {}: it earns nothing and holds its own values {}, but circling for "
          "ever pays {}",
          name_of(question, cause.vertex), question.endless_value() > 0 ? "down" : "up",
          question.endless_value().to_string());
    case ValueCause::Type::RoundedExport:
      if (question.built_by_storm) {
        return fmt::format(
            "perhaps rounding: we changed probabilities of the model by up to {}, and the tool may "
            "have taken them otherwise",
            to_decimal(question.rounding, 2, Rounding::Up));
      }
      return fmt::format(
          "perhaps the rounding of the export: its probabilities may be off by {}, and the claim "
          "may be right for the model itself; judge it on the model's source, or on an exact "
          "export",
          to_decimal(question.rounding, 2, Rounding::Up));
    case ValueCause::Type::BuiltInDoubles:
      return doubt_of_doubles(question);
    case ValueCause::Type::Rounding:
      return "only rounding: no claim misses by more than the last digits of a double";
    case ValueCause::Type::FewDigits:
      return "the worst claim is the true value with too few digits for this tolerance; print more";
    case ValueCause::Type::NotLeast: {
      const Amount endless = question.endless_value();
      return fmt::format(
          "a fixed point that is not the {}{}: a loop through {} holds its own values {}, but "
          "circling for ever pays {}",
          endless > 0 ? "greatest" : "least", cause.step == 0 ? "" : " (" + step + ")",
          name_of(question, cause.vertex), endless > 0 ? "down" : "up", endless.to_string());
    }
    case ValueCause::Type::StoppedEarly:
      break;
  }
  return fmt::format("perhaps an iteration that stopped early: {}", step);
}

std::string describe(const Claim& claim) {
  switch (claim.form) {
    case Claim::Form::Decimal:
      return in_digits(claim.low, shown_digits);
    case Claim::Form::Fraction:
      return claim.low.shown_by(abbreviated);
    case Claim::Form::Bounds:
      return fmt::format("{} to {}", shown(claim.low), shown(claim.high));
    case Claim::Form::NotANumber:
      break;
  }
  return "NaN or -inf";
}

std::optional<std::size_t> prism_choice(const Question& question, Vertex x, Vertex y) {
  if (!question.is_model()) return std::nullopt;
  const std::span<const Vertex> moves = question.choices.successors[x];
  return std::ranges::find(moves, y) - moves.begin();
}

}  // namespace ssg
