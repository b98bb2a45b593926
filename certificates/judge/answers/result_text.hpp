// A result as PRISM and Storm print it: a number with what they say of its accuracy, or the
// decision of a threshold.
#pragma once

#include "certificates/judge/answer.hpp"

namespace ssg {

/// Reads, for the vertex `x`, text such as `0.5 (+/- 1.0E-6 estimated; ...)`, `7/10 (approx. 0.7)`,
/// `0.7. Solution bounds: [0.69, 0.71].` or `true`. A claim that `x` has already stays.
void read_result(std::string_view text, Vertex x, Answer& answer);

/// The same for the initial state. If there are several, it may be their range or a list.
void read_final_result(std::string_view text, const Question& question, Answer& answer);

/// Reads mcsta's `[LOW, HIGH]` as an error bar, unless an end is infinite.
void read_bounds(std::string_view text, Vertex x, Answer& answer);

/// How many significant digits Storm has rounded the numbers in the text to, at least.
std::size_t digits_shown(std::string_view text);

/// Reads stormpy's `{A, B, ...}`, with a result for each state.
void read_result_list(std::string_view text, const StateFinder& states, Answer& answer);

}  // namespace ssg
