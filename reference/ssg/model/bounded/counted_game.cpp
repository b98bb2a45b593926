#include "ssg/model/bounded/counted_game.hpp"

#include <fmt/format.h>

#include <unordered_map>

#include "ssg/game/error.hpp"
#include "ssg/game/limits.hpp"

namespace ssg {
namespace {

struct CountedStateHash {
  std::size_t operator()(CountedState at) const noexcept {
    return static_cast<std::size_t>(at.count) * 0x9E3779B97F4A7C15U + at.state;
  }
};

/// It makes a model of the counted states, and leaves the rest to `state_vertices`.
class CountedGameBuilder {
 public:
  CountedGameBuilder(const CountedModel& counted, std::vector<CountedState> roots,
                     const KnownValues& known)
      : counted_(counted), known_(known), states_(std::move(roots)) {
    product_.type = counted.model.type;
    for (const CountedState root : states_) numbers_.emplace(root, numbers_.size());
  }

  CountedGame build(const std::function<void(std::int64_t)>& progress) && {
    find_initial_root();
    for (std::size_t i = 0; i < states_.size(); ++i) {
      if (progress && i % 1024 == 0) progress(states_[i].count);
      find_successors(states_[i]);
    }
    const std::size_t inner = states_.size();
    for (const CountedState sink : sinks_) {
      numbers_[sink] = states_.size();
      states_.push_back(sink);
    }
    const VertexSet none(states_.size());
    StateRoles roles{none, none.complement(), none, Values(states_.size()),
                     [&](Vertex x) { return name_of(states_[x]); }};
    for (Vertex x = 0; x < states_.size(); ++x) {
      const Rational* value = x < inner ? counted_.settled(states_[x]) : known_value(states_[x]);
      product_.transitions.add_state();
      if (x < inner) add_choices(states_[x], value != nullptr);
      if (x < inner && counted_.roles.max_states.contains(states_[x].state)) {
        roles.max_states.insert(x);
      }
      if (value == nullptr) continue;
      roles.targets.insert(x);
      roles.worth[x] = *value;
    }
    numbers_ = {};
    std::optional<Payments> payments;
    if (counted_.is_about_rewards) payments.emplace(Payments{rewards_, 1, Endless::Zero});
    RewardGameFile file = state_vertices(product_, roles, payments);
    states_.resize(inner);
    return {std::move(file), std::move(states_)};
  }

 private:
  [[nodiscard]] const Rational* known_value(CountedState at) const {
    return at.state == no_vertex ? counted_.settled(at) : known_(at);
  }

  void find_initial_root() {
    if (states_[0].count != 0) return;
    for (const Vertex state : initial_states(counted_.model)) {
      const auto found = numbers_.find({state, 0});
      if (found != numbers_.end()) product_.labels["init"].push_back(found->second);
    }
  }

  void find_successors(CountedState at) {
    if (counted_.settled(at) != nullptr) return;
    for (const CountedModel::Step& step : counted_.steps(at.state)) {
      const CountedState next = counted_.after(at.count, step);
      if (!numbers_.try_emplace(next, states_.size()).second) continue;
      (known_value(next) == nullptr ? states_ : sinks_).push_back(next);
    }
    if (numbers_.size() > limits::vertices) {
      throw Error(fmt::format("with its counter, the game is past the limit of {} vertices",
                              limits::vertices));
    }
  }

  /// A state that is settled keeps its actions, since a strategy may name them.
  void add_choices(CountedState at, bool is_settled) {
    const Transitions& original = counted_.model.transitions;
    Transitions& transitions = product_.transitions;
    for (std::size_t choice = 0; choice < counted_.choices(at.state); ++choice) {
      transitions.add_choice(original.choices(at.state) == 0 ? ""
                                                             : original.action(at.state, choice));
      if (counted_.is_about_rewards) {
        rewards_.of_choices.push_back(counted_.payment(at.state, choice));
      }
      if (is_settled) continue;
      for (const CountedModel::Step& step : counted_.steps(at.state, choice)) {
        transitions.add_branch(numbers_.at(counted_.after(at.count, step)),
                               counted_.probability(step));
      }
    }
  }

  [[nodiscard]] std::string name_of(CountedState at) const {
    if (at.state == no_vertex) return "late";
    const std::string name = std::to_string(counted_.model.origin.first_state + at.state);
    return at.count == 0 ? name : name + '@' + count_text(counted_, at.count);
  }

  const CountedModel& counted_;
  const KnownValues& known_;
  std::vector<CountedState> states_;
  std::vector<CountedState> sinks_;
  std::unordered_map<CountedState, Vertex, CountedStateHash> numbers_;
  Model product_;
  RewardStructure rewards_;
};

}  // namespace

CountedGame counted_game(const CountedModel& counted, std::vector<CountedState> roots,
                         const KnownValues& known,
                         const std::function<void(std::int64_t)>& progress) {
  return CountedGameBuilder(counted, std::move(roots), known).build(progress);
}

std::string count_text(const CountedModel& counted, std::int64_t count) {
  return (counted.unit * count).to_string();
}

}  // namespace ssg
