// Wrong usage, bad files and a failing machine: exit code 2, a message, and no half-written file.
#include <doctest/doctest.h>

#include "tests/support/scratch.hpp"

using namespace ssg::test;

namespace {

/// A folder with the game `g` and the file `out`, which no failure may touch.
struct FaultScratch : Scratch {
  FaultScratch() {
    run("cp docs/examples/gamble.ssg g");
    write("out", "old");
  }

  void expect_failure(const std::string& command, const std::string& message, int code = 2) const {
    const Outcome outcome = run(command);
    INFO(command, "\n", outcome);
    CHECK(outcome.code == code);
    CHECK(contains(outcome.err, message));
    CHECK(outcome.out.empty());
    CHECK(read("out") == "old");
    CHECK(run("ls -A | grep tmp").out.empty());
  }
};

/// Value iteration needs some 2^60 steps.
const std::string endless =
    "ssg generate stalling --size 60 -o slow; ssg solve slow --algorithm ijma -o out";

}  // namespace

TEST_CASE_FIXTURE(FaultScratch, "wrong usage") {
  expect_failure("ssg", "give a command");
  expect_failure("ssg slove g", "not expected");
  expect_failure("ssg solve", "GAME is required");
  expect_failure("ssg solve g --algorithm fast -o out", "no algorithm is named 'fast'");
  expect_failure("ssg solve g --seed -1", "--seed");
  expect_failure("ssg solve g --precision 0,1", "--precision: '0,1' has a decimal comma");
  expect_failure("ssg solve g --precision 1e-9 --algorithm ludwig", "--precision is for");
  expect_failure("ssg solve g --minimise", "not a PRISM export");
  expect_failure("ssg solve g --json -o -", "standard output");
  expect_failure("ssg convert g --to prism", "two files");
  expect_failure("ssg convert g --to rudich -o out", "only binary games");
  expect_failure("ssg generate", "the families are");
  expect_failure("ssg generate random --size 1000000000000", "the size must be");
  expect_failure("ssg inspect g g g g", "at most two");
  expect_failure("ssg draw g --around nowhere", "no vertex named nowhere");
  expect_failure("SSG=$(command -v ssg); PATH=/nowhere $SSG draw g --to svg -o out",
                 "install graphviz");
}

TEST_CASE_FIXTURE(FaultScratch, "the usual slips with files") {
  run("ssg solve g -o c; ssg convert g -o p.tra; rm p.lab; gzip <g | head -c 60 >cut.gz");
  expect_failure("ssg solve g -o ./g", "-o would replace this input");
  expect_failure("ssg solve missing", "missing: cannot be opened: No such file");
  expect_failure("ssg solve docs", "docs: cannot be read: Is a directory");
  expect_failure("ssg draw c g", "c:1: expected a game, but this is a certificate");
  expect_failure("ssg draw g g", "g:1: expected a certificate, but this is a game");
  expect_failure("ssg-check c g", "swapped");
  expect_failure("ssg solve p.tra --target goal", "there is no p.lab");
  expect_failure("ssg solve cut.gz -o out", "cut short");
  expect_failure("echo 'home win' | ssg solve g --algorithm ludwig --start -",
                 "<stdin>:1: home has no arc to win");
  expect_failure("ssg solve /dev/zero", "/dev/zero:1: the line is past the limit");
  expect_failure("ssg-check /dev/zero c", "/dev/zero:1: ");
}

TEST_CASE_FIXTURE(FaultScratch, "a full disk") {
  expect_failure("ssg solve g -o /dev/full", "/dev/full: cannot be written: No space left");
  expect_failure("ssg solve g >/dev/full", "cannot be written");
  expect_failure("ssg convert g >/dev/full", "cannot be written");
  expect_failure("ssg solve g -o nowhere/c", "nowhere/c: cannot be written");
  expect_failure("ulimit -f 8; ssg generate random --size 20000 -o out", "out: cannot be written");
}

#ifndef SSG_SANITIZED  // AddressSanitizer needs all of the address space.
TEST_CASE_FIXTURE(FaultScratch, "no memory, in the containers and in GMP") {
  expect_failure("ulimit -v 100000; ssg generate random --size 50000000 -o out", "out of memory");
  run("ssg generate tight-chain --size 20000 --q 1000000000000 -o long");
  expect_failure("ulimit -v 100000; ssg solve long -o out", "out of memory");
}
#endif

TEST_CASE_FIXTURE(FaultScratch, "the time limit and Ctrl-C") {
  expect_failure(endless + " --time-limit 0.2", "the time limit is reached");
  // With job control, a background job hears SIGINT. It is sent once the temporary file exists.
  expect_failure("set -m; " + endless +
                     " --time-limit 60 &\nfor _ in {1..600}; do compgen -G '.ssg-*' >&2 && break; "
                     "sleep 0.1; done; kill -INT $!; wait $!",
                 ".tmp", 130);
}

TEST_CASE_FIXTURE(FaultScratch, "progress is shown on a terminal, and only there") {
  write("job", endless + " --time-limit 2.5");
  CHECK(contains(run("script -qec 'bash job' /dev/null").out, " s: iteration "));
  CHECK(run("bash job").err == "ssg: the time limit is reached; no answer\n");
}
