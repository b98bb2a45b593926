// Recognises the classic ways for values to be wrong. A cause is a hint: nothing is called wrong
// for it.
#pragma once

#include "certificates/judge/judge_values.hpp"

namespace ssg {

/// `worst` is a wrong claim.
std::optional<ValueCause> find_cause(const Question& question, const Claims& claims,
                                     const Amounts& truth, const Tolerance& tolerance,
                                     const ComparedValue& worst);

/// Whether the rounding of the model's probabilities could have caused such an error.
bool rounding_explains(const Question& question, const Amount& error, const Amount& truth);

/// For a question that `differs_in_doubles`.
std::string doubt_of_doubles(const Question& question);

}  // namespace ssg
