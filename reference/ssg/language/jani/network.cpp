// The variables have Storm's names, since users' answers and properties have those: `A_x` for the
// `x` of the automaton `A`, `_loc_A` for its location, and `a_at_2` for an element of an array.
#include "ssg/language/jani/network.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "ssg/game/text.hpp"
#include "ssg/language/constants.hpp"
#include "ssg/language/expressions/checker.hpp"
#include "ssg/language/expressions/evaluator.hpp"
#include "ssg/language/jani/arrays.hpp"

namespace ssg::language::jani {

void find_assigned(const Json& automaton, std::set<std::string>& names) {
  const auto add = [&](const Json& holder) {
    for (const Json* assignment : holder.list("assignments")) {
      const Json* target = &(*assignment)["ref"];
      while (target->kind == Json::Kind::Object) target = &(*target)["exp"];
      names.insert(target->string());
    }
  };
  for (const Json* edge : automaton.list("edges")) {
    add(*edge);
    for (const Json* destination : edge->list("destinations")) add(*destination);
  }
}

std::vector<std::string> open_constants(const Json& model) {
  std::vector<std::string> open;
  for (const Json* constant : model.list("constants")) {
    if (constant->find("value") == nullptr) open.push_back((*constant)["name"].string());
  }
  return open;
}

std::int64_t Element::location_named(const Json& name) const {
  const auto found = locations.find(name.string());
  if (found == locations.end())
    name.fail(fmt::format("unknown location '{}'", printable(name.text)));
  return found->second;
}

Network::Network(const Json& model, std::string_view constants, Program& program)
    : model_(model), program_(program), reader_(*program.definitions) {
  globals_.declare_functions(model);
  read_constants(constants);
  declare_variables(model, globals_, "");
  find_elements();
  read_transient_values();
  read_initial_states();
  name_for_users();
  define_rewards();
}

Expr Network::wrapped(const Json* holder, const Scope& scope, Type type, const Expr& absent) {
  if (holder == nullptr) return absent;
  return as_type(reader_.read((*holder)["exp"], scope, Place::State), type,
                 fmt::format("\"{}\"", holder->key), holder->line);
}

void Network::read_constants(std::string_view given) {
  const GivenConstants values(given, open_constants(model_));
  for (const Json* constant : model_.list("constants")) {
    const Json& name = (*constant)["name"];
    const std::string what = "the value of " + printable(name.string());
    const DeclaredType type = reader_.read_type((*constant)["type"], globals_);
    const Json* written = constant->find("value");
    const Expr value = written != nullptr ? reader_.read(*written, globals_, Place::Constant)
                                          : values.value(name.text, type.base, name.line);
    const Expr checked =
        within_bounds(conformed(value, type, what, name.line), type, what, name.line);
    globals_.declare(name, everywhere(checked));
  }
}

void Network::declare_variables(const Json& holder, Scope& scope, const std::string& prefix) {
  std::set<std::string> assigned;
  for (const Json* automaton : model_.list("automata")) {
    if (&holder == &model_ || &holder == automaton) find_assigned(*automaton, assigned);
  }
  for (const Json* json : holder.list("variables")) {
    const Json& name = (*json)["name"];
    const std::string what = "the initial value of " + printable(name.string());
    const DeclaredType type = reader_.read_type((*json)["type"], scope);
    const bool is_transient = json->flag("transient");
    Expr initial;
    if (const Json* written = json->find("initial-value")) {
      initial = conformed(reader_.read(*written, scope, Place::Constant), type, what, name.line);
      if (type.base == Type::Real) initial = within_bounds(initial, type, what, name.line);
    } else if (type.dimensions > 0) {
      throw StormsConstruct(name.line, "an array needs an initial value, which gives its length");
    } else if (is_transient || type.base == Type::Real) {
      name.fail("a transient or real variable needs an initial value");
    }
    // Storm lists no variable that never changes.
    if (initial && !is_transient && type.dimensions == 0 && !assigned.contains(name.text)) {
      const Expr value = within_bounds(initial, type, what, name.line);
      Evaluator().code(*value);
      scope.declare(name, everywhere(value));
      continue;
    }
    const Expr slots =
        add_variable({.name = prefix + name.text, .line = name.line, .is_transient = is_transient},
                     type, initial);
    scope.declare(name, {{nullptr, is_transient ? initial : slots, slots, slots}});
  }
}

Expr Network::add_variable(Variable declared, const DeclaredType& type, const Expr& initial) {
  if (initial && initial->op == Op::Array) {
    std::vector<Expr> parts;
    for (const Expr& value : initial->operands) {
      Variable part = declared;
      part.name += fmt::format("_at_{}", parts.size());
      parts.push_back(add_variable(std::move(part), type, value));
    }
    return array_of(std::move(parts), declared.line);
  }
  declared.type = type.base;
  declared.initial = initial;
  if (type.base == Type::Whole)
    std::tie(declared.low, declared.high) = std::tie(type.low, type.high);
  in_state_.push_back(variable(program_.variables.size(), type.base));
  program_.variables.push_back(std::move(declared));
  types_.push_back(type);
  return in_state_.back();
}

/// The variables are declared in the order of the automata, not in that of the system.
void Network::find_elements() {
  std::map<std::string, const Json*> automata;
  for (const Json* automaton : model_.list("automata")) {
    const Json& name = (*automaton)["name"];
    if (automata.emplace(name.string(), automaton).second) continue;
    name.fail(fmt::format("the automaton '{}' is declared twice", printable(name.text)));
  }
  const Json& system = model_["system"];
  for (const Json* element :
       system.find("automaton") ? std::vector{&system} : system.list("elements")) {
    const Json& name = (*element)["automaton"];
    if (!automata.contains(name.string())) {
      name.fail(fmt::format("unknown automaton '{}'", printable(name.text)));
    }
    elements.push_back({element, automata[name.text], {&globals_}});
  }
  if (elements.empty()) system.fail("the system has no element");
  for (const Json* automaton : model_.list("automata")) {
    const std::string& name = (*automaton)["name"].text;
    std::size_t copies = 0;
    for (Element& element : elements) {
      if (element.automaton != automaton) continue;
      const std::string copy = copies == 0 ? "" : fmt::format("Copy__{}_Of", copies);
      ++copies;
      declare_location(element, fmt::format("{}_loc_{}", copy, name));
      element.scope.declare_functions(*automaton);
      prefixes_.emplace_back(copy + name + '_', &element.scope);
      declare_variables(*automaton, element.scope, prefixes_.back().first);
    }
  }
}

void Network::declare_location(Element& element, const std::string& name) {
  const Json& automaton = *element.automaton;
  for (const Json* location : automaton.list("locations")) {
    const Json& own = (*location)["name"];
    if (element.locations.emplace(own.string(), element.locations.size()).second) continue;
    own.fail(fmt::format("the location '{}' is declared twice", printable(own.text)));
  }
  const std::vector<const Json*>& starts = automaton.list("initial-locations");
  if (starts.empty()) automaton.fail("the automaton has no initial location");
  element.location = add_variable(
      {.name = name, .line = automaton.line},
      {.low = whole_number(0), .high = whole_number(std::ssize(element.locations) - 1)},
      starts.size() == 1 ? whole_number(element.location_named(*starts[0])) : nullptr);
}

void Network::read_initial_states() {
  const auto restriction = [&](const Json& holder, const Scope& scope) {
    const Json* json = holder.find("restrict-initial");
    if (json != nullptr && program_.initial_line == 0) program_.initial_line = json->line;
    return wrapped(json, scope, Type::Truth, truth(true));
  };
  std::vector<Expr> conditions{restriction(model_, globals_)};
  for (const Element& element : elements) {
    conditions.push_back(restriction(*element.automaton, element.scope));
  }
  const bool is_restricted = !std::ranges::all_of(conditions, is_true);
  std::vector<std::size_t>& order = program_.initial_order;
  for (const Element& element : elements) {
    std::vector<Expr> starts;
    for (const Json* name : element.automaton->list("initial-locations")) {
      starts.push_back(
          are_equal(element.location, whole_number(element.location_named(*name)), name->line));
    }
    conditions.push_back(combine(Op::Or, std::move(starts), element.automaton->line));
    order.push_back(element.location->slot);
  }
  program_.initial_condition = combine(Op::And, std::move(conditions), program_.initial_line);
  const std::set<std::size_t> locations(order.begin(), order.end());
  std::size_t with_value = 0;
  for (const Type type : {Type::Whole, Type::Truth, Type::Real}) {
    for (std::size_t slot = 0; slot < types_.size(); ++slot) {
      const Variable& v = program_.variables[slot];
      if (v.type != type || v.is_transient || locations.contains(slot)) continue;
      order.push_back(slot);
      with_value += v.initial ? 1 : 0;
    }
  }
  const bool has_free = with_value + locations.size() < order.size();
  program_.storm_searches_initial_states = has_free && (is_restricted || with_value > 0);
}

void Network::name_for_users() {
  Definitions& definitions = *program_.definitions;
  std::set<std::string> taken;
  for (Variable& v : program_.variables) {
    while (!taken.insert(v.name).second) v.name += '_';
    definitions.slots.emplace_back(v.is_transient ? "" : v.name, v.type);
  }
  for (const auto& [name, meaning] : globals_.names)
    definitions.names[name] = meaning[Place::State];
  std::vector<std::size_t> order(types_.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t slot) {
    return std::pair(types_[slot].base == Type::Truth, types_[slot].dimensions > 0);
  });
  for (const std::size_t slot : order) {
    const Variable& v = program_.variables[slot];
    definitions.names.emplace(v.name, in_state_[slot]);
    // The real ones that are transient are rewards.
    if (!v.is_transient || v.type != Type::Real)
      program_.shown.push_back({v.name, in_state_[slot]});
  }
  for (const auto& [name, meaning] : globals_.names) {
    const Expr& own = meaning[Place::Step];
    if (own->op == Op::Variable && own->type == Type::Truth &&
        program_.variables[own->slot].is_transient) {
      program_.labels.push_back({name, meaning[Place::State]});
    }
  }
  // A name that only one automaton has needs no prefix.
  std::map<std::string, std::vector<Expr>> locals;
  for (const auto& [prefix, scope] : prefixes_) {
    for (const auto& [name, meaning] : scope->names) {
      definitions.names.emplace(prefix + name, meaning[Place::State]);
      locals[name].push_back(meaning[Place::State]);
    }
  }
  for (const auto& [name, values] : locals) {
    if (values.size() == 1) definitions.names.emplace(name, values[0]);
  }
}

/// As in Storm, each global transient number is a reward: that of a state by the value that the
/// locations give it, and that of a step by the value that the edges assign.
void Network::define_rewards() {
  program_.rewards_are_in_order = false;
  for (const auto& [name, meaning] : globals_.names) {
    const Expr& own = meaning[Place::Step];
    if (own->op != Op::Variable || own->type == Type::Truth) continue;
    const Variable& v = program_.variables[own->slot];
    if (!v.is_transient) continue;
    program_.rewards.push_back({.name = name,
                                .of_states = {{truth(true), meaning[Place::State], v.line}},
                                .slot = own->slot});
  }
}

}  // namespace ssg::language::jani
