// Small random programs as plain data. They test our builder of models, and in ssg-diff those of
// other tools.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "ssg/game/dice.hpp"

namespace ssg::properties {

/// A number, a name, or an operator or function as PRISM writes it, with `?` and `neg` for two
/// more. A function without a name is a pair of brackets.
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
  /// The label `bad`. JANI does not have it.
  std::optional<Term> bad{};
  /// The structure `r`.
  std::vector<Reward> rewards{};
  /// In a game: for each module and action, 0 or 1.
  std::map<std::string, int> players{};

  /// The globals, and then each module's.
  [[nodiscard]] std::vector<Variable> variables() const;
};

/// Some programs have a fault, such as a division by 0.
ProgramSample draw_program(Dice& dice, bool is_jani);

/// Of this `type`, and with more than the interpreter knows: `log`, roots, `min` of three, ties
/// with a decimal, and ranges of one value. Each program does without some operators, so that one
/// fault of a tool, or one construct that it refuses, does not hide all the rest.
ProgramSample draw_program_for_tools(Dice& dice, std::string type);

/// Each has one command, guard, outcome, update or reward less.
std::vector<ProgramSample> simpler_programs(const ProgramSample& program);

/// With as few brackets as will do.
std::string in_prism_language(const ProgramSample& program);
std::string in_jani(const ProgramSample& program);

}  // namespace ssg::properties
