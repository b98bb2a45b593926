#include "ssg/language/jani/property_names.hpp"

#include "ssg/language/expressions/checker.hpp"
#include "ssg/language/jani/arrays.hpp"

namespace ssg::language::jani {
namespace {

/// A transient variable that each step sets to `value`, after all its other assignments.
std::size_t add_step_variable(const std::string& name, const Expr& value, std::size_t line,
                              Program& program) {
  const std::size_t slot = program.variables.size();
  for (const std::size_t read : slots_read(*value, slot)) {
    if (program.variables[read].is_transient) continue;
    throw SourceError(line,
                      "a reward of steps that reads a variable of the state is not supported, "
                      "since it may mean the state before the step or after it");
  }
  program.variables.push_back({.name = name,
                               .type = Type::Real,
                               .line = line,
                               .initial = real_number({}),
                               .is_transient = true});
  program.definitions->slots.emplace_back("", Type::Real);
  const Assignment last{variable(slot, Type::Real), value, line, Range().high};
  for (std::vector<Command>& commands : program.modules) {
    for (Command& command : commands) {
      for (Outcome& outcome : command.outcomes) outcome.assignments.push_back(last);
    }
  }
  return slot;
}

}  // namespace

void define_property_names(const Json& model, Network& network, const WantedRewards& wanted,
                           Program& program) {
  const Json* list = model.find("properties");
  if (list == nullptr || list->kind != Json::Kind::List) return;
  const Properties own = translate_properties(model);
  for (const auto& [name, json] : own.expressions) {
    Expr& meaning = program.definitions->names[label_formula(name)];
    try {
      meaning = network.read_global(*json, Place::State);
    } catch (const SourceError& error) {
      // It costs only the properties that use it.
      meaning = fault(Type::Truth, error.what(), error.line);
    }
  }
  for (const auto& entry : own.rewards) {
    const std::string& name = entry.first;
    if (std::ranges::count(wanted, name, &RewardName::name) == 0) continue;
    const auto [json, per_step, per_exit] = entry.second;
    const auto read = [&, &expression = *json](Place place) {
      return as_type(network.read_global(expression, place), Type::Real, "a reward",
                     expression.line);
    };
    RewardDefinition definition{name};
    if (per_exit) definition.of_states = {{truth(true), read(Place::State), json->line}};
    if (per_step) definition.slot = add_step_variable(name, read(Place::Step), json->line, program);
    program.rewards.push_back(std::move(definition));
  }
}

}  // namespace ssg::language::jani
