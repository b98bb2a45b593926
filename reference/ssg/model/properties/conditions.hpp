// Evaluates the expressions of a property on a model: `!"bad" & s+d>=N`, the `p` of `P>=p`, or
// `1 - Pmax=? [ F "goal" ]`.
#pragma once

#include "ssg/language/expressions/evaluator.hpp"
#include "ssg/model/model.hpp"
#include "ssg/model/properties/vocabulary.hpp"

namespace ssg {

/// The formula may name labels and variables, the constants and formulas of a model that we built,
/// and the `vocabulary`. A `SourceError` has a line only if the fault is in the model's source.
StateValues evaluate_formula(const Model& model, std::string_view formula, const VertexSet& states,
                             language::Doubts& doubts, const Vocabulary& vocabulary);

/// The same for a condition, in all states.
VertexSet states_satisfying(const Model& model, const std::string& condition,
                            language::Doubts& doubts, const Vocabulary& vocabulary = {});

/// The number that `text` comes to. It is not negative. `what` names it in errors.
Rational constant_number(const Model& model, std::string_view text, const std::string& what,
                         const Vocabulary& vocabulary);

/// The same for a threshold. For a probability it is at most 1.
Rational threshold_bound(const Model& model, std::string_view text, bool is_probability,
                         const Vocabulary& vocabulary = {});

/// The same for a discount, which is from 0 to 1.
Rational discount_factor(const Model& model, std::string_view text,
                         const Vocabulary& vocabulary = {});

/// As `(s=7,d=2)`, or the state's number if there are no variables.
std::string describe_state(const Model& model, Vertex state);

}  // namespace ssg
