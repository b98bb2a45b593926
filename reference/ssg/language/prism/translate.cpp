#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "ssg/game/text.hpp"
#include "ssg/language/prism/scope.hpp"

namespace ssg::language::prism {
namespace {

[[noreturn]] void refuse_name(const Name& name, std::string_view kind, std::string_view fault) {
  throw SourceError(name.line, fmt::format("the {} '{}' {}", kind, printable(name.text), fault));
}

/// A module, with the text that it has or takes from its original.
struct Instance {
  const Module* module;
  const Module* text;
  Renaming renaming{};
  /// Its variables have the slots from here on.
  std::size_t first_slot = 0;
};

class Translator {
 public:
  Translator(const Syntax& syntax, std::string_view constants)
      : syntax_(syntax), scope_(syntax.definitions, constants) {
    program_.type = syntax.type;
  }

  Program translate() && {
    find_instances();
    declare_variables();
    for (const Definition& definition : syntax_.definitions) define(definition.name);
    bind_variables();
    find_actions();
    read_players();
    for (Instance& instance : instances_) add_commands(instance);
    add_shared_rules();
    add_initial_condition();
    add_labels();
    add_rewards();
    return std::move(program_);
  }

 private:
  struct Action {
    std::string name;
    /// By the place of each module that has it, its group there.
    std::map<std::size_t, std::size_t> groups{};
    std::optional<std::uint32_t> player{};
  };

  Renaming& renaming_of(Instance& instance) {
    return instance.module == instance.text ? scope_.plain : instance.renaming;
  }

  void define(const Name& name) {
    program_.definitions->names[name.text] = scope_.look_up(name, scope_.plain);
  }

  void find_instances() {
    if (syntax_.modules.empty()) throw SourceError(0, "the model has no module");
    for (const Module& module : syntax_.modules) {
      if (modules_.emplace(module.name.text, &module).second) continue;
      refuse_name(module.name, "module", "is declared twice");
    }
    for (const Module& module : syntax_.modules) {
      Instance instance{&module, &module};
      for (std::size_t steps = 0; instance.text->original; ++steps) {
        const Name& original = *instance.text->original;
        if (!modules_.contains(original.text)) refuse_name(original, "module", "is unknown");
        if (steps == modules_.size()) refuse_name(original, "module", "is a renaming of itself");
        instance.renaming = instance.renaming.after(instance.text->renaming);
        instance.text = modules_[original.text];
      }
      for (const auto& [name, replacement] : module.renaming) {
        if (!scope_.is_formula(name)) continue;
        throw StormsConstruct(module.name.line,
                              fmt::format("PRISM cannot rename the formula {}", printable(name)));
      }
      instances_.push_back(std::move(instance));
    }
  }

  /// The slots are in PRISM's order: the globals, and then each module's.
  void declare_variables() {
    std::vector<std::size_t> places;
    const auto declare = [&](Variable declared, const Name& name, std::size_t place) {
      const Expr value = variable(program_.variables.size(), declared.type);
      scope_.declare(name, value);
      define(name);
      declared.name = name.text;
      program_.initial_order.push_back(program_.variables.size());
      program_.variables.push_back(std::move(declared));
      program_.shown.push_back({name.text, value});
      program_.definitions->slots.emplace_back(name.text, value->type);
      places.push_back(place);
    };
    for (const auto& [global, place] : syntax_.globals) {
      declare(global, {global.name, global.line}, place);
    }
    for (Instance& instance : instances_) {
      instance.first_slot = program_.variables.size();
      const Module& module = *instance.module;
      for (const Variable& local : instance.text->variables) {
        if (module.original && instance.renaming(local.name) == local.name) {
          refuse_name({local.name, module.name.line}, "variable", "must be renamed");
        }
        declare(local,
                {instance.renaming(local.name), module.original ? module.name.line : local.line},
                module.place);
      }
    }
    std::ranges::stable_sort(program_.initial_order, {}, [&](std::size_t slot) {
      return std::pair(program_.variables[slot].type == Type::Truth, places[slot]);
    });
  }

  void bind_variables() {
    for (std::size_t slot = 0; slot < syntax_.globals.size(); ++slot) {
      bind_variable(program_.variables[slot], scope_.plain);
    }
    for (Instance& instance : instances_) {
      for (std::size_t i = 0; i < instance.text->variables.size(); ++i) {
        bind_variable(program_.variables[instance.first_slot + i], renaming_of(instance));
      }
    }
  }

  void bind_variable(Variable& v, Renaming& renaming) {
    const auto bind = [&](Expr& part, Type type, const std::string& what) {
      if (part) part = scope_.bind_constant(part, type, what + printable(v.name), v.line, renaming);
    };
    bind(v.low, Type::Whole, "the lower bound of ");
    bind(v.high, Type::Whole, "the upper bound of ");
    bind(v.initial, v.type, "the initial value of ");
    if (v.initial && syntax_.initial) {
      refuse_name({v.name, v.line}, "variable", "has an initial value beside init ... endinit");
    }
    if (v.initial || syntax_.initial) return;
    v.initial = v.low ? v.low : v.type == Type::Truth ? truth(false) : whole_number(0);
  }

  void find_actions() {
    for (const Instance& instance : instances_) {
      for (const LabelledCommand& labelled : instance.text->commands) {
        const std::string& name = instance.renaming(labelled.action);
        if (name.empty()) continue;
        if (action_numbers_.emplace(name, actions_.size()).second) actions_.push_back({name});
        if (action(name).groups.emplace(instance.module->place, program_.groups).second) {
          ++program_.groups;
        }
      }
    }
  }

