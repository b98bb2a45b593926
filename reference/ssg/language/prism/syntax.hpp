// A model in the PRISM language, as it is written.
#pragma once

#include "ssg/language/expressions/tokens.hpp"
#include "ssg/language/program.hpp"

namespace ssg::language::prism {

struct Name {
  std::string text;
  std::size_t line = 0;
};

/// A constant, a formula or a label.
struct Definition {
  Name name;
  /// Null for a constant that is left open.
  Expr value{};
  /// Only a constant states one.
  std::optional<Type> type{};
};

struct Declaration {
  Variable variable;
  /// Globals and modules are counted together, in the order of the text.
  std::size_t place = 0;
};

/// Each target of an assignment is a `Name`.
struct LabelledCommand {
  std::string action;
  Command command;
};

struct Module {
  Name name;
  std::size_t place = 0;
  std::vector<Variable> variables{};
  std::vector<LabelledCommand> commands{};
  /// A renamed module has these in place of the two above.
  std::optional<Name> original{};
  std::map<std::string, std::string> renaming{};
};

struct RewardItem {
  /// None for a state's reward. Its text is empty for the commands without an action.
  std::optional<Name> action;
  Expr guard;
  Expr value;
  std::size_t line = 0;
};

struct Rewards {
  Name name;
  std::vector<RewardItem> items{};
};

struct Player {
  Name name;
  std::vector<Name> modules{};
  std::vector<Name> actions{};
};

struct Syntax {
  ModelType type = ModelType::Mdp;
  /// The constants and the formulas.
  std::vector<Definition> definitions;
  std::vector<Definition> labels;
  std::vector<Declaration> globals;
  std::vector<Module> modules;
  std::vector<Rewards> rewards;
  std::vector<Player> players;
  std::optional<Definition> initial;
};

/// Refuses the other types of model by name.
Syntax parse(std::string_view text);

/// Those that lack a value.
std::vector<std::string> open_constants(const std::vector<Definition>& definitions);

/// Takes `const`, with the type that follows it, or one of the older words for `const double`.
Type take_constant_type(Cursor& in);

/// Checks names and types. `constants` is as in `N=10,p=0.7`.
Program translate(const Syntax& syntax, std::string_view constants);

}  // namespace ssg::language::prism
