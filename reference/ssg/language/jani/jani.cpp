// Each edge becomes a command, and each vector of synchronisation a rule.
#include "ssg/language/jani/jani.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/checker.hpp"
#include "ssg/language/jani/arrays.hpp"
#include "ssg/language/jani/edge_order.hpp"
#include "ssg/language/jani/property_names.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg::language::jani {
namespace {

ModelType type_of_model(const Json& model) {
  const Json& version = model["jani-version"];
  if (version.text != "1" && version.text != "1.0")
    version.fail("only version 1 of JANI is supported");
  const Json& type = model["type"];
  if (is_keyword(type.string(), "dtmc")) return ModelType::Chain;
  if (is_keyword(type.text, "mdp")) return ModelType::Mdp;
  if (is_keyword(type.text, "smg")) type.fail("JANI has no games; write it in the PRISM language");
  type.fail(refusal_of_type(type.text));
}

/// Whatever type the model claims, these keys make it another.
void refuse_other_kinds(const Json& holder) {
  if (const Json* key = holder.find("rate")) key->fail(refusal(Unsupported::ContinuousTime));
  if (const Json* key = holder.find("priority")) key->fail("priorities of edges are not supported");
  const Json* key = holder.find("time-progress");
  if (key != nullptr && (*key)["exp"].text != "true") key->fail(refusal(Unsupported::Timed));
}

/// Most transient variables are rewards, which no step reads, and the question may not either.
void drop_unread_assignments(Program& program, const WantedRewards& wanted) {
  const auto each_list = [&](const auto& visit) {
    for (std::vector<Command>& commands : program.modules) {
      for (Command& command : commands) {
        for (Outcome& outcome : command.outcomes) visit(outcome.assignments);
      }
    }
  };
  std::vector<bool> is_needed;
  is_needed.reserve(program.variables.size());
  for (const Variable& v : program.variables) is_needed.push_back(!v.is_transient);
  if (std::ranges::count(is_needed, false) == 0) return;
  const std::vector<RewardStructure> structures = program.structures(wanted);
  for (std::size_t i = 0; i < structures.size(); ++i) {
    const std::optional<std::size_t> slot = program.rewards[i].slot;
    if (slot && structures[i].is_read) is_needed[*slot] = true;
  }
  const auto keep_what_is_read = [&](const Expression& e) {
    for (const std::size_t slot : slots_read(e, is_needed.size())) is_needed[slot] = true;
  };
  each_list([&](const std::vector<Assignment>& assignments) {
    for (const Assignment& a : assignments) {
      keep_what_is_read(*a.value);
      if (a.target->op != Op::Variable) keep_what_is_read(*a.target);
    }
  });
  each_list([&](std::vector<Assignment>& assignments) {
    std::erase_if(assignments, [&](const Assignment& a) {
      return a.target->op == Op::Variable && !is_needed[a.target->slot];
    });
  });
}

class EdgeReader {
 public:
  EdgeReader(const Json& model, Network& network, Program& program)
      : system_(model["system"]),
        network_(network),
        program_(program),
        groups_(network.elements.size()) {
    for (const Json* action : model.list("actions")) {
      const Json& name = (*action)["name"];
      if (!action_numbers_.emplace(name.string(), actions_.size()).second) {
        name.fail(fmt::format("the action '{}' is declared twice", printable(name.text)));
      }
      actions_.push_back(name.text);
    }
  }

  void read(const std::function<void()>& tick) {
    add_rules();
    for (std::size_t i = 0; i < groups_.size(); ++i) add_commands(i, tick);
  }

 private:
  static constexpr std::size_t silent = 0;

  std::size_t action_named(const Json* name) const {
    if (name == nullptr || name->kind == Json::Kind::Null) return silent;
    const auto found = action_numbers_.find(name->string());
    if (found == action_numbers_.end())
      name->fail(fmt::format("unknown action '{}'", printable(name->text)));
    return found->second;
  }

  std::size_t group_of(std::size_t element, std::size_t action) {
    const auto [entry, is_new] = groups_[element].try_emplace(action, program_.groups);
    if (is_new) ++program_.groups;
    return entry->second;
  }

