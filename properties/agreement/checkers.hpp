// The two checkers, each asked for the exit code that it gives to the text of two files.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace ssg::agreement {

struct Submission {
  std::string game;
  std::string certificate;
  std::string tolerance;
};

/// `ssg-check`, run in this process.
int checker_verdict(const Submission& submission);

/// `ssg-check-verified`, if it has been built beside the running program.
std::optional<std::filesystem::path> find_verified_checker();

/// Runs a checker as a program. A signal gives 128 and its number, as in a shell.
int program_verdict(const std::filesystem::path& program, const Submission& submission);

}  // namespace ssg::agreement
