#include "certificates/judge/value_causes.hpp"

#include "certificates/judge/loops.hpp"
#include "ssg/game/number_text.hpp"

namespace ssg {
namespace {

/// The claims as values of the game. Only sinks and PRISM's choices, which follow from the rest,
/// may lack one.
std::optional<Values> claimed_vector(const Question& question, const Claims& claims) {
  Values v(question.game.size());
  for (const Vertex x : question.game.vertices()) {
    if (const std::optional<Claim>& claim = claims[x]) {
      v[x] = question.to_game(claim->high);
    } else if (x >= question.states || question.game.kind(x) == Kind::Sink) {
      v[x] = local_value(question.game, x, v);
    } else {
      return std::nullopt;
    }
  }
  return v;
}

/// A vertex of a loop that holds the claims `v` above the truth. Every fixed point but the least
/// has one, among the vertices where it is farthest above.
std::optional<Vertex> inflated_loop(const Game& game, const Values& v, const Values& truth,
                                    const Rational& slack) {
  VertexSet exits(game.size(), game.sinks());
  VertexSet players(game.size());
  Graph level_arcs;
  for (const Vertex x : game.vertices()) {
    const bool is_player = game.is_player(x);
    if (is_player) players.insert(x);
    if (v[x] <= truth[x] + slack) exits.insert(x);
    for (const Vertex y : game.successors(x)) {
      if (!is_player || abs(v[y] - v[x]) <= slack) level_arcs.push(y);
    }
    level_arcs.close();
  }
  const VertexLists loops = endless_loops(level_arcs, exits, players);
  if (loops.size() == 0) return std::nullopt;
  return std::ranges::min(loops[0]);
}

/// A small change to the probabilities moves a value by about that much at each step of a play.
bool misses_by_rounding(const Question& question, const ComparedValue& worst) {
  // The digits of an export are too many to matter to a decimal, but a source may have only six.
  const bool may_show = worst.claim.form == Claim::Form::Fraction ||
                        (question.built_by_storm && question.rounding > Rational(1, 1'000'000'000));
  return may_show &&
         worst.error <= question.rounding * std::max<std::size_t>(question.states, 1000);
}

bool is_truth_in_few_digits(const ComparedValue& worst) {
  if (worst.claim.form != Claim::Form::Decimal) return false;
  const std::string claim = to_decimal(worst.claim.low, 17);
  for (std::size_t digits = 3; digits <= 12; ++digits) {
    if (to_decimal(worst.truth, digits) == claim) return claim.size() > 4;
  }
  return false;
}

}  // namespace

std::optional<ValueCause> find_cause(const Question& question, const Claims& claims,
                                     const Values& truth, const Tolerance& tolerance,
                                     const ComparedValue& worst) {
  if (!worst.error || worst.claim.low < 0 || worst.claim.high > 1) {
    return ValueCause{ValueCause::Type::NotAProbability, worst.vertex};
  }
  if (!question.differs_in_doubles.empty()) return ValueCause{ValueCause::Type::BuiltInDoubles};
  if (misses_by_rounding(question, worst))
    return ValueCause{ValueCause::Type::RoundedExport, worst.vertex};
  if (is_truth_in_few_digits(worst)) return ValueCause{ValueCause::Type::FewDigits, worst.vertex};
  const std::optional<Values> v = claimed_vector(question, claims);
  if (!v || worst.claim.form == Claim::Form::Bounds) return std::nullopt;
  Rational step = 0;
  for (const Vertex x : question.game.vertices()) {
    step = std::max(step, abs(local_value(question.game, x, *v) - (*v)[x]));
  }
  // Solvers commonly stop at a change of 1e-6, whatever tolerance they are then held to.
  const Rational slack =
      std::min(std::max(tolerance.epsilon, Tolerance().epsilon), *worst.error / 2);
  if (step > slack) return std::nullopt;
  if (const std::optional<Vertex> x =
          inflated_loop(question.game, *v, question.to_game(truth), slack)) {
    return ValueCause{ValueCause::Type::NotLeast, *x, step};
  }
  return ValueCause{ValueCause::Type::StoppedEarly, no_vertex, step};
}

std::string doubt_of_doubles(const Question& question) {
  return "perhaps the tool built another model: at " + question.differs_in_doubles +
         ", doubles decide a comparison or a rounding otherwise than exact arithmetic";
}

}  // namespace ssg
