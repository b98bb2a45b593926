// The two checkers, each asked for the exit code that it gives to the text of two files.
#pragma once

#include <filesystem>
#include <string>

namespace ssg::agreement {

struct Submission {
  std::string game;
  std::string certificate;
  std::string tolerance;
};

/// `ssg-check`, run in this process.
int checker_verdict(const Submission& submission);

/// `ssg-check-verified`. A signal gives 128 and its number, as in a shell.
int verified_verdict(const Submission& submission);

/// Where a program that `./dev prove` builds would be: beside the running one.
std::filesystem::path verified_program(const std::string& name);

/// Why a property that runs it must be skipped. Empty if it is there.
std::string unless_built(const std::string& name);

}  // namespace ssg::agreement
