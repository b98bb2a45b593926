// Evaluates the expressions of a property on a model: `!"bad" & s+d>=N`, or the `p` of `P>=p`.
#pragma once

#include "ssg/language/expressions/evaluator.hpp"
#include "ssg/model/model.hpp"

namespace ssg {

/// The condition may name labels and variables, and the constants and formulas of a model that we
/// built. A `SourceError` has a line only if the fault is in one of those.
VertexSet states_satisfying(const Model& model, std::string_view condition,
                            language::Doubts& doubts);

/// The number that `text` comes to, as a threshold. For a probability it is at most 1.
Rational threshold_bound(const Model& model, std::string_view text, bool is_probability);

/// The same for a discount, which is from 0 to 1.
Rational discount_factor(const Model& model, std::string_view text);

}  // namespace ssg
