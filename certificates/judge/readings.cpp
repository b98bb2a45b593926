#include "certificates/judge/readings.hpp"

#include <fmt/format.h>

#include "certificates/judge/value_causes.hpp"
#include "ssg/game/number_text.hpp"

namespace ssg {
namespace {

/// Half a unit in the last place of a decimal with so many significant digits.
Rational half_unit(const Rational& number, std::size_t digits) {
  if (digits == 0 || number <= 0) return 0;
  Rational unit = Rational::decimal(5, digits);
  for (Rational rest = number; rest >= 10; rest /= 10) unit *= 10;
  for (Rational rest = number; rest < 1; rest *= 10) unit /= 10;
  return unit;
}

/// Whether the claim can be right for a value within the bounds at `x`, if it was rounded to
/// `digits`.
bool may_be_right(Claim claim, const Enclosure& truth, Vertex x, const Tolerance& tolerance,
                  std::size_t digits) {
  if (is_right(claim, truth.lower[x], tolerance)) return true;
  if (claim.form == Claim::Form::Decimal && !claim.low.is_infinite()) {
    const Rational printed = claim.low.number();
    const Rational half = half_unit(printed, digits);
    claim.low = claim.high = std::clamp<Amount>(truth.lower[x], printed - half, printed + half);
  }
  return is_right(claim, truth.lower[x], tolerance) ||
         !is_decided(claim, truth.lower[x], truth.upper()[x], tolerance);
}

bool may_be_right_in_place(const Answer& answer, const Enclosure& truth,
                           const Tolerance& tolerance) {
  for (Vertex x = 0; x < answer.claims.size(); ++x) {
    const std::optional<Claim>& claim = answer.claims[x];
    if (claim && !may_be_right(*claim, truth, x, tolerance, answer.digits)) return false;
  }
  return true;
}

/// Whether each claim can be given a state of its own. With both in ascending order, the first that
/// fits is as good as any.
bool may_be_right_in_some_order(const Question& question, const Answer& answer,
                                const Enclosure& truth, const Tolerance& tolerance) {
  std::vector<Vertex> states(question.game.vertices().begin(),
                             question.game.vertices().begin() + question.states);
  std::vector<Vertex> claimed = states;
  std::erase_if(claimed, [&](Vertex x) { return !answer.claims[x]; });
  std::ranges::sort(
      states, {}, [&](Vertex x) -> auto& { return truth.lower[x]; });
  std::ranges::sort(
      claimed, {}, [&](Vertex x) -> auto& { return answer.claims[x]->low; });
  auto next = claimed.begin();
  for (const Vertex x : states) {
    if (next == claimed.end()) break;
    if (may_be_right(*answer.claims[*next], truth, x, tolerance, answer.digits)) ++next;
  }
  return next == claimed.end();
}

/// Whether all that is wrong could come from the rounding of the model's probabilities.
bool is_within_models_rounding(const Question& question, const Verdict& verdict) {
  const auto is_excused = [&](const MovesVerdict& moves) {
    return moves.is_right() || (moves.missing.empty() &&
                                rounding_explains(question, moves.worst.loss(), moves.worst.truth));
  };
  const std::optional<ValuesVerdict>& values = verdict.values;
  const std::optional<DecisionVerdict>& decision = verdict.decision;
  return std::ranges::all_of(verdict.moves, is_excused) &&
         (!values || values->wrong == 0 ||
          (values->cause && values->cause->type == ValueCause::Type::RoundedExport)) &&
         (!decision || decision->claimed == decision->truth ||
          (rounding_explains(question, distance(decision->value, question.threshold->bound),
                             decision->value) &&
           // No rounded probability has had a part in a value that is a short fraction.
           question.rounding * decision->value.number().denominator() * 1000 >= 1));
}

std::size_t faults_in(const Verdict& verdict) {
  std::size_t faults = verdict.values ? verdict.values->wrong : 0;
  for (const MovesVerdict& moves : verdict.moves) faults += moves.wrong;
  return faults;
}

/// The verdict on values or on moves, or why there is none.
struct Settled {
  Verdict verdict;
  std::string open{};
};

class Settler {
 public:
  Settler(const Readings& readings, bool are_values, const Tolerance& tolerance, Truth& truth)
      : readings_(readings), are_values_(are_values), tolerance_(tolerance), truth_(truth) {}

