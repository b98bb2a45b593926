#include "ssg/question/question.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "ssg/game/edit.hpp"
#include "ssg/game/error.hpp"
#include "ssg/rewards/improvement.hpp"
#include "ssg/rewards/rule.hpp"

namespace ssg {

RewardSolution Question::solve(const Monitor& monitor) const {
  if (slack != 0) throw std::logic_error("a game with rounded sinks has no exact values");
  return with_rewards::solve(game, rewards, monitor);
}

RewardCertificate Question::solve_within(const Rational& precision, const Monitor& monitor) const {
  RewardCertificate bounds = with_rewards::solve_within(game, rewards, precision - slack, monitor);
  if (slack == 0) return bounds;
  for (Amount& upper : bounds.upper) {
    upper = upper + slack;
    if (!is_about_rewards && upper > 1) upper = 1;
  }
  return bounds;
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

Game Question::keeping(const Moves& moves, std::optional<Kind> player) const {
  const auto kept = [&](Vertex x) {
    const std::span<const Vertex> options = moves.options(x);
    if ((player && game.kind(x) != *player) || options.empty()) return game.node(x);
    return Node{game.kind(x), {options.begin(), options.end()}, {}, 0};
  };
  return redefined(game, kept);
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

bool Question::is_decided(std::span<const Vertex> vertices, const Amounts& lower,
                          const Amounts& upper) const {
  return std::ranges::all_of(vertices, [&](Vertex x) {
    return meets_threshold(to_user(lower[x])) == meets_threshold(to_user(upper[x]));
  });
}

RewardCertificate Question::solve_deciding(std::span<const Vertex> vertices, const Rational& gap,
                                           const Monitor& monitor) const {
  for (const Rational& tried : {gap, gap / Integer(10).power(30)}) {
    RewardCertificate bounds = solve_within(tried, monitor);
    if (is_decided(vertices, bounds.lower, bounds.upper)) return bounds;
  }
  auto [values, sigma, tau, ranks] = solve(monitor);
  return {values, values, std::move(sigma), std::move(tau), std::move(ranks)};
}

std::optional<bool> Question::decide(const Amounts& lower, const Amounts& upper,
                                     const Monitor& monitor) const {
  if (!threshold) return std::nullopt;
  const auto holds = [&](const Amounts& v) {
    return std::ranges::all_of(reported, [&](Vertex x) { return meets_threshold(to_user(v[x])); });
  };
  if (holds(lower) == holds(upper)) return holds(lower);
  Amount gap;
  for (const Vertex x : reported) gap = std::max(gap, distance(lower[x], upper[x]));
  return holds(solve_deciding(reported, gap.number() / 1'000'000, monitor).lower);
}

Interval<Amount> Question::range(const Amounts& lower, const Amounts& upper) const {
  return to_user(range_over(reported, lower, upper));
}

std::string Question::Choice::text() const {
  if (!needs_number) return std::string(action);
  return fmt::format("{}{}#{}", action, action.empty() ? "" : " ", number);
}

Question::Choice Question::choice_for(Vertex state, Vertex move) const {
  const std::span<const Vertex> moves = choices.successors[state];
  const std::size_t number = std::ranges::find(moves, move) - moves.begin();
  if (number == moves.size()) throw std::logic_error("no choice makes this move");
  const std::string_view action = choices.action(state, number);
  bool needs_number = moves.size() > 1 && (action.empty() || is_digits(action));
  for (std::size_t other = 0; other < moves.size(); ++other) {
    needs_number |= moves[other] != move && choices.action(state, other) == action;
  }
  return {action, number, needs_number};
}

Picture Question::picture() const {
  Picture picture{.complemented = complemented};
  if (!valuations.empty()) {
    picture.subtitle = [this](Vertex x) { return x < states ? valuations.describe(x) : ""; };
  }
  if (is_model()) picture.action = [this](Vertex x, Vertex y) { return choice_for(x, y).text(); };
  return picture;
}

std::optional<std::string> Question::note_on_game(const std::string& subject) const {
  if (!complemented) return std::nullopt;
  return subject +
         " about the game of reaching a state where the formula of G fails, or the path of W or !; "
         "there, MAX and MIN are "
         "swapped, and each value is 1 minus the property's";
}

}  // namespace ssg
