#include "ssg/model/state_vertices.hpp"

#include <fmt/format.h>

#include "ssg/game/builder.hpp"

namespace ssg {
namespace {

std::string_view digits_of(const fmt::format_int& number) { return {number.data(), number.size()}; }

class ModelGameBuilder {
 public:
  ModelGameBuilder(const Model& model, const StateRoles& roles,
                   const std::optional<Payments>& payments)
      : model_(model), transitions_(model.transitions), roles_(roles), payments_(payments) {}

  RewardGameFile build() {
    // Room that is not used costs no memory.
    const std::size_t choices = transitions_.choice_count();
    builder_.reserve(transitions_.states() + choices, choices + transitions_.branch_count());
    choices_.successors.reserve(transitions_.states(), choices);
    choices_.actions.reserve(transitions_.states(), choices);
    for (Vertex state = 0; state < transitions_.states(); ++state) {
      roles_.name ? builder_.declare(roles_.name(state))
                  : builder_.declare(digits_of(fmt::format_int(model_.origin.first_state + state)));
    }
    if (payments_) prepare_rewards(*payments_);
    if (!initial_states(model_).empty()) builder_.set_initial(initial_states(model_)[0]);
    for (Vertex state = 0; state < transitions_.states(); ++state) add_state(state);
    choices_.action_names = transitions_.action_names();
    return {
        {std::move(builder_).build(), Format::Prism, transitions_.states(), std::move(choices_)},
        payments_ ? Rewards(std::move(rewards_), payments_->endless) : Rewards(),
        payments_.has_value()};
  }

 private:
  void prepare_rewards(const Payments& payments) {
    if (payments.discount < 1) {
      stop_ = builder_.add("stop", Node::sink(0));
      stopping_ = 1 - payments.discount;
      for (const Rational& p : transitions_.numbers()) discounted_.push_back(p * payments.discount);
    }
    rewards_.reserve(builder_.size() + transitions_.choice_count());
    rewards_ = payments.structure.of_states;
    rewards_.resize(builder_.size());
    later_rewards_ = payments.structure.of_choices;
  }

  void add_state(Vertex state) {
    const std::size_t count = transitions_.choices(state);
    const bool is_target = roles_.targets.contains(state);
    // To stay for ever may cost something, so with rewards it is no end of the play.
    const bool is_sink = (count == 0 && !payments_) || is_target || !roles_.allowed.contains(state);
    const bool is_random =
        count == 0 || (count == 1 && (model_.type == ModelType::Chain || stop_ != no_vertex ||
                                      transitions_.branches(state, 0).size() > 1));
    if (payments_) pay_at(state, is_sink);
    player_.kind = roles_.max_states.contains(state) ? Kind::Max : Kind::Min;
    player_.successors.clear();
    for (std::size_t choice = 0; choice < count; ++choice) {
      player_.successors.push_back(is_sink || is_random ? no_vertex : add_move(state, choice));
      choices_.actions.push(transitions_.action_index(state, choice));
    }
    choices_.successors.add(player_.successors);
    choices_.actions.close();
    if (is_sink) {
      add_sink(state, is_target);
    } else if (count == 0) {
      builder_.define(state, loop(state));
    } else {
      builder_.define(state, is_random ? distribution(state, 0) : player_);
    }
  }

  void add_sink(Vertex state, bool is_target) {
    const bool has_worth = is_target && !roles_.worth.empty();
    if (has_worth && payments_) rewards_[state] = roles_.worth[state];
    builder_.define(state, Node::sink(!is_target || payments_ ? 0
                                      : has_worth             ? roles_.worth[state]
                                                              : 1));
  }

  /// Settles the reward of the state's vertex, and leaves in `own_rewards_` what that cannot carry.
  void pay_at(Vertex state, bool is_sink) {
    own_rewards_ = later_rewards_.first(later_rewards_.empty() ? 0 : transitions_.choices(state));
    later_rewards_ = later_rewards_.subspan(own_rewards_.size());
    if (is_sink) {
      rewards_[state] = 0;
    } else if (!own_rewards_.empty() &&
               std::ranges::count(own_rewards_, own_rewards_[0]) == std::ssize(own_rewards_)) {
      if (own_rewards_[0] != 0) rewards_[state] += own_rewards_[0];
      own_rewards_ = {};
    }
  }

  Vertex add_move(Vertex state, std::size_t choice) {
    const std::span<const Transitions::Branch> branches = transitions_.branches(state, choice);
    const bool is_paid = !own_rewards_.empty() && own_rewards_[choice] != 0;
    const bool is_sure = branches.size() == 1 && transitions_.probability(branches[0]) == 1;
    if (is_sure && !is_paid && stop_ == no_vertex) return branches[0].target;
    if (payments_) rewards_.push_back(is_paid ? own_rewards_[choice] : 0);
    roles_.name ? name_.assign(roles_.name(state))
                : name_.assign(digits_of(fmt::format_int(state)));
    name_.push_back('.');
    name_.append(digits_of(fmt::format_int(choice)));
    return builder_.add(name_, distribution(state, choice));
  }

  const Node& distribution(Vertex state, std::size_t choice) {
    distribution_.successors.clear();
    distribution_.probabilities.clear();
    const bool may_stop = stop_ != no_vertex;
    for (const Transitions::Branch branch : transitions_.branches(state, choice)) {
      if (may_stop && stopping_ == 1) break;
      distribution_.successors.push_back(branch.target);
      distribution_.probabilities.push_back(may_stop ? discounted_[branch.number]
                                                     : transitions_.probability(branch));
    }
    if (may_stop) {
      distribution_.successors.push_back(stop_);
      distribution_.probabilities.push_back(stopping_);
    }
    return distribution_;
  }

  [[nodiscard]] Node loop(Vertex state) const {
    if (stop_ == no_vertex) return Node::random({{state, 1}});
    if (stopping_ == 1) return Node::random({{stop_, 1}});
    return Node::random({{state, 1 - stopping_}, {stop_, stopping_}});
  }

  const Model& model_;
  const Transitions& transitions_;
  const StateRoles& roles_;
  const std::optional<Payments>& payments_;
  GameBuilder builder_;
  PrismChoices choices_;
  std::string name_;
  Node player_;
  Node distribution_ = Node::random({});

  /// One for each vertex so far.
  Values rewards_;
  /// Of the choices of the state at hand, and of the states after it. Empty if all are 0.
  std::span<const Rational> own_rewards_;
  std::span<const Rational> later_rewards_;
  /// With a discount: the sink, the chance of a step to it, and what is left of each probability.
  Vertex stop_ = no_vertex;
  Rational stopping_;
  std::vector<Rational> discounted_;
};

}  // namespace

RewardGameFile state_vertices(const Model& model, const StateRoles& roles,
                              const std::optional<Payments>& payments) {
  return ModelGameBuilder(model, roles, payments).build();
}

}  // namespace ssg
