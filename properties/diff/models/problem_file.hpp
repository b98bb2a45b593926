// `problem.json` in a finding's folder: the problem or the program itself, to replay it from.
#pragma once

#include <variant>

#include "properties/diff/models/problem.hpp"
#include "properties/diff/programs/program_text.hpp"

namespace ssg::diff {

constexpr const char* problem_file = "problem.json";

/// The keys for rewards and bounds are left out where there are none.
void write_problem(const std::string& path, const Problem& problem);
void write_problem(const std::string& path, const ProgramText& program);

/// Throws a `FileError` unless the file holds a valid problem or program.
std::variant<Problem, ProgramText> read_problem(const std::string& path);

}  // namespace ssg::diff
