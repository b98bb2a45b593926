// What the tests of each real tool share.
#pragma once

#include <doctest/doctest.h>

#include <cstdlib>
#include <iostream>
#include <regex>

#include "tests/support/scratch.hpp"

namespace ssg::test {

/// The program that this environment variable names, or else `usual`, if `check` passes with it in
/// place of `$tool`. Otherwise it is empty, and the test says that it is skipped.
inline std::string real_tool(const char* variable, const std::string& usual,
                             const std::string& check) {
  const char* const named = std::getenv(variable);
  const std::string tool = named != nullptr ? named : usual;
  if (Scratch().run("tool='" + tool + "'; " + check).code == 0) return "'" + tool + "'";
  REQUIRE_MESSAGE(named == nullptr, "the tool does not work: ", tool);
  std::cout << "SKIPPED: " << usual << " is not there; " << variable << " may name another\n";
  return "";
}

/// The number before `thing` in the summary's line `judged:`, or 0.
inline std::size_t judged(const Outcome& outcome, const std::string& thing) {
  std::smatch found;
  const bool has = std::regex_search(outcome.out, found, std::regex("judged:.*?(\\d+) " + thing));
  return has ? std::stoul(found[1]) : 0;
}

/// Runs a campaign that must pass, with each game judged.
inline Outcome clean_campaign(const std::string& flags, std::size_t games) {
  Outcome outcome =
      Scratch().run("ssg-diff --timeout 60 --games " + std::to_string(games) + " " + flags);
  INFO(flags, "\n", outcome);
  CHECK((outcome.code == 0 && outcome.err.empty() && !contains(outcome.out, "set aside")));
  CHECK(judged(outcome, "value") >= games);
  return outcome;
}

}  // namespace ssg::test
