#include "properties/diff/models/problem_steps.hpp"

#include <memory>
#include <numeric>

namespace ssg::diff {
namespace {

using Role = Problem::Role;
using Branches = Problem::Branches;

void make_absorbing(Problem& problem, Vertex x, Role role) {
  problem.states[x] = {problem.states[x].owner, role, {Problem::Choice::sure(x)}};
}

/// What led to `x` now leads to the states of `instead`, which does not have `x`.
void replace_state(Problem& problem, Vertex x, const Branches& instead) {
  for (Problem::State& state : problem.states) {
    for (Problem::Choice& choice : state.choices) {
      const auto branch = choice.next.extract(x);
      if (!branch) continue;
      for (const auto& [y, probability] : instead) choice.next[y] += branch.mapped() * probability;
    }
  }
  if (problem.initial == x) problem.initial = instead.begin()->first;
}

/// Without its branch to `y`. The others keep their proportions.
Branches without_branch(Branches choice, Vertex y) {
  const auto branch = choice.extract(y);
  if (!branch) return choice;
  for (auto& [z, probability] : choice) probability /= 1 - branch.mapped();
  return choice;
}

Integer denominator_of(const Branches& choice) {
  Integer common = 1;
  for (const auto& [y, probability] : choice) common = lcm(common, probability.denominator());
  return common;
}

/// The same branches, with probabilities near the old ones that are multiples of 1/q.
Branches rounded(Branches choice, const Integer& q) {
  Rational rest = 1;
  Rational* largest = &choice.begin()->second;
  for (auto& [y, probability] : choice) {
    probability = Rational((probability * (q - choice.size())).floor() + 1, q);
    rest -= probability;
    if (probability > *largest) largest = &probability;
  }
  *largest += rest;
  return choice;
}

class StepList {
 public:
  explicit StepList(const Problem& problem)
      : shared_(std::make_shared<const Problem>(problem)),
        problem_(*shared_),
        size_(problem.states.size()) {}

  std::vector<std::function<Problem()>> all() && {
    start_elsewhere();
    drop_runs_of_states();
    ask_more_plainly();
    write_more_plainly();
    for (Vertex x = 0; x < size_; ++x) drop_state(x);
    for (Vertex x = 0; x < size_; ++x) drop_choices_and_branches(x);
    for (Vertex x = 0; x < size_; ++x) simplify_rewards(x);
    for (Vertex x = 0; x < size_; ++x) round_choices(x);
    return std::move(steps_);
  }

 private:
  void add(const std::function<void(Problem&)>& edit) {
    steps_.emplace_back([before = shared_, edit] {
      Problem after = *before;
      edit(after);
      return reachable_part(after);
    });
  }

  /// Only where that leaves states out. It takes a search for each state.
  void start_elsewhere() {
    constexpr std::size_t most_states = 200;
    Problem moved = problem_;
    for (moved.initial = 0; moved.initial < size_ && size_ <= most_states; ++moved.initial) {
      const std::size_t left = reachable_part(moved).states.size();
      if (left > 1 && left < size_) add([x = moved.initial](Problem& p) { p.initial = x; });
    }
  }

  void drop_runs_of_states() {
    for (Vertex length = size_ / 2; length > 1; length /= 2) {
      for (Vertex first = 0; first + length <= size_; first += length) {
        add([=](Problem& p) {
          make_absorbing(p, first, Role::Plain);
          for (Vertex x = first + 1; x < first + length; ++x) replace_state(p, x, {{first, 1}});
        });
      }
    }
  }

  void ask_more_plainly() {
    if (problem_.asks_strategy) add([](Problem& p) { p.asks_strategy = false; });
    for (const auto& bound : simpler_bounds(problem_)) add([=](Problem& p) { p.bound = bound; });
    if (problem_.path != Objective::Path::Eventually && !problem_.is_about_rewards()) {
      add([](Problem& p) {
        if (p.path == Objective::Path::Globally && p.type != ModelType::Chain)
          p.minimise = !p.minimise;
        p.path = Objective::Path::Eventually;
        for (Vertex x = 0; x < p.states.size(); ++x) {
          if (p.states[x].role == Role::Avoided) make_absorbing(p, x, Role::Plain);
        }
      });
    }
    if (problem_.type != ModelType::Game) return;
    const std::vector<bool> first_of_two{true, false};
    for (const bool swap : {true, false}) {
      // Solvers treat the least and the greatest reward apart, so that direction stays.
      const bool may_swap = problem_.minimise && !problem_.is_about_rewards();
      if (swap ? !may_swap : problem_.coalition == first_of_two) continue;
      add([=](Problem& p) {
        for (Problem::State& state : p.states)
          state.owner = p.coalition[state.owner] == swap ? 1 : 0;
        p.coalition = first_of_two;
        if (swap) p.minimise = false;
      });
    }
  }

