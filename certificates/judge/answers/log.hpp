// What PRISM and Storm print while they run: a whole log, or lines pasted from one.
#pragma once

#include "certificates/judge/answer.hpp"
#include "certificates/judge/answers/strategy_reader.hpp"
#include "certificates/judge/printed.hpp"
#include "ssg/model/reward_query.hpp"

namespace ssg {

bool looks_like_log(const Printed& printed);

/// Of a log with several results, reads the one that answers `query`.
void read_log_values(const Printed& printed, const StateFinder& states,
                     const std::optional<RewardQuery>& query, Answer& answer);

/// What PRISM's `-exportstrat stdout` has put in a log.
void read_log_strategy(const Printed& printed, StrategyReader& reader);

}  // namespace ssg
