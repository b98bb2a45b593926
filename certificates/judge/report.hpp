// A verdict in words. Its length depends neither on the size of the game nor on that of its values.
#pragma once

#include <string>

#include "certificates/judge/judge.hpp"

namespace ssg {

/// Of each player's mistakes, a report lists this many.
constexpr std::size_t mistakes_listed = 5;

/// The lines on the values and on each player's moves.
std::string describe(const Question& question, const Verdict& verdict);

/// One sentence.
std::string describe(const Question& question, const ValueCause& cause);

std::string describe(const Claim& claim);

/// The index of the choice that became the move x→y, if the game was made from a model.
std::optional<std::size_t> prism_choice(const Question& question, Vertex x, Vertex y);

}  // namespace ssg
