// A verdict as JSON, with all that the report in words holds. docs/judging.md lists the fields.
#pragma once

#include <string>

#include "certificates/judge/log_table.hpp"

namespace ssg {

std::string to_json(const Question& question, const Verdict& verdict);
std::string to_json(std::span<const LogRow> rows);

}  // namespace ssg
