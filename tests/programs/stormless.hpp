// Commands that run with no Storm in reach, and what they must print.
#pragma once

#include <doctest/doctest.h>

#include "tests/support/scratch.hpp"

namespace ssg::test {

struct StormlessScratch : Scratch {
  /// Each of `said` is in what it prints.
  void expect(const std::string& command, int code, const std::vector<std::string>& said) const {
    const Outcome outcome = run("export SSG_STORM=nowhere; " + command);
    INFO(command, "\n", outcome);
    CHECK(outcome.code == code);
    for (const std::string& part : said)
      CHECK_MESSAGE(contains(outcome.out + outcome.err, part), part);
  }
};

}  // namespace ssg::test
