// The programs on games with rewards.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "tests/support/scratch.hpp"

using namespace ssg::test;

namespace {

/// From `far`, MAX can earn for ever. From `start`, MIN pays 1 for each of two tosses on average.
const char* const earning_game =
    "ssg 2\nendless inf\nmin start start coin far\nrandom coin start:1/2 end:1/2\nsink end 0\n"
    "max far end far\nreward coin 1\n";

}  // namespace

TEST_CASE("each way to solve a game with rewards gives a certificate that is accepted") {
  const Scratch here;
  here.write("g.ssg", earning_game);
  for (const std::string flags : {"", "--algorithm hoffman-karp", "--precision 1e-9"}) {
    const Outcome run =
        here.run("ssg solve g.ssg -o c " + flags + " && ssg-check g.ssg c --tolerance 1e-9");
    CHECK_MESSAGE(run.code == 0, run);
    CHECK(contains(here.read("c"), "value far inf\nmove far far\nrank far "));
  }
  CHECK(here.run("ssg-certify g.ssg --values c --strategy c").code == 0);
  const auto json = nlohmann::json::parse(here.run("ssg solve g.ssg --json").out);
  CHECK(json["value"] == "2");
  CHECK(json["values"]["far"] == "inf");
  here.write("far.ssg", earning_game + std::string("init far\n"));
  CHECK(here.run("ssg solve far.ssg").out.starts_with("value(far) = inf\n"));
  const auto bounds =
      nlohmann::json::parse(here.run("ssg solve far.ssg --precision 1e-3 --json").out);
  CHECK((bounds["low"] == "inf" && bounds["high"] == "inf" && bounds["decimal"].is_null()));
}

TEST_CASE("what is only for the paper's games refuses rewards") {
  const Scratch here;
  here.write("g.ssg", earning_game);
  here.write("m", "far end\n");
  for (const std::string command : {"solve --trace", "solve --algorithm ijma", "solve --start m",
                                    "inspect --fixed-arcs m", "convert --to rudich"}) {
    const Outcome run = here.run("ssg " + command + " g.ssg");
    CHECK_MESSAGE((run.code == 2 && contains(run.err, "rewards")), command, run);
    CHECK_MESSAGE(!contains(run.err, "using hoffman-karp"), command, run);
  }
}

TEST_CASE("inspect and draw show rewards and infinite values") {
  const Scratch here;
  here.write("g.ssg", earning_game);
  here.write("m", "far end\n");
  const auto facts = nlohmann::json::parse(here.run("ssg inspect g.ssg m --json").out);
  CHECK((facts["rewards"] == 1 && facts["endless"] == "inf"));
  CHECK((facts["first"]["values"]["start"] == "0" && facts["first"]["optimal"] == false));
  const Outcome drawn =
      here.run("ssg solve g.ssg -o c >/dev/null && ssg draw g.ssg --certificate c");
  CHECK_MESSAGE(drawn.err.empty(), drawn);
  CHECK(contains(drawn.out, R"(label="coin\n+1\n2")"));
  CHECK(contains(drawn.out, R"(label="far\ninf" style=filled fillcolor=gray85)"));
}

TEST_CASE("each family can be generated with rewards") {
  const Scratch here;
  for (const std::string family : {"random", "grid", "ring", "tangle", "small-components"}) {
    for (const std::string payment : {"0", "inf"}) {
      const Outcome run =
          here.run(fmt::format("ssg generate {} --size 12 --rewards 9 --endless {} -o g.ssg && ssg "
                               "solve g.ssg -o c && ssg-check g.ssg c",
                               family, payment));
      CHECK_MESSAGE(run.code == 0, run);
      CHECK(here.read("g.ssg").starts_with("ssg 2\nendless " + payment + "\n"));
      CHECK(contains(here.read("g.ssg"), "\nreward "));
    }
  }
}

TEST_CASE("infinity is read as stormpy, PRISM and Python print it") {
  const Scratch here;
  here.write(
      "m.prism",
      "dtmc module m s:[0..2]; [] s=0 -> 1/2:(s'=1) + 1/2:(s'=2); [] s>0 -> true; endmodule");
  for (const std::string values :
       {"{inf. Exact solution., 0 (approx. 0). Exact solution., inf. Exact solution.}",
        "{inf, 0, inf}", "Infinity\n0.0\nInfinity", "[Infinity, 0.0, Infinity]"}) {
    here.write("v", values);
    CHECK_MESSAGE(here.run("ssg-certify m.prism --values v --property 'T=? [F s=1]'").code == 0,
                  values);
    CHECK(here.run("ssg-certify m.prism --values v --property 'T=? [F s>0]'").code == 1);
  }
}

TEST_CASE("a log about another reward gets no verdict, and infinity is above every threshold") {
  const Scratch here;
  here.write(
      "m.prism",
      "dtmc\nmodule m s:[0..1]; [] s=0 -> 1/2:true + 1/2:(s'=1); [] s=1 -> true; endmodule\n"
      "label \"t\" = s=1;\nrewards \"a\" true:1; endrewards\nrewards \"b\" true:3; endrewards\n");
  const auto judged = [&](const std::string& logged, const std::string& result,
                          const std::string& asked) {
    here.write("log", "Model checking: " + logged + "\nResult: " + result + "\n");
    return here.run("ssg-certify m.prism --values log --property '" + asked + "'").code;
  };
  const std::string asked = R"(R{"a"}=? [ F "t" ])";
  CHECK(judged(asked, "2.0", asked) == 0);
  CHECK(judged(asked, "Infinity", asked) == 1);
  CHECK(judged(R"(R{"b"}=? [ F "t" ])", "6.0", asked) == 2);
  CHECK(judged(R"(R{"a"}=? [ C ])", "Infinity", asked) == 2);
  CHECK(judged(R"(P=? [ F "t" ])", "1.0", asked) == 2);
  CHECK(judged(R"(R{"a"}>100 [ C ])", "true", R"(R{"a"}>100 [ C ])") == 0);
  CHECK(judged(R"(R{"a"}<=100 [ C ])", "true", R"(R{"a"}<=100 [ C ])") == 1);
}