  Action& action(const std::string& name) { return actions_[action_numbers_.at(name)]; }

  void need_action(const Name& name) const {
    if (!action_numbers_.contains(name.text)) refuse_name(name, "action", "is in no command");
  }

  void read_players() {
    if (syntax_.type != ModelType::Game) return;
    if (syntax_.players.empty()) throw SourceError(0, "the model is a game, and has no player");
    program_.players.clear();
    std::set<std::string> names;
    for (const Player& player : syntax_.players) {
      if (!names.insert(player.name.text).second) {
        refuse_name(player.name, "player", "is declared twice");
      }
      const std::uint32_t number = program_.players.size();
      program_.players.push_back(player.name.text);
      const auto give = [&](std::optional<std::uint32_t>& owner, const Name& name,
                            const char* kind) {
        if (owner.value_or(number) != number) refuse_name(name, kind, "belongs to two players");
        owner = number;
      };
      for (const Name& name : player.modules) {
        if (!modules_.contains(name.text)) refuse_name(name, "module", "is unknown");
        give(module_players_[name.text], name, "module");
      }
      for (const Name& name : player.actions) {
        need_action(name);
        give(action(name.text).player, name, "action");
      }
    }
  }

  /// Those that synchronise with no other module come first, in the order of the text.
  void add_commands(Instance& instance) {
    std::vector<Command>& commands = program_.modules.emplace_back();
    for (const LabelledCommand& labelled : instance.text->commands) {
      Command& command = commands.emplace_back(checked(labelled.command, instance));
      const std::string& name = instance.renaming(labelled.action);
      if (!name.empty() && action(name).groups.size() > 1) {
        command.group = action(name).groups[instance.module->place];
        continue;
      }
      command.group = program_.groups++;
      const auto player =
          name.empty() ? module_players_[instance.module->name.text] : action(name).player;
      program_.rules.push_back({name, {command.group}, player});
    }
  }

  void add_shared_rules() {
    for (const Action& shared : actions_) {
      if (shared.groups.size() == 1) continue;
      Rule& rule = program_.rules.emplace_back(Rule{shared.name, {}, shared.player});
      for (const auto& [place, group] : shared.groups) rule.groups.push_back(group);
    }
  }

  Command checked(Command command, Instance& instance) {
    Renaming& renaming = renaming_of(instance);
    command.guard = scope_.bind(command.guard, Type::Truth, "the guard", command.line, renaming);
    for (Outcome& outcome : command.outcomes) {
      outcome.probability =
          scope_.bind(outcome.probability, Type::Real, "a probability", command.line, renaming);
      for (Assignment& assignment : outcome.assignments) {
        const Name name{renaming(assignment.target->text), assignment.line};
        assignment.target = target(name, instance);
        assignment.value =
            scope_.bind(assignment.value, assignment.target->type,
                        "the new value of " + printable(name.text), name.line, renaming);
      }
    }
    return command;
  }

  Expr target(const Name& name, const Instance& instance) {
    Expr found = scope_.look_up(name, scope_.plain);
    if (found->op != Op::Variable || program_.variables[found->slot].name != name.text) {
      refuse_name(name, "name", "is no variable, so it cannot be updated");
    }
    const bool is_own = found->slot - instance.first_slot < instance.text->variables.size();
    if (!is_own && found->slot >= syntax_.globals.size()) {
      refuse_name(name, "variable", "can be updated only by its own module");
    }
    return found;
  }

  Expr condition(const Definition& definition, std::string_view what) {
    return scope_.bind(definition.value, Type::Truth, what, definition.name.line, scope_.plain);
  }

  void add_initial_condition() {
    if (!syntax_.initial) return;
    program_.initial_condition = condition(*syntax_.initial, "the initial condition");
    program_.initial_line = syntax_.initial->name.line;
    program_.storm_searches_initial_states = !is_true(syntax_.initial->value);
  }

  void add_labels() {
    std::set<std::string> names;
    for (const Definition& label : syntax_.labels) {
      if (label.name.text == "init") refuse_name(label.name, "label", "is built in");
      if (!names.insert(label.name.text).second) {
        refuse_name(label.name, "label", "is declared twice");
      }
      program_.labels.push_back({label.name.text, condition(label, "a label")});
    }
  }

  /// All are checked, wanted or not: a model with a faulty one is faulty.
  void add_rewards() {
    std::set<std::string> names;
    for (const Rewards& rewards : syntax_.rewards) {
      if (!rewards.name.text.empty() && !names.insert(rewards.name.text).second) {
        refuse_name(rewards.name, "reward structure", "is declared twice");
      }
      RewardDefinition& definition =
          program_.rewards.emplace_back(RewardDefinition{rewards.name.text});
      for (const RewardItem& item : rewards.items) {
        if (item.action && !item.action->text.empty()) need_action(*item.action);
        (item.action ? definition.of_actions[item.action->text] : definition.of_states)
            .push_back({scope_.bind(item.guard, Type::Truth, "the guard of a reward", item.line,
                                    scope_.plain),
                        scope_.bind(item.value, Type::Real, "a reward", item.line, scope_.plain),
                        item.line});
      }
    }
  }

  const Syntax& syntax_;
  Scope scope_;
  Program program_;
  std::map<std::string, const Module*> modules_;
  std::vector<Instance> instances_;
  std::map<std::string, std::optional<std::uint32_t>> module_players_;
  /// In the order in which the text first has them.
  std::vector<Action> actions_;
  std::map<std::string, std::size_t> action_numbers_;
};

}  // namespace

Program translate(const Syntax& syntax, std::string_view constants) {
  return Translator(syntax, constants).translate();
}

}  // namespace ssg::language::prism
