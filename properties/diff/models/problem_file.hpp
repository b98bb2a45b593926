// `problem.json` in a finding's folder: the problem itself, with its encoding, to replay it from.
#pragma once

#include "properties/diff/models/problem.hpp"

namespace ssg::diff {

constexpr const char* problem_file = "problem.json";

void write_problem(const std::string& path, const Problem& problem);

/// Throws a `FileError` unless the file holds a valid problem.
Problem read_problem(const std::string& path);

}  // namespace ssg::diff