  void write_more_plainly() {
    if (problem_.encoding.variables != PrismEncoding::Variables::One) {
      add([](Problem& p) { p.encoding.variables = PrismEncoding::Variables::One; });
    }
    if (problem_.starts_anywhere) add([](Problem& p) { p.starts_anywhere = false; });
    if (problem_.encoding.modules) add([](Problem& p) { p.encoding.modules = false; });
    if (problem_.encoding.decimals) add([](Problem& p) { p.encoding.decimals = false; });
    if (problem_.initial == 0) return;
    add([](Problem& p) {
      std::vector<Vertex> order(p.states.size());
      std::iota(order.begin(), order.end(), 0);
      std::rotate(order.begin(), order.begin() + p.initial, order.begin() + p.initial + 1);
      p = reordered(p, order);
    });
  }

  /// A state is merged with an absorbing one, becomes one, or is folded into those before it.
  void drop_state(Vertex x) {
    const Problem::State& state = problem_.states[x];
    const bool absorbing = problem_.is_absorbing(x);
    for (const Role role : {Role::Plain, Role::Target}) {
      if (role == Role::Target && !problem_.has_targets()) continue;
      Vertex y = 0;
      while (y < size_ &&
             (y == x || problem_.states[y].role != role || !problem_.is_absorbing(y))) {
        ++y;
      }
      if (y < size_) add([=](Problem& p) { replace_state(p, x, {{y, 1}}); });
      if (!absorbing) add([=](Problem& p) { make_absorbing(p, x, role); });
    }
    for (const Problem::Choice& choice : state.choices) {
      const Branches onward = without_branch(choice.next, x);
      if (!onward.empty()) add([=](Problem& p) { replace_state(p, x, onward); });
      for (const auto& branch : onward) {
        if (onward.size() > 1)
          add([x, y = branch.first](Problem& p) { replace_state(p, x, {{y, 1}}); });
      }
    }
    if (state.owner != 0) add([=](Problem& p) { p.states[x].owner = 0; });
  }

  void drop_choices_and_branches(Vertex x) {
    const std::vector<Problem::Choice>& choices = problem_.states[x].choices;
    for (std::size_t i = 0; i < choices.size() && choices.size() > 1; ++i) {
      add([=](Problem& p) { p.states[x].choices.erase(p.states[x].choices.begin() + i); });
    }
    for (std::size_t i = 0; i < choices.size(); ++i) {
      if (choices[i].next.size() == 1) continue;
      for (const auto& branch : choices[i].next) {
        add([x, i, y = branch.first](Problem& p) {
          Branches& next = p.states[x].choices[i].next;
          next = without_branch(next, y);
        });
      }
    }
  }

  void simplify_rewards(Vertex x) {
    const Problem::State& state = problem_.states[x];
    for (const Rational& reward : simpler_rewards(state.reward)) {
      add([=](Problem& p) { p.states[x].reward = reward; });
    }
    for (std::size_t i = 0; i < state.choices.size(); ++i) {
      for (const Rational& reward : simpler_rewards(state.choices[i].reward)) {
        add([=](Problem& p) { p.states[x].choices[i].reward = reward; });
      }
    }
  }

  void round_choices(Vertex x) {
    const std::vector<Problem::Choice>& choices = problem_.states[x].choices;
    for (std::size_t i = 0; i < choices.size(); ++i) {
      const Branches& next = choices[i].next;
      const Integer before = denominator_of(next);
      const std::set<Integer> denominators{
          next.size(), 3, 4, 5, 10, 100, Integer(10).power(before.to_string().size() / 2)};
      for (const Integer& q : denominators) {
        if (q < next.size() || q >= before) continue;
        add([=](Problem& p) {
          p.states[x].choices[i].next = rounded(p.states[x].choices[i].next, q);
        });
      }
    }
  }

  std::shared_ptr<const Problem> shared_;
  const Problem& problem_;
  Vertex size_;
  std::vector<std::function<Problem()>> steps_;
};

}  // namespace

std::vector<Rational> simpler_rewards(const Rational& reward) {
  if (reward == 0 || reward == 1) return std::vector<Rational>(reward == 0 ? 0 : 1);
  std::vector<Rational> simpler{0, 1};
  const std::size_t digits = std::max(reward, 1 / reward).floor().to_string().size() - 1;
  const Rational size = Integer(10).power(digits / 2);
  if (digits > 1) simpler.push_back(reward > 1 ? size : 1 / size);
  return simpler;
}

std::vector<std::function<Problem()>> shrink_steps(const Problem& problem) {
  return StepList(problem).all();
}

}  // namespace ssg::diff
