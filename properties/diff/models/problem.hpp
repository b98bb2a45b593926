// What a model checker is given: a model as people write them, a property, and the way in which the
// model is written down. Unlike a `Model`, it is easy to edit, as generating and shrinking need.
#pragma once

#include "properties/diff/models/objective.hpp"
#include "ssg/formats/foreign/prism_language/prism_language.hpp"

namespace ssg::diff {

struct Problem : Objective {
  /// The probability of each next state.
  using Branches = std::map<Vertex, Rational>;

  struct Choice {
    Branches next;
    Rational reward{};

    static Choice sure(Vertex y) { return {Branches{{y, 1}}}; }

    friend bool operator==(const Choice&, const Choice&) = default;
  };

  /// What the property says of a state.
  enum class Role : std::uint8_t {
    Plain,
    Target,  ///< labelled `goal`, or `bad` under `G`
    Avoided  ///< labelled `bad`, and only under `U`
  };

  struct State {
    /// From 0.
    std::uint32_t owner = 0;
    Role role = Role::Plain;
    /// At least one. A play that meets a target may go on, and the tool must ignore that.
    std::vector<Choice> choices{};
    /// This and those of the choices are 0, unless the property is about rewards.
    Rational reward{};

    friend bool operator==(const State&, const State&) = default;
  };

  std::vector<State> states{};
  Vertex initial = 0;
  PrismEncoding encoding{};
  /// Tools take other paths through their code when they are asked for a strategy.
  bool asks_strategy = false;
  /// The text makes every state an initial one. Storm then numbers them as we do, and does not
  /// start an SMT solver to find the first, which takes longer than all the rest.
  bool starts_anywhere = false;

  /// Whether the play stays at `x` for ever.
  [[nodiscard]] bool is_absorbing(Vertex x) const;
  [[nodiscard]] bool has_action_rewards() const;

  friend bool operator==(const Problem&, const Problem&) = default;
};

/// Choice 2 of a state of the first player has the action `a2`; of the second player, `b2`.
RewardModel model_of(const Problem& problem);

/// With the variables that the encoding gives each state.
Question question_of(const Problem& problem);

/// The model in the PRISM language.
std::string text_of(const Problem& problem);

/// The problem without the states that the initial one does not lead to, which tools would drop.
Problem reachable_part(const Problem& problem);

/// `order` lists the states to keep, in their new order. No branch may lead to another.
Problem reordered(const Problem& problem, const std::vector<Vertex>& order);

}  // namespace ssg::diff
