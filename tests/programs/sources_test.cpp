// The programs on models in the PRISM language and JANI, with no Storm in reach.
#include "tests/programs/stormless.hpp"

using namespace ssg::test;

namespace {

struct SourceScratch : StormlessScratch {
  SourceScratch() {
    write("endless.prism", "dtmc module m x : int; [] true -> (x'=x+1); endmodule");
    write("m.prism", R"(mdp const double p;
      module m s : [0..2];
        [go]   s=0 & ceil(p*100)=7 -> 0.75 : (s'=1) + 0.25 : (s'=2);
        [else] s=0 -> 0.25 : (s'=1) + 0.75 : (s'=2);
      endmodule)");
  }
};

}  // namespace

TEST_CASE_FIXTURE(SourceScratch, "the judge names the line where doubles build another model") {
  const std::string certify = "ssg-certify m.prism --const p=0.07 --property ";
  const std::string cause = "another model: at m.prism:3, doubles decide";
  expect("echo 0 0.75 | " + certify + "'Pmax=? [F s=1]' --values -", 0,
         {"m.prism:3: doubles decide"});
  expect("echo 0 0.25 | " + certify + "'Pmax=? [F s=1]' --values -", 1, {cause});
  expect("echo 0 0.25 | " + certify + "'Pmax=? [F s=1]' --values - --json", 1,
         {"built-in-doubles"});
  expect("echo 0=else | " + certify + "'Pmax=? [F s=1]' --strategy -", 1, {cause});
  expect("echo Result: false | " + certify + "'Pmax>10*p [F s=1]' --values -", 1, {cause});
  expect("printf 'Model checking: Pmax=? [ F s=1 ]\\nResult: 0.25' | " + certify +
             "'Pmax=? [F s=1]' --values -",
         2, {cause});
}

TEST_CASE_FIXTURE(SourceScratch, "a log's threshold may name a constant, or have its value") {
  const auto judged = [](const std::string& logged) {
    return "printf 'Model checking: " + logged +
           "\\nResult: true\\n' | "
           "ssg-certify m.prism --const p=0.1 --property 'P>=2*p [F s=1]' --values -";
  };
  expect(judged("P>=2 * p [ F s=1 ]"), 0, {"right"});
  expect(judged("P>=0.2 [ F s=1 ]"), 0, {"right"});
  expect(judged("P>=p [ F s=1 ]"), 2, {"another question"});
}

TEST_CASE_FIXTURE(SourceScratch, "the judge names the scaling of short probabilities") {
  write("short.prism",
        "dtmc module m s : [0..1]; [] s=0 -> 0.899995 : true + 0.1 : (s'=1); endmodule");
  expect("echo 0 0.99995 | ssg-certify short.prism --property 'P=? [F s=1]' --values -", 1,
         {"we changed probabilities of the model by up to"});
}

TEST_CASE_FIXTURE(SourceScratch, "an empty coalition on an MDP is read as PRISM reads it") {
  expect("ssg solve m.prism --const p=0.065 --property '<<>> Pmax=? [F s=1]'", 0, {"= 3/4"});
  expect("ssg solve m.prism --const p=0.065 --property '<<>> P>=0.5 [F s=1]'", 0, {"is false"});
}

TEST_CASE_FIXTURE(SourceScratch, "what only Storm reads is named, with the way to Storm") {
  write("storm.prism", "dtmc module m x : [0..2];\n[] x%2=0 -> (x'=1); endmodule");
  expect(
      "ssg solve storm.prism --target init", 2,
      {"storm.prism:2: PRISM has no operator %; write mod(a, b); Storm's builder may read this"});
  expect("ssg solve m.prism --const p=0 --target init --builder storm", 2,
         {"cannot run ./nowhere"});
  expect("ssg solve docs/examples/climb.drn --target top --const N=1", 2,
         {"--const does not apply"});
}

TEST_CASE_FIXTURE(SourceScratch, "a long build ends cleanly") {
  const std::string solve = "ssg solve endless.prism --target init -o out";
  expect(solve + " --time-limit 0.2", 2, {"the time limit is reached"});
  expect("timeout --preserve-status -s INT 0.2 " + solve, 130, {""});
#ifndef SSG_SANITIZED
  expect("ulimit -v 200000; " + solve, 2, {"out of memory"});
#endif
  CHECK(run("ls -A | grep -E 'out|tmp'").out.empty());
}
