// ssg-diff against real PRISM-games, where that is installed.
#include "ssg/formats/game_file.hpp"
#include "tests/diff/awkward_model.hpp"
#include "tests/diff/campaigns.hpp"

using namespace ssg;
using namespace ssg::test;

namespace {

const std::string& prism_games() {
  static const std::string script =
      real_tool("SSG_PRISM_GAMES", "prism", "\"$tool\" -version | grep PRISM-games");
  return script;
}

}  // namespace

TEST_CASE("PRISM-games raises no finding on a hundred well-conditioned games, in each format") {
  if (prism_games().empty()) return;
  for (const char* format : {"prism-language", "prism", "umb"}) {
    clean_campaign("--tool prism-games --well-conditioned --tool-path " + prism_games() +
                       " --format " + format,
                   100);
  }
}

TEST_CASE("PRISM's intervals and its exact values are judged") {
  if (prism_games().empty()) return;
  const std::string prism = "--tool prism --well-conditioned --tool-path " + prism_games();
  CHECK(judged(clean_campaign(prism + " --tool-flags '-explicit -intervaliter'", 60), "interval") >
        10);
  clean_campaign(prism + " --tool-flags -exact", 60);
}

TEST_CASE("PRISM-games' faults with rewards are found, and it builds programs as we do") {
  if (prism_games().empty()) return;
  const std::string games =
      "ssg-diff --tool prism-games --well-conditioned --tool-path " + prism_games();
  const Outcome rewards = Scratch().run(games + " --models smg --paths R,Fc --games 300");
  CHECK_MESSAGE((contains(rewards.out, "wrong value, infinite (smg, Rmax Fc)") &&
                 contains(rewards.out, "wrong move, a loop")),
                rewards);
  const Outcome programs = Scratch().run(games + " --programs --games 100");
  CHECK_MESSAGE((programs.code == 0 && judged(programs, "value") > 80), programs);
}

TEST_CASE("PRISM-games reads a game with awkward names and numbers as it is meant") {
  if (prism_games().empty()) return;
  const Scratch scratch;
  write_model(scratch.path("m.prism"), awkward_model(ModelType::Game), Format::PrismLanguage);
  const Outcome outcome = scratch.run(prism_games() + R"( m.prism -pf '<<1>> Pmax=? [F "goal"]')");
  CHECK_MESSAGE(contains(outcome.out, "Result: 0.333333333"), outcome);
}

TEST_CASE("PRISM-games confirms the value of a strategy, by the manual's recipe") {
  if (prism_games().empty()) return;
  const Outcome outcome = Scratch().run(
      R"(ssg solve docs/examples/courier.prism --property '<<courier>> Rmin=? [F "done"]' )"
      "--export-strategy best.prism && cat docs/examples/courier.prism best.prism >fixed.prism "
      "&& " +
      prism_games() + R"( fixed.prism -pf '<<courier,weather>> Rmax=? [F "done"]')");
  CHECK_MESSAGE(contains(outcome.out, "Result: 36.666"), outcome);
}
