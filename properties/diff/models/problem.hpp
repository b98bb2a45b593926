// What a model checker is given: a model as people write them, a property, and the way in which the
// model is written down. Unlike a `Model`, it is easy to edit, as generating and shrinking need.
#pragma once

#include <string>
#include <vector>

#include "ssg/formats/foreign/prism_language/prism_language.hpp"
#include "ssg/question/question.hpp"

namespace ssg::diff {

struct Problem {
  /// The probability of each next state.
  using Choice = std::map<Vertex, Rational>;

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

    friend bool operator==(const State&, const State&) = default;
  };

  ModelType type = ModelType::Mdp;
  /// For each player, whether the property's coalition has it. A chain and an MDP have one player.
  std::vector<bool> coalition{true};
  std::vector<State> states{};
  Vertex initial = 0;
  Query::Path path = Query::Path::Eventually;
  /// `Pmin` rather than `Pmax`.
  bool minimise = false;
  PrismEncoding encoding{};
  /// Tools take other paths through their code when they are asked for a strategy.
  bool asks_strategy = false;
  /// The text makes every state an initial one. Storm then numbers them as we do, and does not
  /// start an SMT solver to find the first, which takes longer than all the rest.
  bool starts_anywhere = false;

  friend bool operator==(const Problem&, const Problem&) = default;
};

/// Choice 2 of a state of the first player has the action `a2`; of the second player, `b2`.
Model model_of(const Problem& problem);

/// Such as `<<1,3>> Pmin=? [ !"bad" U "goal" ]`.
std::string property_of(const Problem& problem);

/// With the variables that the encoding gives each state.
Question question_of(const Problem& problem);

/// The model in the PRISM language.
std::string text_of(const Problem& problem);

/// The problem without the states that the initial one does not lead to, which tools would drop.
Problem reachable_part(const Problem& problem);

/// `order` lists the states to keep, in their new order. No branch may lead to another.
Problem reordered(const Problem& problem, const std::vector<Vertex>& order);

/// `dtmc`, `mdp` or `smg`.
std::string_view to_string(ModelType type);

/// `F`, `U` or `G`.
std::string_view to_string(Query::Path path);

}  // namespace ssg::diff
