#include "ssg/model/properties/model_scope.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/definitions.hpp"
#include "ssg/model/properties/operators.hpp"

namespace ssg {

using language::Expr;
using language::Type;

ModelScope::ModelScope(const Model& model, const Vocabulary& vocabulary, const VertexSet& states)
    : model_(model), valuations_(model.valuations), vocabulary_(vocabulary), states_(states) {
  if (model.origin.definitions) own_slots_ = model.origin.definitions->slots.size();
  evaluator.slots.resize(own_slots_);
}

Expr ModelScope::bind(std::string_view text) {
  Expr bound = bind_names(text);
  for (const std::size_t slot : slots_read(*bound, own_slots_)) {
    if (slot >= own_slots_) break;
    const auto& [name, type] = model_.origin.definitions->slots[slot];
    if (const std::optional<std::size_t> column = column_of(name)) {
      add_column(*column, slot, type);
    } else if (!name.empty()) {
      throw Error("the model's valuations are no longer those that it was built with");
    }
  }
  return bound;
}

void ModelScope::load(Vertex state) {
  for (const Column& column : columns_) {
    evaluator.slots[column.slot] = column.values[valuations_.code(state, column.index)];
  }
  for (const auto& [slot, states] : labels_) evaluator.slots[slot] = states.contains(state) ? 1 : 0;
  infinite_slots.clear();
  for (const auto& [slot, result] : results_) {
    const Amount& value = result.values[state];
    if (value.is_infinite()) {
      infinite_slots.push_back(slot);
    } else if (result.type == Type::Real) {
      evaluator.slots[slot] = evaluator.code(language::Real::exact(value.number()));
    } else {
      evaluator.slots[slot] = value.number().numerator().to_int64();
    }
  }
}

bool ModelScope::is_constant() const {
  return columns_.empty() && labels_.empty() &&
         std::ranges::all_of(results_, [](const auto& entry) { return entry.second.is_constant; });
}

Expr ModelScope::bind_names(std::string_view text) {
  return vocabulary_.binder.bind(parse_formula(text), [&](const language::Expression& name) {
    const auto [entry, is_new] = known_.try_emplace({name.op, name.text});
    if (is_new) {
      entry->second = name.op == language::Op::Label  ? label(name.text)
                      : name.op == language::Op::Name ? named(name.text)
                                                      : nested(name.text);
    }
    if (!entry->second) throw Error(fmt::format("{} is defined by itself", printable(name.text)));
    return entry->second;
  });
}

std::size_t ModelScope::new_slot() {
  evaluator.slots.push_back(0);
  return evaluator.slots.size() - 1;
}

std::optional<std::size_t> ModelScope::column_of(const std::string& name) const {
  const auto found = std::ranges::find(valuations_.variables(), name);
  if (found == valuations_.variables().end()) return std::nullopt;
  return found - valuations_.variables().begin();
}

Expr ModelScope::label(const std::string& name) {
  const auto found = model_.labels.find(name);
  const std::string quoted = label_formula(name);
  if (const auto own = vocabulary_.labels.find(name); own != vocabulary_.labels.end()) {
    return abbreviated(quoted, own->second, found != model_.labels.end());
  }
  if (found != model_.labels.end()) {
    labels_.emplace_back(new_slot(), VertexSet(model_.transitions.states(), found->second));
    return language::variable(labels_.back().first, Type::Truth);
  }
  if (model_.origin.definitions && model_.origin.definitions->names.contains(quoted)) {
    return named(quoted);
  }
  if (const auto own = vocabulary_.properties.find(name); own != vocabulary_.properties.end()) {
    return abbreviated(quoted, own->second, false);
  }
  std::string known;
  for (const auto& entry : model_.labels) known += (known.empty() ? "" : ", ") + entry.first;
  for (const auto& entry : vocabulary_.labels) known += (known.empty() ? "" : ", ") + entry.first;
  throw Error(fmt::format("{}; the labels are {}",
                          name.empty() ? "a model needs --target LABEL or --property TEXT"
                                       : fmt::format("unknown label '{}'", printable(name)),
                          known.empty() ? "none" : printable(known, 2000)));
}

Expr ModelScope::named(const std::string& name) {
  const auto& definitions = model_.origin.definitions;
  const bool is_defined = definitions && definitions->names.contains(name);
  const std::optional<std::size_t> column = column_of(name);
  if (const auto own = vocabulary_.names.find(name); own != vocabulary_.names.end()) {
    return abbreviated(name, own->second, is_defined || column);
  }
  if (is_defined) return definitions->names.at(name);
  if (!column) refuse_name(name);
  const std::size_t slot = new_slot();
  return language::variable(slot, add_column(*column, slot, std::nullopt));
}

Expr ModelScope::nested(const std::string& text) {
  if (!vocabulary_.solve) {
    throw Error("nested operators are not supported here; the programs and Python answer them");
  }
  StateValues result = vocabulary_.solve(text, states_);
  const Type type = result.type;
  results_.emplace_back(new_slot(), std::move(result));
  return language::variable(results_.back().first, type);
}

Expr ModelScope::abbreviated(const std::string& shown, const Abbreviation& meaning,
                             bool is_in_model) {
  const std::string name = printable(shown);
  if (is_in_model) throw Error(name + " is declared both in the model and with the properties");
  if (meaning.is_repeated) throw Error(name + " is declared twice");
  if (!meaning.text) throw Error(fmt::format("{0} has no value; give --const {0}=...", name));
  const Expr value = bind_names(*meaning.text);
  return meaning.type ? as_type(value, *meaning.type, "the value of " + name, 0) : value;
}

/// An export states no types, so there the values tell it.
Type ModelScope::add_column(std::size_t index, std::size_t slot, std::optional<Type> type) {
  const std::vector<std::string>& texts = valuations_.range(index);
  const auto is_truth = [](const std::string& text) { return text == "true" || text == "false"; };
  const bool are_truths = std::ranges::all_of(texts, is_truth);
  std::vector<Expr> values;
  for (const std::string& text : texts) {
    try {
      values.push_back(are_truths ? language::truth(text == "true") : language::literal(text, 0));
    } catch (const Error&) {
      throw Error(fmt::format("{} takes the value '{}', which cannot be compared",
                              printable(valuations_.variables()[index]), printable(text)));
    }
  }
  if (!type) type = std::ranges::max(values, {}, &language::Expression::type)->type;
  Column& column = columns_.emplace_back(Column{slot, index});
  for (const Expr& value : values) {
    column.values.push_back(evaluator.code(*as_type(value, *type, "a variable", 0)));
  }
  return *type;
}

void ModelScope::refuse_name(const std::string& name) const {
  const std::string shown = printable(name);
  if (model_.labels.contains(name) || vocabulary_.labels.contains(name)) {
    throw Error(fmt::format(
        "{0} is a label: write \"{0}\", and put the whole property in single quotes", shown));
  }
  if (valuations_.empty() && !model_.origin.definitions) {
    throw Error(fmt::format(
        "'{}' is not a label in quotes, and the model has no variables; for PRISM, export them "
        "with '-explicit -exportmodel NAME.tra,lab,sta', or name the .sta file with --states",
        shown));
  }
  const std::string known = fmt::to_string(fmt::join(valuations_.variables(), ", "));
  throw Error(fmt::format("unknown variable '{}'; the variables are {}, and {}", shown,
                          known.empty() ? "none" : printable(known, 2000),
                          model_.origin.definitions ? "no constant or formula has that name"
                                                    : "an export keeps no constant or formula"));
}

}  // namespace ssg
