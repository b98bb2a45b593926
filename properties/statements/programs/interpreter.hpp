// What a program of plain data does. Nothing here uses `language/`, so a fault there does not
// cancel.
#pragma once

#include "properties/programs/program_sample.hpp"
#include "ssg/game/rational.hpp"

namespace ssg::properties {

/// What a program does in one state. A state is a value for each variable, with 0 or 1 for a truth.
struct Behaviour {
  using State = std::map<std::string, int>;
  struct Choice {
    std::string action{};
    std::map<State, Rational> targets{};
    Rational reward{};
  };

  State state;
  bool is_initial = false;
  bool is_goal = false;
  bool is_deadlock = false;
  int owner = 0;
  Rational reward{};
  std::vector<Choice> choices{};
};

/// Each state that it reaches, in the order that the manual gives for the PRISM language. Nothing,
/// if it meets a fault. Unless they are wanted, all rewards are 0.
std::optional<std::vector<Behaviour>> interpret(const ProgramSample& program, bool wants_rewards);

}  // namespace ssg::properties
