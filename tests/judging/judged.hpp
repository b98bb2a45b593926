// Runs ssg-certify in a folder that has what real tools printed, under `printed/`.
#pragma once

#include <doctest/doctest.h>

#include "tests/support/scratch.hpp"

namespace ssg::test {

class Judged : public Scratch {
 public:
  Judged() { std::filesystem::copy(SSG_SOURCE_DIR "/tests/judging/printed", path("printed")); }

  /// Runs ssg-certify, with `text` in the file `a`.
  void check(int code, const std::string& arguments, const std::string& said,
             const std::string& text = "") const {
    write("a", text);
    const Outcome outcome = run("ssg-certify " + arguments);
    INFO(arguments, "\n", text, "\n", outcome, "\nwanted ", said);
    CHECK(outcome.code == code);
    CHECK(contains(outcome.out + outcome.err, said));
  }
};

}  // namespace ssg::test
