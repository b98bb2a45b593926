// ssg-diff against real Storm.
#include <fmt/format.h>

#include "ssg/formats/game_file.hpp"
#include "tests/diff/awkward_model.hpp"
#include "tests/diff/campaigns.hpp"

using namespace ssg;
using namespace ssg::test;

namespace {

const std::string& storm_python() {
  static const std::string python = real_tool(
      "SSG_STORM_PYTHON", SSG_SOURCE_DIR "/build/venv/bin/python", "\"$tool\" -c 'import stormpy'");
  return python;
}

std::string storm() { return "--tool storm --tool-path " + storm_python() + " "; }

}  // namespace

TEST_CASE("exact Storm agrees on models in each format, whatever their numbers") {
  if (storm_python().empty()) return;
  // The bounds that stormpy 2.0.0 gives for G are wrong: see docs/findings.md.
  for (const char* format : {"prism-language", "drn"}) {
    const Outcome outcome = clean_campaign(
        storm() + "--tool-flags --exact --paths F,U --complete --format " + format, 200);
    CHECK(judged(outcome, "move") > 200);
  }
}

TEST_CASE("Storm in doubles raises no finding on well-conditioned models") {
  if (storm_python().empty()) return;
  clean_campaign(storm() + "--well-conditioned --jobs 2", 300);
  clean_campaign(storm() + "--well-conditioned --format umb", 200);
  const Outcome sound = clean_campaign(storm() + "--well-conditioned --tool-flags --sound", 300);
  CHECK(judged(sound, "interval") >= 300);
}

TEST_CASE("Storm agrees on rewards and on step bounds") {
  if (storm_python().empty()) return;
  CHECK(judged(clean_campaign(storm() + "--tool-flags --exact --paths R,C", 200), "move") > 100);
  clean_campaign(storm() + "--well-conditioned --tool-flags --sound --paths C --format drn", 100);
  clean_campaign(storm() + "--well-conditioned --paths C --format umb", 100);
  const Outcome bounded = Scratch().run(
      "ssg-diff --timeout 60 --tool-flags --exact --paths bounded --games 150 " + storm());
  CHECK_MESSAGE((bounded.code == 0 && judged(bounded, "value") > 500), bounded);
  CHECK(contains(bounded.out, "does not support the syntax"));
}

TEST_CASE("the faults of Storm's builder are found in generated programs, and shrunk") {
  if (storm_python().empty()) return;
  const Scratch scratch;
  const Outcome outcome =
      scratch.run("ssg-diff --timeout 60 --programs --well-conditioned --games 100 " + storm());
  INFO(outcome);
  CHECK(contains(outcome.out, "declined by the tool: a valid program"));
  // Each group is one of the two that docs/findings.md lists first.
  const std::string groups = outcome.out.substr(outcome.out.rfind("100 games"));
  CHECK((contains(groups, " mod\n") && contains(groups, " decimal\n")));
  scratch.write("groups", groups);
  CHECK(scratch.run("grep '^  a' groups | grep -v 'another model.* \\(mod\\|decimal\\)'")
            .out.empty());
  CHECK(scratch.run("wc -l ssg-findings/*/model.prism | awk '$1 > 10 && $2 != \"total\"'")
            .out.empty());
  CHECK(scratch.run("set -- ssg-findings/*; $1/replay.sh").code == 1);
}

TEST_CASE("a limit of Storm's is found, sorted and shrunk, and shows with Storm alone") {
  if (storm_python().empty()) return;
  const Scratch scratch;
  const Outcome outcome = scratch.run(
      "ssg-diff --timeout 60 --tolerance 1e-8 --findings 1 --size 5 --models mdp " + storm());
  REQUIRE_MESSAGE((outcome.code == 1 && contains(outcome.out, "sorted as a limit of iteration")),
                  outcome);
  CHECK(scratch.run("ssg-findings/*/replay.sh").code == 1);
  CHECK(scratch.run("ssg-findings/*/run.sh | cmp - ssg-findings/*/output.txt").code == 0);
  const std::string again =
      "ssg-diff --timeout 60 --tolerance 1e-8 --corpus ssg-findings --games 0 --out again " +
      storm();
  CHECK(scratch.run(again).code == 1);
  CHECK(scratch.run(again + "--tool-flags --exact").code == 0);
}

TEST_CASE("Storm reads a model with awkward names and numbers as it is meant") {
  if (storm_python().empty()) return;
  const Scratch scratch;
  write_model(scratch.path("m.prism"), awkward_model(ModelType::Mdp), Format::PrismLanguage);
  const Outcome outcome = scratch.run(fmt::format(
      R"({} {}/properties/diff/tools/storm_check.py m.prism 'Pmax=? [F "goal"]' --exact)",
      storm_python(), SSG_SOURCE_DIR));
  CHECK_MESSAGE(contains(outcome.out, "state (s=0): 2/3"), outcome);
}

TEST_CASE("flags that Storm refuses, or would ignore, give no verdict") {
  if (storm_python().empty()) return;
  for (const char* flags : {"--tool-flags '--minmax:method guess'", "--tool-flags '--engine dd'",
                            "--models smg", "--format rudich", "--paths Fc",
                            "--programs --format drn", "--programs --tool-flags --nonsense"}) {
    const Outcome outcome = Scratch().run("ssg-diff " + storm() + flags);
    CHECK_MESSAGE(outcome.code == 2, outcome);
  }
}
