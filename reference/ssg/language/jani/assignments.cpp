// The assignments of edges, and the values that locations give to transient variables.
#include <algorithm>

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/checker.hpp"
#include "ssg/language/jani/arrays.hpp"
#include "ssg/language/jani/network.hpp"

namespace ssg::language::jani {
namespace {

bool is_assignable(const Expr& e) {
  if (e->op != Op::Select) return e->op == Op::Variable || e->op == Op::Fault;
  return std::all_of(e->operands.begin() + 1, e->operands.end(), is_assignable);
}

/// The slot of one of the variables that a target may be.
std::optional<std::size_t> some_slot(const Expr& target) {
  if (target->op == Op::Variable) return target->slot;
  for (std::size_t i = 1; i < target->operands.size(); ++i) {
    if (const std::optional<std::size_t> slot = some_slot(target->operands[i])) return slot;
  }
  return std::nullopt;
}

}  // namespace

void Network::add_assignments(const Json& json, const Scope& scope, Place place,
                              std::vector<Assignment>& assignments) {
  Assignment whole{reader_.read(json["ref"], scope, Place::Step),
                   reader_.read(json["value"], scope, place), json.line};
  if (const Json* level = json.find("index")) {
    const Expr number =
        level->kind == Json::Kind::Number ? literal(level->text, level->line) : nullptr;
    if (!number || number->type != Type::Whole) level->fail("\"index\" must be an integer");
    whole.level = number->whole;
  }
  add_elementwise(whole, assignments);
}

void Network::add_elementwise(const Assignment& whole, std::vector<Assignment>& assignments) {
  const auto& [target, value, line, level] = whole;
  if (target->op == Op::Array) {
    const std::vector<Expr>& values = as_type(value, Type::Array, "the value", line)->operands;
    if (values.size() != target->operands.size()) {
      throw StormsConstruct(line, "an array cannot change its length");
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
      add_elementwise({target->operands[i], values[i], line, level}, assignments);
    }
    return;
  }
  const std::optional<std::size_t> slot = is_assignable(target) ? some_slot(target) : std::nullopt;
  if (!slot) throw SourceError(line, "only a variable, or an element of one, can be assigned");
  const std::string what = "the new value of " + printable(program_.variables[*slot].name);
  Expr checked = conformed(value, {target->type}, what, line);
  if (target->type == Type::Real) checked = within_bounds(checked, types_[*slot], what, line);
  assignments.push_back({target, checked, line, level});
}

Network::TransientValues Network::transient_values_of(const Element& element) {
  TransientValues by_slot;
  for (const Json* location : element.automaton->list("locations")) {
    std::vector<Assignment> values;
    for (const Json* json : location->list("transient-values")) {
      add_assignments(*json, element.scope, Place::Location, values);
    }
    for (const Assignment& a : values) {
      if (a.target->op != Op::Variable || !program_.variables[a.target->slot].is_transient ||
          !by_slot[a.target->slot].emplace(element.location_named((*location)["name"]), a).second) {
        throw SourceError(a.line, "a location can set only transient variables, and each once");
      }
    }
  }
  return by_slot;
}

/// Works out what each transient variable is in a state.
void Network::read_transient_values() {
  for (std::size_t slot = 0; slot < in_state_.size(); ++slot) {
    if (program_.variables[slot].is_transient) in_state_[slot] = program_.variables[slot].initial;
  }
  std::map<std::size_t, Expr> is_set;
  for (const Element& element : elements) {
    for (const auto& [slot, by_location] : transient_values_of(element)) {
      const Variable& transient = program_.variables[slot];
      const Expr before = in_state_[slot];
      const Expr set_before = is_set.try_emplace(slot, truth(false)).first->second;
      std::vector<Expr> values(1 + element.locations.size(), before);
      std::vector<Expr> sets(values.size(), set_before);
      values[0] = sets[0] = element.location;
      for (const auto& [location, a] : by_location) {
        const std::string name = printable(transient.name);
        values[1 + location] = within_bounds(a.value, types_[slot], "the value of " + name, a.line);
        sets[1 + location] = truth(true);
        if (set_before->op == Op::Constant) continue;
        const Expr clash = combine(
            Op::And, {set_before, combine(Op::NotEqual, {before, a.value}, a.line)}, a.line);
        const Expr refusal = fault(transient.type, name + " is given two values at once", a.line);
        values[1 + location] = combine(Op::If, {clash, refusal, values[1 + location]}, a.line);
      }
      in_state_[slot] = combine(Op::Select, std::move(values), transient.line);
      is_set[slot] = combine(Op::Select, std::move(sets), transient.line);
    }
  }
  const auto update = [&](Scope& scope) {
    for (auto& [name, meaning] : scope.names) {
      if (meaning[Place::Constant]) continue;
      meaning[Place::State] =
          with_elements(meaning[Place::Step], [&](const Expr& x) { return in_state_[x->slot]; });
    }
  };
  update(globals_);
  for (Element& element : elements) update(element.scope);
}

}  // namespace ssg::language::jani
