#include "certificates/judge/value_causes.hpp"

#include "certificates/judge/loops.hpp"
#include "ssg/game/number_text.hpp"

namespace ssg {
namespace {

/// What `x` is worth if its successors are worth `v`.
Amount after_one_step(const Question& question, Vertex x, const Amounts& v) {
  return after_step(question, v, x, with_rewards::best_move(question.game, v, x));
}

/// The claims as values of the game. Only sinks and PRISM's choices, which follow from the rest,
/// may lack one.
std::optional<Amounts> claimed_vector(const Question& question, const Claims& claims) {
  Amounts v(question.game.size());
  for (const Vertex x : question.game.vertices()) {
    if (const std::optional<Claim>& claim = claims[x]) {
      v[x] = question.to_game(claim->high);
    } else if (x >= question.states || question.game.kind(x) == Kind::Sink) {
      v[x] = after_one_step(question, x, v);
    } else {
      return std::nullopt;
    }
  }
  return v;
}

/// A vertex of a loop without rewards that holds the claims `v` away from the truth: above it if
/// an endless play pays 0, and below it if not. Every finite fixed point but the true one has such
/// a loop, among the vertices where it is farthest off.
std::optional<Vertex> self_serving_loop(const Question& question, const Amounts& v,
                                        const Amounts& truth, const Amount& slack) {
  const Game& game = question.game;
  const bool goes_up = question.rewards.endless() == Endless::Zero;
  VertexSet exits(game.size(), game.sinks());
  VertexSet players(game.size());
  Graph level_arcs;
  for (const Vertex x : game.vertices()) {
    const bool is_player = game.is_player(x);
    if (is_player) players.insert(x);
    const bool is_off = goes_up ? v[x] > truth[x] + slack : v[x] + slack < truth[x];
    if (!is_off || question.rewards.is_paid_at(x)) exits.insert(x);
    for (const Vertex y : game.successors(x)) {
      if (!is_player || distance(v[y], v[x]) <= slack) level_arcs.push(y);
    }
    level_arcs.close();
  }
  const VertexLists loops = endless_loops(level_arcs, exits, players);
  if (loops.size() == 0) return std::nullopt;
  return std::ranges::min(loops[0]);
}

/// If the claim would be right had an endless play cost nothing: a vertex of a loop that the play
/// then ends up in. This needs no other claim.
std::optional<Vertex> loop_taken_for_free(const Question& question, const ComparedValue& worst,
                                          const Tolerance& tolerance) {
  const Game& game = question.game;
  if (question.rewards.endless() == Endless::Zero || worst.claim.high >= worst.truth) return {};
  const Rational epsilon = std::max(tolerance.epsilon, Tolerance().epsilon);
  const RewardCertificate free =
      with_rewards::solve_within(game, question.rewards.with(Endless::Zero), epsilon / 1000);
  const Claim claim{Claim::Form::Decimal, worst.claim.high, worst.claim.high};
  if (!is_right(claim, free.lower[worst.vertex], {epsilon})) return std::nullopt;
  const Graph chain = graph_of(game, free.sigma, free.tau);
  VertexSet start(game.size());
  start.insert(worst.vertex);
  VertexSet exits = avoiding_set(chain.reversed(), start, VertexSet(game.size()));
  for (const Vertex s : game.sinks()) exits.insert(s);
  const VertexLists loops = endless_loops(chain, exits, VertexSet(game.size()));
  if (loops.size() == 0) return std::nullopt;
  return std::ranges::min(loops[0]);
}

bool misses_by_rounding(const Question& question, const ComparedValue& worst) {
  // The digits of an export are too many to matter to a decimal, but a source may have only six.
  const bool may_show = worst.claim.form == Claim::Form::Fraction ||
                        (question.built_by_storm && question.rounding > Rational(1, 1'000'000'000));
  return may_show && rounding_explains(question, worst.error, worst.truth);
}

bool is_truth_in_few_digits(const ComparedValue& worst) {
  if (worst.claim.form != Claim::Form::Decimal || worst.error.is_infinite()) return false;
  const std::string claim = to_decimal(worst.claim.low.number(), 17);
  for (std::size_t digits = 3; digits <= 12; ++digits) {
    if (to_decimal(worst.truth.number(), digits) == claim) return claim.size() > 4;
  }
  return false;
}

}  // namespace

std::optional<ValueCause> find_cause(const Question& question, const Claims& claims,
                                     const Amounts& truth, const Tolerance& tolerance,
                                     const ComparedValue& worst) {
  const bool is_reward = question.is_about_rewards;
  // A fraction says that it is exact.
  if (worst.claim.form != Claim::Form::Fraction &&
      is_only_rounding(worst.miss + worst.radius, worst.truth, tolerance)) {
    return ValueCause{ValueCause::Type::Rounding, worst.vertex};
  }
  if (worst.claim.form == Claim::Form::NotANumber || worst.claim.low < 0 ||
      (!is_reward && worst.claim.high > 1)) {
    return ValueCause{is_reward ? ValueCause::Type::NotAReward : ValueCause::Type::NotAProbability,
                      worst.vertex};
  }
  if (!question.differs_in_doubles.empty()) return ValueCause{ValueCause::Type::BuiltInDoubles};
  if (misses_by_rounding(question, worst))
    return ValueCause{ValueCause::Type::RoundedExport, worst.vertex};
  if (is_truth_in_few_digits(worst)) return ValueCause{ValueCause::Type::FewDigits, worst.vertex};
  if (const std::optional<Vertex> x = loop_taken_for_free(question, worst, tolerance)) {
    return ValueCause{ValueCause::Type::FreeLoop, *x};
  }
  const std::optional<Amounts> v = claimed_vector(question, claims);
  if (!v || worst.claim.form == Claim::Form::Bounds) return std::nullopt;
  Amount step = 0;
  for (const Vertex x : question.game.vertices()) {
    step = std::max(step, distance(after_one_step(question, x, *v), (*v)[x]));
  }
  // Solvers commonly stop at a change of 1e-6, whatever tolerance they are then held to.
  Rational slack = std::max(tolerance.epsilon, Tolerance().epsilon);
  if (!worst.claim.low.is_infinite()) slack *= Tolerance().scale(worst.claim.low.number());
  if (!worst.error.is_infinite()) slack = std::min(slack, worst.error.number() / 2);
  if (step > slack) return std::nullopt;
  if (const std::optional<Vertex> x =
          self_serving_loop(question, *v, question.to_game(truth), slack)) {
    return ValueCause{is_reward ? ValueCause::Type::FreeLoop : ValueCause::Type::NotLeast, *x,
                      step.number()};
  }
  // No iteration comes to infinity by going on too long.
  if (worst.claim.low.is_infinite()) return std::nullopt;
  return ValueCause{ValueCause::Type::StoppedEarly, no_vertex, step.number()};
}

/// A small change to the probabilities moves a value by about that much at each step of a play.
bool rounding_explains(const Question& question, const Amount& error, const Amount& truth) {
  return question.rounding > 0 && !truth.is_infinite() &&
         error <= question.rounding * std::max<std::size_t>(question.states, 1000) *
                      Tolerance().scale(truth.number());
}

std::string doubt_of_doubles(const Question& question) {
  return "perhaps the tool built another model: at " + question.differs_in_doubles +
         ", doubles decide a comparison or a rounding otherwise than exact arithmetic";
}

}  // namespace ssg
