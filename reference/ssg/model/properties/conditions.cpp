#include "ssg/model/properties/conditions.hpp"

#include <algorithm>

#include "ssg/model/properties/model_scope.hpp"

namespace ssg {
namespace {

using language::Expr;
using language::Op;
using language::Type;

[[noreturn]] void refuse_infinity() {
  throw language::SourceError(0, "a reward is infinite, and this arithmetic on it has no value");
}

Amount product_of(const Amount& a, const Amount& b) {
  if (!a.is_infinite() && !b.is_infinite()) return a.number() * b.number();
  if (a <= 0 || b <= 0) refuse_infinity();
  return Amount::infinity();
}

/// The evaluator knows no infinity, so the parts of a formula that meet it are worked out here.
Amount value_in(ModelScope& scope, const language::Expression& e) {
  const auto is_infinite = [&](std::size_t slot) {
    return std::ranges::count(scope.infinite_slots, slot) > 0;
  };
  if (scope.infinite_slots.empty() || std::ranges::none_of(slots_read(e, 0), is_infinite)) {
    if (e.type == Type::Real) return scope.evaluator.real(e).value;
    return scope.evaluator.whole(e);
  }
  if (e.op == Op::Variable) return Amount::infinity();
  const auto operand = [&](std::size_t i) { return value_in(scope, *e.operands[i]); };
  const auto truth = [](bool holds) { return Amount(holds ? 1 : 0); };
  if (e.op == Op::If) {
    std::size_t i = 0;
    while (i + 1 < e.operands.size() && operand(i) == 0) i += 2;
    return operand(std::min(i + 1, e.operands.size() - 1));
  }
  Amount a = operand(0);
  if (e.op == Op::Not) return truth(a == 0);
  if (e.op == Op::Negate && !a.is_infinite()) return -a.number();
  if (e.operands.size() == 1 && e.op != Op::Min && e.op != Op::Max) refuse_infinity();
  for (std::size_t i = 1; i < e.operands.size(); ++i) {
    if ((e.op == Op::And && a == 0) || (e.op == Op::Or && a == 1)) break;
    const Amount b = operand(i);
    // clang-format off
    switch (e.op) {
      case Op::And: case Op::Or: a = b; break;
      case Op::Equal:    a = truth(a == b); break;
      case Op::Less:     a = truth(a < b); break;
      case Op::AtMost:   a = truth(a <= b); break;
      case Op::Min:      a = std::min(a, b); break;
      case Op::Max:      a = std::max(a, b); break;
      case Op::Add:      a = a + b; break;
      case Op::Multiply: a = product_of(a, b); break;
      case Op::Divide:
        if (b == 0) refuse_infinity();
        a = product_of(a, b.is_infinite() ? Rational() : 1 / b.number());
        break;
      default: refuse_infinity();
    }
    // clang-format on
  }
  return a;
}

/// Calls `take` with each of the states, once the scope holds it.
template <typename Take>
void in_each_state(const Model& model, ModelScope& scope, const VertexSet& states,
                   language::Doubts& doubts, Take take) {
  for (Vertex state = 0; state < model.transitions.states(); ++state) {
    if (!states.contains(state)) continue;
    scope.load(state);
    try {
      take(state);
    } catch (const language::SourceError& error) {
      error.throw_with(", for the property in the state " + describe_state(model, state));
    }
  }
  doubts.differ_in_doubles.merge(scope.evaluator.doubts.differ_in_doubles);
  doubts.too_close.merge(scope.evaluator.doubts.too_close);
}

}  // namespace

StateValues evaluate_formula(const Model& model, std::string_view formula, const VertexSet& states,
                             language::Doubts& doubts, const Vocabulary& vocabulary) {
  ModelScope scope(model, vocabulary, states);
  const Expr bound = scope.bind(formula);
  if (bound->type == Type::Array) throw Error("the formula is an array; pick one of its elements");
  StateValues result{bound->type, Amounts(model.transitions.states()), {}, scope.is_constant()};
  in_each_state(model, scope, states, doubts,
                [&](Vertex state) { result.values[state] = value_in(scope, *bound); });
  return result;
}

VertexSet states_satisfying(const Model& model, const std::string& condition,
                            language::Doubts& doubts, const Vocabulary& vocabulary) {
  VertexSet states(model.transitions.states());
  const VertexSet all = states.complement();
  ModelScope scope(model, vocabulary, all);
  const bool is_storms = vocabulary.from_storm && vocabulary.from_storm->contains(condition);
  const Expr test = scope.bind(is_storms ? vocabulary.from_storm->at(condition) : condition);
  if (test->type != Type::Truth) throw Error("the formula is a number; compare it, as in s=7");
  in_each_state(model, scope, all, doubts, [&](Vertex state) {
    if (scope.infinite_slots.empty() ? scope.evaluator.whole(*test) != 0
                                     : value_in(scope, *test) != 0) {
      states.insert(state);
    }
  });
  return states;
}

Rational constant_number(const Model& model, std::string_view text, const std::string& what,
                         const Vocabulary& vocabulary) {
  const VertexSet none(model.transitions.states());
  ModelScope scope(model, vocabulary, none);
  const Expr number = as_type(scope.bind(text), Type::Real, what, 0);
  if (!slots_read(*number, 1).empty()) throw Error(what + " must be constant");
  Rational value = scope.evaluator.real(*number).value;
  if (value < 0) throw Error(what + " is negative");
  return value;
}

Rational threshold_bound(const Model& model, std::string_view text, bool is_probability,
                         const Vocabulary& vocabulary) {
  Rational value = constant_number(model, text, "the threshold", vocabulary);
  if (is_probability && value > 1) throw Error("the threshold is not between 0 and 1");
  return value;
}

Rational discount_factor(const Model& model, std::string_view text, const Vocabulary& vocabulary) {
  Rational value = constant_number(model, text, "the discount", vocabulary);
  if (value > 1) throw Error("the discount is not between 0 and 1");
  return value;
}

std::string describe_state(const Model& model, Vertex state) {
  return model.valuations.empty() ? std::to_string(model.origin.first_state + state)
                                  : model.valuations.describe(state);
}

}  // namespace ssg
