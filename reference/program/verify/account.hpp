// The sentences that lead from checked numbers to an answer.
#pragma once

#include "ssg/question/evaluation.hpp"

namespace ssg::cli {

/// The places, among those that were asked for, of the least value and of the greatest.
std::vector<std::size_t> extreme_places(const SolvedGame& solved);

/// How the operator's value follows from the game's, at one of those places.
std::string reading_of_vertex(const Model& model, const SolvedGame& solved, std::size_t place);

/// As `true in 3 of 8 states`, or `1/2 in the state (s=0)`.
std::string summary_of(const Model& model, const StateValues& values,
                       std::span<const Vertex> states);

/// With every digit.
std::string answer_text(const Result& result);

}  // namespace ssg::cli
