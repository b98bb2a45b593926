// Answers in JSON: a list in the order of the states, an object by state, Storm's result and its
// scheduler, and what `ssg solve --json` prints.
#pragma once

#include "certificates/judge/answer.hpp"
#include "certificates/judge/answers/strategy_reader.hpp"
#include "certificates/judge/printed.hpp"

namespace ssg {

void read_json_values(const Printed& printed, const StateFinder& states, Answer& answer);
void read_json_strategy(const Printed& printed, StrategyReader& reader);

}  // namespace ssg
