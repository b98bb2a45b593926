// Moves as variables and actions: in the table, the JSON, the picture and `--export-strategy`.
#include <fmt/format.h>

#include "tests/programs/hop.hpp"

using namespace ssg::test;

TEST_CASE_FIXTURE(HopScratch,
                  "a move is shown by its state and its action, and real choices first") {
  const std::string question =
      " docs/examples/duel.prism --const N=3 --property '<<alice>> Pmax=? [F won]'";
  expect("ssg solve" + question + " | sed -n 4,5p | tr -s ' ' | cut -d ' ' -f 2,5,6", 0,
         {"max (turn=0,skill=1) shoot\nmax (turn=0,skill=2) shoot\n"});
  expect(
      "ssg solve" + question + " --json", 0,
      {R"("strategy": [{"state": {"turn": "0", "skill": "1"}, "player": "max", "action": "shoot"}, )"});
  expect("ssg solve" + question + " -o c && ssg draw" + question + " c", 0,
         {"[label=\"shoot\"] [penwidth=2.5]"});
}

TEST_CASE_FIXTURE(HopScratch, "each form of an exported strategy is read back") {
  write("plain.prism", R"(mdp module m action : [0..2];
      [] action=0 -> (action'=2); [] action=0 -> (action'=1); [go] action=0 -> true; endmodule)");
  for (const std::string question :
       {" m.prism --property 'Pmax=? [F s=2]'", " m.prism --property 'Pmin=? [G s>=0]'",
        " m.prism --property 'Pmax=? [F<=3 s=2]'", " m.prism --property 'Rmax=? [C<=3]'",
        " plain.prism --property 'Pmax=? [F action=1]'", " docs/examples/climb.drn --target top",
        R"( docs/examples/prism/ferry.tra --property '<<1>> Pmin=? [F "init"|"deadlock"]')",
        R"( docs/examples/courier.prism --property '<<1>> Pmax=? [F{"minutes"}<=30 "done"]')"}) {
    for (const std::string file : {"s.csv", "s.json", "s.strat", "s.csv.gz"}) {
      expect(fmt::format("ssg solve{0} --export-strategy {1} >/dev/null && "
                         "ssg-certify{0} --complete --strategy {1}",
                         question, file),
             0, {"right"});
    }
  }
}

TEST_CASE_FIXTURE(HopScratch, "under a bound, a move depends on the counter") {
  const std::string question = " m.prism --property 'Pmax=? [F<=3 s=2]' ";
  expect("ssg solve" + question + "--export-strategy s.csv", 0, {});
  CHECK(read("s.csv").starts_with("steps,s,player,action,choice\n0,0,max,climb,\n"));
  CHECK(contains(read("s.csv"), "\n2,0,max,jump,\n"));
  expect("sed s/2,0,max,jump/2,0,max,climb/ s.csv | ssg-certify" + question + "--strategy -", 1,
         {"secure 1/2, true 2/3"});
  expect("echo 1=climb | ssg-certify" + question + "--strategy -", 2, {"these moves have none"});
  expect("ssg solve" + question + "--export-strategy s.prism", 2, {"depend on a counter"});
}

TEST_CASE_FIXTURE(HopScratch, "an action that looks like a formula stays text") {
  write("e.tra", "# Transitions (MDP)\n3 2 2\n0 0 1 1 =go\n0 1 2 1 @stay\n");
  write("e.lab", "0=\"init\" 1=\"goal\"\n0: 0\n1: 1\n");
  expect(
      "ssg solve e.tra --target goal --export-strategy s.csv && cat s.csv && "
      "ssg-certify e.tra --target goal --complete --strategy s.csv",
      0, {"\n0,max,'=go,\n", "right"});
}

TEST_CASE_FIXTURE(HopScratch, "a module leaves the coalition only its optimal moves") {
  const std::string courier = "docs/examples/courier.prism";
  expect("ssg solve " + courier +
             " --property '<<courier>> Rmin=? [F \"done\"]' --export-strategy s.prism >/dev/null "
             "&& cat " +
             courier +
             " s.prism | ssg verify - --property '<<*>> Rmax=? [F \"done\"]' "
             "--property '<<*>> Rmin=? [F \"done\"] < 30' | tr -s ' '",
         0, {"] 110/3", "30 true"});
  write("plain.prism", "mdp module m x : [0..2]; [] x=0 -> (x'=2); [] x=0 -> (x'=1); endmodule");
  expect("ssg solve plain.prism --property 'Pmax=? [F x=1]' --export-strategy t.prism; ls t.prism",
         2, {"name each of its commands", "No such file"});
  expect("ssg solve docs/examples/gamble.ssg --export-strategy s", 2, {"is for models"});
}
