// Tells the form of an answer by its content, and so who has probably written it.
#pragma once

#include "certificates/judge/answer.hpp"
#include "certificates/judge/answers/strategy_reader.hpp"
#include "certificates/judge/printed.hpp"

namespace ssg {

/// Whether it is a log, and not stormpy's list of results.
bool is_log_of_values(const Printed& printed);
bool is_log_of_strategy(const Printed& printed);

/// Neither is for a log.
Author author_of_values(const Printed& printed);
Answer read_any_values(const Printed& printed, const StateFinder& states);

Author author_of_strategy(const Printed& printed);
StrategyReader read_any_strategy(const Printed& printed, const StateFinder& states,
                                 MovesAs moves_as);

}  // namespace ssg
