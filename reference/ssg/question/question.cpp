#include "ssg/question/question.hpp"

#include <stdexcept>

#include "ssg/game/edit.hpp"
#include "ssg/game/error.hpp"
#include "ssg/rewards/improvement.hpp"
#include "ssg/rewards/rule.hpp"

namespace ssg {

RewardSolution Question::solve(const Monitor& monitor) const {
  return with_rewards::solve(game, rewards, monitor);
}

RewardCertificate Question::solve_within(const Rational& precision, const Monitor& monitor) const {
  return with_rewards::solve_within(game, rewards, precision, monitor);
}

Question::NamedRun Question::solve_by(std::string_view algorithm,
                                      const AlgorithmOptions& options) const {
  const auto run = [&]() -> NamedRun {
    if (rewards.empty()) {
      Run plain = run_algorithm(algorithm, game, options);
      return {with_rewards::from_plain(std::move(plain.solution)), plain.iterations, plain.bound};
    }
    find_algorithm(algorithm);
    if (algorithm != "hoffman-karp") refuse_rewards("an algorithm other than auto or hoffman-karp");
    if (options.start || options.fixed_arcs) refuse_rewards("a first strategy, or a set of arcs,");
    return {with_rewards::improve_strategies(game, rewards)};
  };
  NamedRun result = run();
  if (!confirms(result.solution)) throw std::logic_error("the answer failed the optimality test");
  return result;
}

RewardSolution Question::solve_keeping(const Moves& moves, std::optional<Kind> player,
                                       const Monitor& monitor) const {
  const auto kept = [&](Vertex x) {
    const std::span<const Vertex> options = moves.options(x);
    if ((player && game.kind(x) != *player) || options.empty()) return game.node(x);
    return Node{game.kind(x), {options.begin(), options.end()}, {}, 0};
  };
  return with_rewards::solve(redefined(game, kept), rewards, monitor);
}

bool Question::confirms(const RewardSolution& solution) const {
  return with_rewards::is_optimal(game, rewards, solution);
}

bool Question::confirms(const RewardCertificate& certificate) const {
  return with_rewards::is_valid(game, rewards, certificate) &&
         with_rewards::fits_version(rewards, certificate.upper);
}

void Question::refuse_rewards(std::string_view what) const {
  if (rewards.empty()) return;
  throw Error(std::string(what) + " is for the paper's games, and this one has rewards");
}

bool Question::meets_threshold(const Amount& value) const {
  if (!threshold) throw std::logic_error("the property has no threshold");
  return value.is_infinite() ? threshold->is_lower_bound() : threshold->holds(value.number());
}

std::optional<bool> Question::decide(const Amounts& lower, const Amounts& upper,
                                     const Monitor& monitor) const {
  if (!threshold) return std::nullopt;
  const Vertex x = game.initial();
  const auto holds = [&](const Amounts& v) { return meets_threshold(to_user(v[x])); };
  if (holds(lower) == holds(upper)) return holds(lower);
  const Rational gap = distance(lower[x], upper[x]).number();
  const RewardCertificate closer = solve_within(gap / Integer(10).power(30), monitor);
  if (holds(closer.lower) == holds(closer.upper)) return holds(closer.lower);
  return holds(solve(monitor).values);
}

Picture Question::picture() const {
  Picture picture{.complemented = complemented};
  if (!valuations.empty()) {
    picture.subtitle = [this](Vertex x) { return x < states ? valuations.describe(x) : ""; };
  }
  return picture;
}

std::optional<std::string> Question::note_on_game(const std::string& subject) const {
  if (!complemented) return std::nullopt;
  return subject +
         " about the game of reaching a state where the formula of G fails; there, MAX and MIN are "
         "swapped, and each value is 1 minus the property's";
}

}  // namespace ssg
