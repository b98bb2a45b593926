// Answers in a table: which columns name the state, and which hold its value or its move.
#pragma once

#include "certificates/judge/answers/strategy_reader.hpp"
#include "certificates/judge/claims.hpp"
#include "certificates/judge/printed.hpp"

namespace ssg {

/// Nothing if the text does not start as a table of values does.
std::optional<Claims> read_table_values(const Printed& printed, const StateFinder& states);

/// Returns false if the text does not start as a table of moves does.
bool read_table_strategy(const Printed& printed, StrategyReader& reader);

}  // namespace ssg