  Settled settle() && {
    for (const Reading& reading : readings_.likely) weigh(reading);
    // A whole vector is not right by chance, so it shows how the tool has numbered its states.
    if (right_ && (!wrong_ || are_values_)) return {with_notes(std::move(right_->verdict))};
    if (readings_.rival && !right_) weigh(*readings_.rival, false);
    if (readings_.possible && !right_) {
      for (const Reading& reading : readings_.possible()) weigh(reading, false);
    }
    Verdict& verdict = wrong_->verdict;
    if (right_) {
      return {verdict, fmt::format("the {} are wrong {}, but not {}; say which is meant", subject(),
                                   wrong_->meaning, right_->meaning)};
    }
    if (!readings_.doubts.empty()) doubt_ = readings_.doubts.front();
    if (!doubt_.empty()) {
      return {verdict, fmt::format("as read here, the {} are wrong, but {}", subject(), doubt_)};
    }
    verdict.notes.insert(verdict.notes.end(), readings_.notes_if_wrong.begin(),
                         readings_.notes_if_wrong.end());
    return {std::move(verdict)};
  }

 private:
  struct Weighed {
    Verdict verdict;
    std::string meaning;
  };

  [[nodiscard]] const char* subject() const { return are_values_ ? "values" : "moves"; }

  /// Of the likely readings that are wrong, the report is on the one with the fewest faults.
  void weigh(const Reading& reading, bool is_likely = true) {
    Verdict verdict = judge(reading.answer, tolerance_, truth_);
    if (verdict.is_right()) {
      if (!right_) right_ = {std::move(verdict), reading.meaning};
      return;
    }
    if (doubt_.empty()) doubt_ = excuse_for(reading.answer, verdict);
    if (is_likely && (!wrong_ || faults_in(verdict) < faults_in(wrong_->verdict))) {
      wrong_ = {std::move(verdict), reading.meaning};
    }
  }

  /// Empty, or why the tool may be right though its answer is not.
  std::string excuse_for(const Answer& answer, const Verdict& verdict) {
    const Question& question = truth_.question();
    if (readings_.is_tools && is_within_models_rounding(question, verdict)) {
      return fmt::format(
          "that may be rounding: the model's probabilities may be off by {}; judge on an exact "
          "source or export{}",
          to_decimal(question.rounding, 2, Rounding::Up), are_values_ ? "" : ", or give --loss");
    }
    if (!verdict.values || verdict.values->wrong == 0 || answer.range) return "";
    const Enclosure& v = truth_.users_values();
    if (answer.digits > 0 && may_be_right_in_place(answer, v, tolerance_)) {
      return fmt::format(
          "they have only {} digits, and may have been right before they were rounded; print more, "
          "as with Storm's --digits 17, or give a wider --tolerance",
          answer.digits);
    }
    const bool may_be_reordered = !readings_.doubt_of_order.empty() &&
                                  may_be_right_in_some_order(question, answer, v, tolerance_);
    return may_be_reordered
               ? "they are right in another order of the states; " + readings_.doubt_of_order
               : "";
  }

  Verdict with_notes(Verdict verdict) {
    verdict.notes = readings_.notes_if_right;
    if (readings_.rival && !judge(readings_.rival->answer, tolerance_, truth_).is_right()) {
      verdict.notes.push_back(fmt::format("the {} were read {}; {}, they are wrong", subject(),
                                          right_->meaning, readings_.rival->meaning));
    }
    return verdict;
  }

  const Readings& readings_;
  bool are_values_;
  const Tolerance& tolerance_;
  Truth& truth_;
  std::optional<Weighed> right_;
  std::optional<Weighed> wrong_;
  std::string doubt_;
};

void add_part(Verdict part, bool are_values, Verdict& whole) {
  if (are_values) {
    whole.values = std::move(part.values);
    whole.error_bars = std::move(part.error_bars);
    whole.decision = std::move(part.decision);
  } else {
    whole.moves = std::move(part.moves);
    whole.solution = std::move(part.solution);
  }
  whole.true_within = std::max(whole.true_within, part.true_within);
  for (std::string& note : part.notes) {
    if (std::ranges::count(whole.notes, note) == 0) whole.notes.push_back(std::move(note));
  }
}

}  // namespace

Verdict judge(const Submission& submission, const Tolerance& tolerance, Truth& truth) {
  Verdict verdict{tolerance};
  std::vector<std::pair<std::string, std::string>> open;
  // The moves may need the exact values, which then serve the claims too.
  for (const std::optional<Readings>* part : {&submission.moves, &submission.values}) {
    if (!*part) continue;
    const bool are_values = part == &submission.values;
    Settled settled = Settler(**part, are_values, tolerance, truth).settle();
    if (settled.open.empty()) {
      add_part(std::move(settled.verdict), are_values, verdict);
    } else {
      open.emplace_back((*part)->file, "no verdict: " + settled.open);
    }
  }
  for (const auto& [file, cause] : open) {
    if (verdict.is_right()) throw FileError(file, 0, cause);
    verdict.notes.emplace_back(FileError(file, 0, cause).what());
  }
  return verdict;
}

}  // namespace ssg
