#include "ssg/model/bounded/counted_model.hpp"

#include <fmt/format.h>

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/model/properties/conditions.hpp"

namespace ssg {
namespace {

Rational reward_or_zero(const Values& rewards, std::size_t i) {
  return rewards.empty() ? 0 : rewards[i];
}

}  // namespace

CountedModel::CountedModel(const Model& of, const RewardQuery& query, const StateRoles& given_roles,
                           const RewardStructure* structure, const Vocabulary& vocabulary)
    : model(of),
      roles(given_roles),
      is_about_rewards(query.objective.has_value()),
      counts_steps(structure == nullptr || is_about_rewards) {
  const bool is_instant = query.objective && query.objective->sum == RewardObjective::Sum::Instant;
  if (is_instant && structure != nullptr) instant_ = &structure->of_states;
  if (structure != nullptr && !counts_steps) find_unit(*structure);
  find_ends(query, vocabulary);
  const RewardStructure none;
  add_steps(structure == nullptr ? none : *structure, is_about_rewards && !is_instant);
}

const Rational* CountedModel::settled(CountedState at) const {
  if (at.count > last) return &zero_;
  if (instant_ != nullptr && at.count == last) {
    return instant_->empty() ? &zero_ : &(*instant_)[at.state];
  }
  if (at.count >= low && roles.targets.contains(at.state)) return &one_;
  return roles.allowed.contains(at.state) ? nullptr : &zero_;
}

void CountedModel::find_unit(const RewardStructure& structure) {
  if (structure.is_uneven && structure.uneven_branches.empty()) {
    throw Error(describe_rewards(structure.name) +
                " pays the branches of a choice differently, and a bound on such rewards needs the "
                "model's source");
  }
  Integer above = 0;
  Integer below = 1;
  const auto add = [&](const Rational& reward) {
    above = gcd(above, reward.numerator());
    below = lcm(below, reward.denominator());
  };
  std::ranges::for_each(structure.of_states, add);
  auto uneven = structure.uneven_branches.begin();
  for (std::size_t choice = 0; choice < structure.of_choices.size(); ++choice) {
    const auto is_own = [&] {
      return uneven != structure.uneven_branches.end() && uneven->choice == choice;
    };
    if (!is_own()) add(structure.of_choices[choice]);
    for (; is_own(); ++uneven) add(uneven->reward);
  }
  if (above != 0) unit = Rational(above, below);
}

void CountedModel::find_ends(const RewardQuery& query, const Vocabulary& vocabulary) {
  const auto in_units = [&](const PathBound::End& end) {
    const Rational bound = constant_number(model, end.formula, "the bound", vocabulary);
    if (counts_steps && bound.denominator() != 1) {
      throw Error(fmt::format("a bound on steps must be whole, and is {}", abbreviated(bound)));
    }
    Rational units = bound / unit;
    if (units <= Integer(10).power(18)) return units;
    throw Error(fmt::format("the bound is past the limit of 1e18 times {}", abbreviated(unit)));
  };
  const auto floor = [](const Rational& x) { return x.floor().to_int64(); };
  const auto ceiling = [&](const Rational& x) { return -floor(-x); };
  const auto [structure, from, to] = query.path_bound.value_or(PathBound());
  if (from) low = from->is_strict ? floor(in_units(*from)) + 1 : ceiling(in_units(*from));
  has_upper_bound = to.has_value();
  last = !to ? low : to->is_strict ? ceiling(in_units(*to)) - 1 : floor(in_units(*to));
  // `C<=k` pays for k steps, and the last of them starts at the count k − 1.
  if (is_about_rewards && instant_ == nullptr) --last;
}

void CountedModel::add_steps(const RewardStructure& structure, bool is_paid) {
  const Transitions& transitions = model.transitions;
  numbers_.assign(transitions.numbers().begin(), transitions.numbers().end());
  const auto add_number = [&](const Rational& probability) -> std::uint32_t {
    numbers_.push_back(probability);
    return numbers_.size() - 1;
  };
  const std::uint32_t sure = add_number(1);
  auto uneven = std::span(structure.uneven_branches)
                    .first(counts_steps ? 0 : structure.uneven_branches.size());
  std::size_t index = 0;
  for (Vertex state = 0; state < transitions.states(); ++state) {
    const Rational of_state = reward_or_zero(structure.of_states, state);
    if (transitions.choices(state) == 0) {
      steps_.push_back({state, sure, cost_of(of_state)});
      first_step_.push_back(steps_.size());
      if (is_paid) payments_.push_back(of_state);
    }
    for (std::size_t choice = 0; choice < transitions.choices(state); ++choice, ++index) {
      Rational reward = of_state + reward_or_zero(structure.of_choices, index);
      for (; !uneven.empty() && uneven[0].choice == index; uneven = uneven.subspan(1)) {
        steps_.push_back({uneven[0].target, add_number(uneven[0].probability),
                          cost_of(of_state + uneven[0].reward)});
      }
      if (steps_.size() == first_step_.back()) {
        const std::int64_t cost = cost_of(reward);
        for (const auto [target, number] : transitions.branches(state, choice)) {
          steps_.push_back({target, number, cost});
        }
      }
      first_step_.push_back(steps_.size());
      if (is_paid) payments_.push_back(std::move(reward));
    }
    first_choice_.push_back(first_step_.size() - 1);
  }
  for (const Step& step : steps_) {
    if (step.cost <= last || !has_upper_bound) {
      longest_step = std::max(longest_step, std::min(step.cost, last));
    }
  }
}

/// To pass `last` by more makes no difference.
std::int64_t CountedModel::cost_of(const Rational& reward) const {
  if (counts_steps) return 1;
  return std::min<Integer>((reward / unit).floor(), std::max<std::int64_t>(last, 0) + 1).to_int64();
}

}  // namespace ssg
