#include "ssg/model/bounded/layers.hpp"

#include <queue>

#include "ssg/fast/solve.hpp"
#include "ssg/model/bounded/counted_game.hpp"

namespace ssg {

Layers::Layers(const CountedModel& counted, std::span<const CountedState> roots,
               const Unrolling& unrolling)
    : counted_(counted), count_(counted.last + 1), slack_(unrolling.slack) {
  if (counted.last < 1) return;
  find_least_counts(roots);
  order_states();
  // Each value is rounded once, and an error passes through each group of each layer at most once.
  const Integer roundings = Integer(counted.last) * (counted.counts_steps ? 1 : groups_.size());
  if (slack_ > 0) grid_ = Integer(1) << (roundings / slack_).floor().bits();
  std::int64_t repeats = 0;
  while (count_ > 1) {
    if (unrolling.progress) unrolling.progress(count_ - 1);
    add_layer();
    repeats = repeats_the_layer_above() ? repeats + 1 : 0;
    // If all that a layer rests on is the same as itself, so is each layer below it, as long as the
    // same states are settled.
    if (repeats <= counted.longest_step) continue;
    count_ = count_ >= counted.low ? std::max<std::int64_t>(counted.low, 1) : 1;
    repeats = 0;
  }
}

void Layers::find_least_counts(std::span<const CountedState> roots) {
  least_count_.assign(counted_.model.transitions.states(), counted_.last + 1);
  std::priority_queue<std::pair<std::int64_t, Vertex>> open;
  const auto reach = [&](CountedState at) {
    if (at.state == no_vertex || at.count >= least_count_[at.state]) return;
    least_count_[at.state] = at.count;
    open.emplace(-at.count, at.state);
  };
  std::ranges::for_each(roots, reach);
  while (!open.empty()) {
    const CountedState at{open.top().second, -open.top().first};
    open.pop();
    if (at.count != least_count_[at.state] || counted_.settled(at) != nullptr) continue;
    for (const CountedModel::Step& step : counted_.steps(at.state)) {
      reach(counted_.after(at.count, step));
    }
  }
}

void Layers::order_states() {
  Graph free_steps;
  VertexSet has_loop(least_count_.size());
  for (Vertex state = 0; state < least_count_.size(); ++state) {
    const bool goes_on = counted_.settled({state, 0}) == nullptr;
    for (std::size_t choice = 0; goes_on && choice < counted_.choices(state); ++choice) {
      const std::span<const CountedModel::Step> steps = counted_.steps(state, choice);
      for (const CountedModel::Step& step : steps) {
        if (step.cost == 0) free_steps.push(step.target);
        if (step.cost == 0 && step.target == state && steps.size() > 1) has_loop.insert(state);
      }
    }
    free_steps.close();
  }
  groups_ = components(free_steps);
  group_of_.resize(least_count_.size());
  for (std::size_t i = 0; i < groups_.size(); ++i) {
    circles_.push_back(groups_[i].size() > 1 || has_loop.contains(groups_[i][0]));
    for (const Vertex state : groups_[i]) group_of_[state] = i;
  }
}

void Layers::add_layer() {
  --count_;
  if (std::ssize(window_) > std::max<std::int64_t>(counted_.longest_step, 1)) {
    window_.push_front(std::move(window_.back()));
    window_.pop_back();
  } else {
    window_.emplace_front(least_count_.size());
  }
  if (is_stopped()) return solve_together(groups_.items());
  for (std::size_t i = 0; i < groups_.size(); ++i) {
    if (circles_[i]) {
      solve_together(groups_[i]);
    } else if (least_count_[groups_[i][0]] <= count_) {
      back_up(groups_[i][0]);
    }
  }
}

/// The best of the choices, each of which leads to values that are known.
void Layers::back_up(Vertex state) {
  if (const Rational* settled = counted_.settled({state, count_})) return store(state, *settled);
  const bool maximises = counted_.roles.max_states.contains(state);
  const Rational* best = nullptr;
  const auto beats_best = [&](const auto& worth) {
    return best == nullptr || (maximises ? worth > *best : worth < *best);
  };
  Rational best_sum;
  for (std::size_t choice = 0; choice < counted_.choices(state); ++choice) {
    const std::span<const CountedModel::Step> steps = counted_.steps(state, choice);
    const Rational& payment = counted_.payment(state, choice);
    if (steps.size() == 1 && payment.numerator() == 0) {
      const CountedState next = counted_.after(count_, steps[0]);
      // To stay for ever reaches no target.
      const Rational& worth = next == CountedState{state, count_} ? zero_ : value(next);
      if (beats_best(worth)) best = &worth;
      continue;
    }
    WeightedSum sum;
    sum.add(1, payment);
    for (const CountedModel::Step& step : steps) {
      sum.add(counted_.probability(step), value(counted_.after(count_, step)));
    }
    if (!beats_best(sum)) continue;
    best_sum = sum.value();
    best = &best_sum;
  }
  store(state, best == nullptr ? zero_ : *best);
}

/// States that can circle at one count are a game of their own, and the rest are its sinks.
void Layers::solve_together(std::span<const Vertex> states) {
  std::vector<CountedState> roots;
  for (const Vertex state : states) {
    if (least_count_[state] <= count_) roots.push_back({state, count_});
  }
  if (roots.empty()) return;
  const auto [file, solved] = counted_game(counted_, roots, [&](CountedState at) {
    const bool is_own = at.count == count_ && group_of_[at.state] == group_of_[states[0]];
    return is_own || is_stopped() ? nullptr : &value(at);
  });
  const Amounts values = with_rewards::solve(file.game, file.rewards).values;
  for (std::size_t i = 0; i < roots.size(); ++i) store(roots[i].state, values[i].number());
}

void Layers::store(Vertex state, const Rational& value) {
  Rational& place = window_[0][state];
  if (grid_ != 0 && value.denominator() > grid_) {
    place = Rational(value.numerator() * grid_ / value.denominator(), grid_);
    has_rounded_ = true;
  } else if (place != value) {
    place = value;
  }
}

bool Layers::repeats_the_layer_above() const {
  if (window_.size() < 2) return false;
  for (Vertex state = 0; state < least_count_.size(); ++state) {
    if (least_count_[state] <= count_ && window_[0][state] != window_[1][state]) return false;
  }
  return true;
}

}  // namespace ssg
