// A strategy as the transitions that it keeps: PRISM's induced model, and its older adversary.
// Each state's distribution is matched with the model's choices.
#pragma once

#include "certificates/judge/answers/strategy_reader.hpp"
#include "certificates/judge/printed.hpp"

namespace ssg {

/// Whether it has the header of a `.tra` file, and then a transition.
bool looks_like_transitions(const Printed& printed);

void read_induced(const Printed& printed, StrategyReader& reader);

}  // namespace ssg
