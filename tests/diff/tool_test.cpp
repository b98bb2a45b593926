// How ssg-diff treats a tool that misbehaves, shown on scripts that stand in for PRISM.
#include <doctest/doctest.h>

#include "tests/support/scratch.hpp"

using namespace ssg::test;

namespace {

/// `answer` is shell code. It has the property in `$property`, the right value as a fraction in
/// `$value`, and `$lasting` if one process sees many games. `result TEXT` prints that as the
/// result.
Outcome run_stand_in(const Scratch& scratch, const std::string& answer,
                     const std::string& flags = "") {
  scratch.write("prism", R"sh(#!/bin/bash
result() { printf '\nResult: %s\n' "$1"; }
check() {
  while [[ $1 != -pf ]]; do shift; done
  property=$2
  echo "Model checking: $property"
  ssg solve model.tra --property "$property" -o solution >/dev/null
  value=$(sed -n "s/^value $(sed -n 's/: 0.*//p' model.lab) //p" solution)
  [[ $property != *G* ]] || value=$(awk "BEGIN { print 1 - $value }")
  )sh" + answer + R"sh(
}
case $PRISM_MAINCLASS in
  *javac*) ;;
  *PrismLoop) lasting=yes
    while IFS=$'\t' read -ra words; do check "${words[@]}"; printf '\nssg-diff: done\n'; done ;;
  *) check "$@" ;;
esac)sh");
  return scratch.run(
      "chmod +x prism; ssg-diff --tool prism-games --tool-path ./prism --format prism --out "
      "found " +
      (contains(flags, "--games") ? flags : flags + " --games 6"));
}

/// Shell code that does this on each game but the trial game, which is worth 1/2.
std::string unless_a_half(const std::string& deed) {
  return "if [[ $value == 1/2 ]]; then result 0.5; else " + deed + "; fi";
}

}  // namespace

TEST_CASE("a missing tool is named, with the way to get it") {
  const Scratch scratch;
  for (const auto& [flags, advice] : std::vector<std::pair<std::string, std::string>>{
           {"--tool prism-games", "prismmodelchecker.org/games/download"},
           {"--tool prism --tool-path nowhere", "prismmodelchecker.org/download"},
           {"--tool storm --tool-path /bin/false", "pip install stormpy"}}) {
    const Outcome outcome =
        scratch.run("program=$(command -v ssg-diff); PATH=nowhere $program " + flags);
    CHECK_MESSAGE((outcome.code == 2 && contains(outcome.err, advice)), outcome);
  }
}

TEST_CASE("each way for a tool to fail is sorted, and confirmed in a fresh process") {
  for (const auto& [deed, expected] : std::vector<std::pair<std::string, std::vector<std::string>>>{
           {"result 0.9876", {"wrong value", "a fault of logic"}},
           {"result '0.9876 (+/- 1.0E-7; rel err 1.0E-7)'",
            {"wrong interval", "a broken guarantee"}},
           {"echo 'Error: Iterative method did not converge within 9 iterations.'",
            {"gave up", "a limit of iteration"}},
           {"printf 'java.lang.NullPointerException\\n\\tat explicit.Solver.go(Solver.java:7)\\n'; "
            "exit 1",
            {"crash", "Solver.java:7"}},
           {"kill -SEGV $$", {"crash", "signal 11"}},
           {"true", {"no answer"}},
           {"result maybe", {"unreadable output"}},
           {"yes", {"endless output"}}}) {
    const Scratch scratch;
    const Outcome outcome = run_stand_in(scratch, unless_a_half(deed), "--shrink-time 0");
    INFO(outcome);
    CHECK(outcome.code == 1);
    for (const std::string& text : expected) CHECK(contains(outcome.out, text));
    CHECK(contains(outcome.out, "with the tool alone: prism -importmodel model.tra,lab"));
    CHECK(scratch.run("found/*/replay.sh").code == 1);
  }
}

TEST_CASE("a failure that only a lasting process shows is no finding") {
  const Scratch scratch;
  const Outcome outcome =
      run_stand_in(scratch, "if [[ $lasting ]]; then result 0.9876; else result $value; fi");
  CHECK_MESSAGE((outcome.code == 0 && contains(outcome.out, "6 games, not seen again")), outcome);
}

TEST_CASE("an estimate is no guarantee, and what a tool declines is no finding") {
  const Scratch scratch;
  const Outcome estimate = run_stand_in(
      scratch, R"sh(result "$(awk "BEGIN { print $value + 1e-4 }") (+/- 1.0E-7 estimated)")sh");
  CHECK_MESSAGE(estimate.code == 0, estimate);
  const std::string decline = "echo 'Error: This is not supported.'";
  const Outcome some = run_stand_in(
      scratch, "if [[ $property == *F* ]]; then result $value; else " + decline + "; fi");
  CHECK_MESSAGE((some.code == 0 && contains(some.out, "declined by the tool")), some);
  const Outcome all = run_stand_in(scratch, decline);
  CHECK_MESSAGE((all.code == 2 && contains(all.err, "none was judged")), all);
}

TEST_CASE("a tool that hangs is ended and started again, and its model is shrunk") {
  const Scratch scratch;
  const Outcome outcome =
      run_stand_in(scratch, "if [[ $property == *G* ]]; then sleep 1000; else result $value; fi",
                   "--timeout 0.5 --games 20 --size 4 --findings 1");
  CHECK_MESSAGE((contains(outcome.out, ": hang, shrunk") && contains(outcome.out, "to 2 states")),
                outcome);
  CHECK_MESSAGE(outcome.err.empty(), outcome);
}
