#include "ssg/model/conditions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "ssg/game/text.hpp"
#include "ssg/language/expressions/checker.hpp"
#include "ssg/language/expressions/definitions.hpp"
#include "ssg/language/expressions/parser.hpp"

namespace ssg {
namespace {

using language::Expr;
using language::Type;

/// Gives each variable and label of a model a slot, and fills the slots for a state.
class ModelScope {
 public:
  explicit ModelScope(const Model& model) : model_(model), valuations_(model.valuations) {
    if (model.origin.definitions) own_slots_ = model.origin.definitions->slots.size();
    evaluator.slots.resize(own_slots_);
  }

  language::Evaluator evaluator;

  Expr bind(std::string_view text) {
    Expr bound = language::Binder().bind(
        language::parse_expression(text), [&](const language::Expression& name) {
          Expr& known = known_[{name.op, name.text}];
          if (!known) known = name.op == language::Op::Label ? label(name.text) : named(name.text);
          return known;
        });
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

  void load(Vertex state) {
    for (const Column& column : columns_) {
      evaluator.slots[column.slot] = column.values[valuations_.code(state, column.index)];
    }
    for (const auto& [slot, states] : labels_)
      evaluator.slots[slot] = states.contains(state) ? 1 : 0;
  }

 private:
  struct Column {
    std::size_t slot;
    std::size_t index;
    /// For each code of the valuations.
    std::vector<std::int64_t> values{};
  };

  std::size_t new_slot() {
    evaluator.slots.push_back(0);
    return evaluator.slots.size() - 1;
  }

  [[nodiscard]] std::optional<std::size_t> column_of(const std::string& name) const {
    const auto found = std::ranges::find(valuations_.variables(), name);
    if (found == valuations_.variables().end()) return std::nullopt;
    return found - valuations_.variables().begin();
  }

  Expr label(const std::string& name) {
    const auto found = model_.labels.find(name);
    if (found == model_.labels.end()) {
      std::string known;
      for (const auto& entry : model_.labels) known += (known.empty() ? "" : ", ") + entry.first;
      throw Error(fmt::format("{}; the labels are {}",
                              name.empty() ? "a model needs --target LABEL or --property TEXT"
                                           : fmt::format("unknown label '{}'", printable(name)),
                              known.empty() ? "none" : printable(known, 2000)));
    }
    labels_.emplace_back(new_slot(), VertexSet(model_.transitions.states(), found->second));
    return language::variable(labels_.back().first, Type::Truth);
  }

  Expr named(const std::string& name) {
    if (const auto& definitions = model_.origin.definitions) {
      const auto found = definitions->names.find(name);
      if (found != definitions->names.end()) return found->second;
    }
    const std::optional<std::size_t> column = column_of(name);
    if (!column) refuse_name(name);
    const std::size_t slot = new_slot();
    return language::variable(slot, add_column(*column, slot, std::nullopt));
  }

  /// An export states no types, so there the values tell it.
  Type add_column(std::size_t index, std::size_t slot, std::optional<Type> type) {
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

  [[noreturn]] void refuse_name(const std::string& name) const {
    const std::string shown = printable(name);
    if (model_.labels.contains(name)) {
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

  const Model& model_;
  const Valuations& valuations_;
  /// The first so many slots are those of the model's `definitions`.
  std::size_t own_slots_ = 0;
  std::map<std::pair<language::Op, std::string>, Expr> known_;
  std::vector<Column> columns_;
  std::vector<std::pair<std::size_t, VertexSet>> labels_;
};

Rational constant_number(const Model& model, std::string_view text, const std::string& what) {
  ModelScope scope(model);
  const Expr number = as_type(scope.bind(text), Type::Real, what, 0);
  if (!slots_read(*number, 1).empty()) throw Error(what + " must be constant");
  return scope.evaluator.real(*number).value;
}

}  // namespace

VertexSet states_satisfying(const Model& model, std::string_view condition,
                            language::Doubts& doubts) {
  ModelScope scope(model);
  const Expr test = scope.bind(condition);
  if (test->type != Type::Truth) throw Error("the formula is a number; compare it, as in s=7");
  VertexSet states(model.transitions.states());
  for (Vertex state = 0; state < model.transitions.states(); ++state) {
    scope.load(state);
    try {
      if (scope.evaluator.whole(*test) != 0) states.insert(state);
    } catch (const language::SourceError& error) {
      const std::string shown =
          model.valuations.empty() ? std::to_string(state) : model.valuations.describe(state);
      error.throw_with(", for the property in the state " + shown);
    }
  }
  doubts.differ_in_doubles.merge(scope.evaluator.doubts.differ_in_doubles);
  doubts.too_close.merge(scope.evaluator.doubts.too_close);
  return states;
}

Rational threshold_bound(const Model& model, std::string_view text, bool is_probability) {
  Rational value = constant_number(model, text, "the threshold");
  if (!is_probability && value < 0) throw Error("the threshold is negative");
  if (is_probability && (value < 0 || value > 1)) {
    throw Error("the threshold is not between 0 and 1");
  }
  return value;
}

Rational discount_factor(const Model& model, std::string_view text) {
  Rational value = constant_number(model, text, "the discount");
  if (value < 0 || value > 1) throw Error("the discount is not between 0 and 1");
  return value;
}

}  // namespace ssg
