// What ssg-certify does, once its command line is parsed.
#pragma once

#include "reference/program/program.hpp"

namespace ssg {

struct CertifyArguments {
  cli::GameArguments game;
  std::optional<std::string> properties;
  std::optional<std::string> strategy;
  std::optional<std::string> values;
  std::optional<std::string> certificate;
  std::optional<std::string> output;
  std::optional<std::string> tolerance;
  std::optional<std::string> loss;
  std::optional<std::string> time_limit;
  std::string moves_as;
  std::string numbering;
  bool complete = false;
  bool relative = false;
  bool json = false;
};

/// Prints the verdict, and returns the exit code.
int certify(const CertifyArguments& arguments);

}  // namespace ssg
