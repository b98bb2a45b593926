#include "certificates/judge/judge.hpp"

#include <stdexcept>

#include "certificates/judge/value_causes.hpp"

namespace ssg {
namespace {

/// Up to this many vertices the exact values cost little, and make the better report.
constexpr std::size_t small_game = 2000;

bool has_moves_to_judge(const Game& game, const Answer& answer) {
  return answer.has_strategy || answer.complete || answer.has_moves(game);
}

/// For a wrong value, this is its cause instead.
void note_doubles(const Question& question, Verdict& verdict) {
  if (!question.differs_in_doubles.empty()) verdict.notes.push_back(doubt_of_doubles(question));
}

/// The answer has a range. That claims its ends for two initial states: one of the least value, and
/// one of the greatest. A claim of the state's own goes first, as it does before any result.
Claims claims_with_range(const Question& question, const Answer& answer, const Amounts& truth) {
  Claims claims = answer.claims;
  const auto [least, greatest] = std::ranges::minmax_element(
      question.reported, {}, [&](Vertex x) -> auto& { return truth[x]; });
  if (!claims[*least]) claims[*least] = answer.range->low;
  if (!claims[*greatest]) claims[*greatest] = answer.range->high;
  return claims;
}

/// All but the moves. `truth` is as the user means it.
Verdict judge_numbers(const Question& question, const Answer& answer, const Tolerance& tolerance,
                      const Amounts& truth) {
  Verdict verdict{tolerance,
                  answer.range ? judge_values(question, claims_with_range(question, answer, truth),
                                              truth, tolerance)
                               : judge_values(question, answer.claims, truth, tolerance)};
  verdict.error_bars = judge_error_bars(answer, truth);
  verdict.decision = judge_decision(question, answer, truth);
  if (!verdict.values_are_right()) verdict.notes = answer.doubts_on_values;
  if (verdict.decision && !verdict.values_are_right()) note_doubles(question, verdict);
  return verdict;
}

/// Puts the moves of each player who is right into `solution`, which is optimal.
std::vector<MovesVerdict> judge_players(const Question& question, const Moves& moves, bool complete,
                                        RewardSolution& solution, const Monitor& monitor) {
  const Game& game = question.game;
  const RewardSolution truth = solution;
  std::vector<MovesVerdict> verdicts;
  for (const Kind player : {question.to_game(Kind::Max), question.to_game(Kind::Min)}) {
    if (game.vertices(player).empty()) continue;
    const bool has_chosen = std::ranges::any_of(game.vertices(player), [&](Vertex x) {
      return is_real_choice(game, x) && !moves.options(x).empty();
    });
    const RewardSolution best =
        has_chosen ? question.solve_keeping(moves, player, {monitor.progress}) : truth;
    MovesVerdict verdict = judge_moves(question, moves, player, best.values, truth);
    for (const Vertex x : game.vertices(player)) {
      if (complete && is_real_choice(game, x) && moves.options(x).empty())
        verdict.missing.push_back(x);
    }
    if (verdict.wrong == 0 && player == Kind::Max) {
      solution.sigma = best.sigma;
      solution.ranks = best.ranks;
    }
    if (verdict.wrong == 0 && player == Kind::Min) solution.tau = best.tau;
    verdicts.push_back(std::move(verdict));
  }
  if (!question.confirms(solution)) {
    throw std::logic_error("moves that were judged optimal fail the optimality test");
  }
  return verdicts;
}

bool all_are_right(const std::vector<MovesVerdict>& players) {
  return std::ranges::all_of(players, &MovesVerdict::is_right);
}

void add_moves_verdict(const Question& question, const Answer& answer, RewardSolution& solution,
                       const Monitor& monitor, Verdict& verdict) {
  verdict.moves = judge_players(question, answer.moves, answer.complete, solution, monitor);
  const bool right = verdict.moves_are_right();
  if (std::ranges::any_of(verdict.moves, &MovesVerdict::wrong)) {
    if (verdict.values_are_right()) note_doubles(question, verdict);
    for (const std::string& doubt : answer.doubts_on_moves) {
      if (std::ranges::count(verdict.notes, doubt) == 0) verdict.notes.push_back(doubt);
    }
  }
  if (!answer.moves_as_choices) return;
  RewardSolution other = solution;
  if (all_are_right(judge_players(question, *answer.moves_as_choices, answer.complete, other,
                                  monitor)) != right) {
    verdict.notes.push_back(
        std::string("two bare numbers were read as VERTEX SUCCESSOR; as STATE CHOICE, which Storm "
                    "prints, the moves are ") +
        (right ? "wrong" : "right") + "; say which is meant with --moves-as choices or successors");
  }
}

/// The verdict, if it is the same for all values within bounds that are `gap` apart.
std::optional<Verdict> judge_within(const Question& question, const Answer& answer,
                                    const Tolerance& tolerance, const Rational& gap,
                                    const Monitor& monitor) {
  RewardCertificate proof = question.solve_within(gap, {monitor.progress});
  const Interval<Amounts> bounds =
      question.to_user(Interval<Amounts>{std::move(proof.lower), std::move(proof.upper)});
  const Amounts& lower = bounds.low;
  const Amounts& upper = bounds.high;
  if (!remarks_are_decided(question, answer, lower, upper)) return std::nullopt;
  Verdict verdict = judge_numbers(question, answer, tolerance, lower);
  verdict.true_within = gap;
  // If the worst claim is right by more than the gap, so is each decimal.
  const bool has_room = !tolerance.relative && verdict.values && verdict.values->wrong == 0 &&
                        verdict.values->worst.error <= tolerance.epsilon - gap;
  const bool decided = std::ranges::all_of(question.game.vertices(), [&](Vertex x) {
    const std::optional<Claim>& claim = answer.claims[x];
    return !claim || (has_room && claim->form == Claim::Form::Decimal) ||
           is_decided(*claim, lower[x], upper[x], tolerance);
  });
  if (!decided) return std::nullopt;
  return verdict;
}

/// The gaps to try in turn. The first decides all claims but those at the edge of the tolerance.
std::vector<Rational> gaps_for(const Answer& answer, const Tolerance& tolerance) {
  // Bounds do not tell which initial state has the least value.
  if (answer.range) return {};
  Rational scale = 1;
  for (const std::optional<Claim>& claim : answer.claims) {
    if (claim && claim->form == Claim::Form::Fraction && claim->low != 0 && claim->low != 1) {
      // A fraction is compared exactly, so bounds can only show that it is wrong.
      return {};
    }
    if (claim && tolerance.relative && claim->low > 0 && claim->low < scale)
      scale = claim->low.number();
  }
  const Rational allowed = std::min<Rational>(tolerance.epsilon, 1) * scale;
  if (allowed == 0) return {};
  return {allowed / 100, allowed / 1'000'000, allowed / Integer(10).power(18)};
}

}  // namespace

bool Verdict::values_are_right() const {
  return (!values || values->wrong == 0) && (!decision || decision->claimed == decision->truth);
}

bool Verdict::moves_are_right() const { return all_are_right(moves); }

Verdict judge(const Question& question, const Answer& answer, const Tolerance& tolerance,
              const RewardSolution& truth, const Monitor& monitor) {
  const bool has_moves = has_moves_to_judge(question.game, answer);
  if (!has_moves && !answer.has_values() && !answer.decision) {
    throw Error("the answer holds no value and no move");
  }
  Verdict verdict = judge_numbers(question, answer, tolerance, question.to_user(truth.values));
  RewardSolution solution = truth;
  if (has_moves) add_moves_verdict(question, answer, solution, monitor, verdict);
  verdict.solution = std::move(solution);
  return verdict;
}

Verdict judge_quickly(const Question& question, const Answer& answer, const Tolerance& tolerance,
                      const Monitor& monitor) {
  if (question.game.size() > small_game && !has_moves_to_judge(question.game, answer) &&
      (answer.has_values() || answer.decision)) {
    for (const Rational& gap : gaps_for(answer, tolerance)) {
      if (auto verdict = judge_within(question, answer, tolerance, gap, monitor)) return *verdict;
    }
  }
  return judge(question, answer, tolerance, question.solve({monitor.progress}), monitor);
}

}  // namespace ssg