  void add_rules() {
    // As in Storm, a lone automaton with no list of vectors may take any edge.
    const bool is_alone = groups_.size() == 1 && system_.find("syncs") == nullptr;
    for (std::size_t element = 0; element < groups_.size(); ++element) {
      for (std::size_t action = 0; action < (is_alone ? actions_.size() : 1); ++action) {
        program_.rules.push_back({actions_[action], {group_of(element, action)}});
      }
    }
    for (const Json* vector : system_.list("syncs")) {
      const std::vector<const Json*>& names = vector->list("synchronise");
      if (names.size() != groups_.size()) {
        vector->fail("the vector needs one entry for each element of the system");
      }
      Rule rule{actions_[action_named(vector->find("result"))], {}};
      // In Storm's order for JANI, the first element changes fastest.
      for (std::size_t element = names.size(); element-- > 0;) {
        const std::size_t action = action_named(names[element]);
        if (action != silent) rule.groups.push_back(group_of(element, action));
      }
      if (rule.groups.empty()) vector->fail("the vector names no action");
      program_.rules.push_back(std::move(rule));
    }
  }

  void add_commands(std::size_t index, const std::function<void()>& tick) {
    const Element& element = network_.elements[index];
    for (const Json* location : element.automaton->list("locations")) refuse_other_kinds(*location);
    std::vector<Command> edges;
    std::vector<std::vector<RankedEdge>> by_location(element.locations.size());
    for (const Json* edge : element.automaton->list("edges")) {
      const std::int64_t source = element.location_named((*edge)["location"]);
      add_edge(by_location[source], {action_named(edge->find("action")), edges.size()});
      edges.push_back(command_of(*edge, element, source));
      tick();
    }
    std::vector<Command>& commands = program_.modules.emplace_back();
    for (const std::vector<RankedEdge>& ranked : by_location) {
      for (const auto [action, edge] : ranked) {
        if (!groups_[index].contains(action)) continue;  // no vector has it, so it is never taken
        commands.emplace_back(std::move(edges[edge])).group = groups_[index][action];
      }
    }
    for (const Json* action : element.json->list("input-enable")) {
      commands.push_back(
          idle_command(commands, group_of(index, action_named(action)), action->line));
    }
  }

  /// It stays where it is, whenever no other command of its group is enabled.
  Command idle_command(const std::vector<Command>& commands, std::size_t group, std::size_t line) {
    std::vector<Expr> guards{truth(false)};
    for (const Command& command : commands) {
      if (command.group == group) guards.push_back(command.guard);
    }
    return {combine(Op::Not, {combine(Op::Or, std::move(guards), line)}, line),
            {{certain_}},
            line,
            group};
  }

  Command command_of(const Json& edge, const Element& element, std::int64_t source) {
    refuse_other_kinds(edge);
    const Expr is_here = are_equal(element.location, whole_number(source), edge.line);
    Command command{network_.wrapped(edge.find("guard"), element.scope, Type::Truth, truth(true)),
                    {},
                    edge.line};
    if (element.locations.size() > 1)
      command.guard = combine(Op::And, {is_here, command.guard}, edge.line);
    for (const Json* destination : edge.list("destinations")) {
      Outcome& outcome = command.outcomes.emplace_back(Outcome{
          network_.wrapped(destination->find("probability"), element.scope, Type::Real, certain_)});
      const std::int64_t target = element.location_named((*destination)["location"]);
      if (target != source) {
        outcome.assignments.push_back({element.location, whole_number(target), destination->line});
      }
      // Storm writes the rewards of an action on its edge.
      for (const Json* holder : {&edge, destination}) {
        for (const Json* assignment : holder->list("assignments")) {
          network_.add_assignments(*assignment, element.scope, Place::Step, outcome.assignments);
        }
      }
    }
    if (command.outcomes.empty()) edge.fail("the edge has no destination");
    return command;
  }

  const Json& system_;
  Network& network_;
  Program& program_;
  std::vector<std::string> actions_{""};
  std::map<std::string, std::size_t> action_numbers_;
  /// For each element, the group of each action that it can take.
  std::vector<std::map<std::size_t, std::size_t>> groups_;
  Expr certain_ = real_number(Real::exact(1));
};

}  // namespace

Outline outline(std::string_view text) {
  const std::deque<Json> values = parse_json(text);
  type_of_model(values[0]);
  return {open_constants(values[0]), translate_properties(values[0]).properties};
}

Program translate(std::string_view text, std::string_view constants, const WantedRewards& wanted,
                  const std::function<void()>& tick) {
  const std::deque<Json> values = parse_json(text);
  const Json& model = values[0];
  Program program{.type = type_of_model(model)};
  Network network(model, constants, program);
  EdgeReader(model, network, program).read(tick);
  define_property_names(model, network, wanted, program);
  drop_unread_assignments(program, wanted);
  return program;
}

}  // namespace ssg::language::jani
