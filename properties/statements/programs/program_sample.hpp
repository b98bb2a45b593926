// Small programs as plain data, with an interpreter of their own. Nothing here uses `language/`, so
// a fault there does not cancel.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "ssg/game/dice.hpp"
#include "ssg/game/rational.hpp"

namespace ssg::properties {

/// A number, a name, or an operator or function as PRISM writes it, with `?` and `neg` for two
/// more.
struct Term {
  std::string text;
  std::vector<Term> parts{};
};

struct ProgramSample {
  struct Variable {
    std::string name;
    bool is_truth;
    int low;
    int high;
    int initial;
  };
  struct Definition {
    std::string name;
    /// `bool`, `int` or `double`.
    std::string type;
    Term value;
  };
  struct Outcome {
    Term probability;
    std::vector<std::pair<std::string, Term>> updates{};
    /// Only JANI has it.
    Term reward{"0"};
  };
  struct Command {
    std::string action;
    Term guard;
    std::vector<Outcome> outcomes{};
  };
  struct Reward {
    /// None for a state's.
    std::optional<std::string> action;
    Term guard;
    Term value;
  };
  struct Module {
    std::vector<Variable> variables{};
    std::vector<Command> commands{};
    /// If it is not empty, the module is written as this renaming of the first, and the two above
    /// are what that comes to.
    std::map<std::string, std::string> renaming{};
  };

  /// `dtmc`, `mdp` or `smg`.
  std::string type;
  std::vector<Definition> constants{};
  std::vector<Definition> formulas{};
  std::vector<Variable> globals{};
  /// They are called m0, m1 and so on.
  std::vector<Module> modules{};
  /// In place of the variables' initial values.
  std::optional<Term> initial{};
  /// The label `goal`.
  Term goal{};
  /// The structure `r`.
  std::vector<Reward> rewards{};
  /// In a game: for each module and action, 0 or 1.
  std::map<std::string, int> players{};

  /// The globals, and then each module's.
  [[nodiscard]] std::vector<Variable> variables() const;
};

/// Some programs have a fault, such as a division by 0.
ProgramSample draw_program(Dice& dice, bool is_jani);

/// Each has one command, guard, outcome, update or reward less.
std::vector<ProgramSample> simpler_programs(const ProgramSample& program);

/// With as few brackets as will do.
std::string in_prism_language(const ProgramSample& program);
std::string in_jani(const ProgramSample& program);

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
