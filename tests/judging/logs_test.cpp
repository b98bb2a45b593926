// Which question a log answers. The comment in printed/detour.prism has its values.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "tests/judging/judged.hpp"

using namespace ssg::test;

namespace {

const std::string logged_detour = "printed/detour.prism printed/detour.props ";
const std::string reaching_goal =
    R"(printed/detour.prism --const p=3/4 --property 'Pmax=? [F "goal"]' --values a)";

std::string storms_log(const std::string& constants, int states, const std::string& property,
                       const std::string& result) {
  return fmt::format(
      "Storm 2.0.0\n\nCommand line arguments: --prism m.prism --constants {} --timemem\n"
      "Model type: \tMDP (sparse)\nStates: \t{}\n\nModel checking property \"1\": {} ...\n"
      "Result (for initial states): {}\n",
      constants, states, property, result);
}

std::string modests_log(const std::string& experiment, int states, const std::string& results) {
  return fmt::format(
      "The Modest Toolset (www.modestchecker.net), version v3.1.0.\n\nAnalysis results for m\n"
      "Experiment {}\n\n+ State space exploration\n  States:   {}\n\n{}",
      experiment, states, results);
}

}  // namespace

TEST_CASE("a log alone says what was asked, and each of its results is judged") {
  const Judged judged;
  const Outcome all =
      judged.run("ssg-certify " + logged_detour + "--values printed/detour.log | tr -s ' '");
  CHECK(all.out ==
        "right\nname constants property claimed true verdict\n"
        "soon p=3/4,k=2 Pmax=? [ F<=k \"goal\" ] 0.25 1/4 right\n"
        "soon p=3/4,k=3 Pmax=? [ F<=k \"goal\" ] 0.71875 23/32 right\n"
        "safe p=3/4 P>=0.5 [ G !\"lost\" ] false false right\n"
        "cost p=3/4 R{\"cost\"}min=? [ F \"over\" ] 4.75 19/4 right\n");
  judged.check(2, "printed/detour.prism --values printed/detour.log", "unknown label 'lost'");
  judged.check(0, "docs/examples/prism/ferry.tra --values printed/ferry-many.log", "place<3");
  judged.check(0, "docs/examples/prism/ferry.prism --strategy printed/ferry-stdout.log", "optimal");
  judged.check(2, logged_detour + "--values printed/detour.log -o c", "pick it with --property");

  const Outcome altered = judged.run(
      "sed 's/Result: 4.75/Result: 4.5/' printed/detour.log | "
      "ssg-certify printed/detour.prism --const k=3 --values - --json");
  CHECK(altered.code == 1);
  nlohmann::json json = nlohmann::json::parse(altered.out);
  CHECK(json["verdict"] == "wrong");
  REQUIRE(json["results"].size() == 3);
  CHECK(json["results"][0]["constants"]["k"] == "3");
  CHECK(json["results"][0]["verdict"] == "right");
  CHECK(contains(json["results"][1]["refused"], "lost"));
  CHECK(json["results"][2]["values"]["worst"]["true"] == "19/4");
}

TEST_CASE("a result is found by its meaning, however the question is written") {
  const Judged judged;
  const std::string log = " --values printed/detour.log";
  judged.check(0, logged_detour + R"(--property 'Pmax=? [true U<=1+1 s=6]')" + log, "true 1/4");
  judged.check(0, logged_detour + R"(--property 'Pmax=? [F<=k "goal"]' --const k=3)" + log,
               "23/32");
  judged.check(0, R"(printed/detour.prism --property 'Rmin=? [F s=0|s=6]')" + log, "true 19/4");
  judged.check(2, logged_detour + R"(--property 'Pmax=? [F<=1 "goal"]')" + log, "of which 0");
  judged.check(0, logged_detour + R"(--property '"cost"')" + log, "true 19/4");
  judged.check(1, reaching_goal, "true 23/32", "Model checking: Pmax=? [ F (s>5) ]\nResult: 0.5");
}

TEST_CASE("a log of other brackets, players, constants or states gets no verdict") {
  const Judged judged;
  judged.check(
      2, R"(printed/detour.prism --const p=1 --property 'Pmax=? [F !"goal"&"over"]' --values a)",
      "another question", "Model checking: Pmax=? [ F !(\"goal\"&\"over\") ]\nResult: 1.0");
  for (const char* model : {"ferry.prism", "ferry.tra"}) {
    judged.check(2,
                 fmt::format(R"(docs/examples/prism/{} --property '<<2>> Pmax=? [F "across"]')"
                             " --values docs/examples/prism/ferry.log",
                             model),
                 "another question, <<traveller>>");
  }
  const std::string asked = R"(Pmax=? [F "goal"])";
  judged.check(2, reaching_goal, "a:7: the log is for p=0.5, and here p is 3/4",
               storms_log("p=0.5", 7, asked, "0.625"));
  judged.check(0, "printed/detour.prism --values a", "5/8", storms_log("p=0.5", 7, asked, "0.625"));
  for (const int states : {6, 7}) {
    judged.check(1, reaching_goal, "true 23/32", storms_log("\"p=0.75\"", states, asked, "0.5"));
  }
  for (const int states : {5, 8}) {
    judged.check(2, reaching_goal, "states, and this one has 7",
                 storms_log("p=0.75", states, asked, "0.71875"));
  }
  judged.check(2, reaching_goal, "a model with 6 states",
               "Model checking: " + asked + "\nStates: 6 (1 initial)\nResult: 0.71875");
  REQUIRE(judged.run("sed 's|double p|double p = 1/3|' printed/detour.prism >fixed.prism").code ==
          0);
  judged.check(2, "fixed.prism --values a", "the log is for p=0.5",
               storms_log("p=0.5", 7, asked, "1"));
  judged.check(0, "fixed.prism --values a", "right",
               "Model checking: " + asked + "\nModel constants: p=0.333333333333\nResult: 0.5625");
}

TEST_CASE("Storm's own spelling of a property is read, and a JANI property is found by its name") {
  const Judged judged;
  const std::string table = "printed/detour.prism --values a";
  judged.check(0, table, "19/4",
               storms_log("p=0.75", 7, R"(R[exp]{"cost"}min=? [F "over"])", "4.75"));
  judged.check(0, table, "1/4", storms_log("p=0.75", 7, "Pmax=? [true Usteps<=2 (s = 6)]", "0.25"));
  judged.check(1, table, "true 1/4",
               storms_log("p=0.75", 7, R"(Pmax=? [true Urew{"cost"}<=1 "goal"])", "0.5"));
  const auto by_name = [](const char* flag) {
    return fmt::format(
        "Storm 1.2.4\nCommand line arguments: {} --constants p=0.75\n"
        "Model checking property \"cost\": R[exp]min=? [F \"_ret0_\"] ...\n"
        "Result (for initial states): 4.75\n",
        flag);
  };
  judged.check(0, logged_detour + "--values a", "19/4", by_name("--janiproperty"));
  judged.check(2, logged_detour + "--values a", "unknown label '_ret0_'", by_name("--prop x"));
  judged.check(2, logged_detour + "--values a", "spells out 'cost' otherwise",
               storms_log("p=0.75 -jprop", 7, "X", "5") +
                   "Model checking property \"cost\": Rmax=? [F \"over\"] ...\nResult: 9\n");
  judged.check(2, reaching_goal, "-fair", "Command line: prism m -fair\nResult: 0.5");
}

TEST_CASE("what Storm's digits or its own semantics may explain is not called wrong") {
  const Judged judged;
  judged.write("m.prism", R"(dtmc module m s:[0..1]; [] s=0 -> 3/31:(s'=1) + 28/31:true; endmodule
                             rewards true:1; endrewards)");
  const std::string steps = "m.prism --property 'R=? [F s=1]' --values a";  // 31/3
  judged.check(2, steps, "only 6 digits", "Result (for initial states): 10.3333");
  judged.check(2, steps, "only 6 digits", "{10.3333, 0}");
  judged.check(1, steps, "wrong", "Result (for initial states): 10.3334");
  judged.check(1, steps, "too few digits", "Result: 10.3333");
  const std::string total = "m.prism --property 'R=? [C]' --values a";
  judged.check(2, total, "Storm pays none", "Result (for initial states): 10.33333333");
  judged.check(1, total, "true inf", "Result: 10.33333333");

  judged.write("m.tra", "3 4\n0 1 0.1428571429\n0 2 0.8571428571\n1 1 1\n2 2 1\n");
  judged.write("m.lab", "0=\"init\" 1=\"goal\"\n0: 0\n1: 1\n");
  judged.check(2, "m.tra --target goal --values a", "may be rounding", "Result: 1/7 (exact)");
  judged.check(1, "m.tra --target goal --values a", "wrong", "Result: 1/8 (exact)");
  judged.check(2, R"(m.tra --property 'P<=1/7 [F "goal"]' --values a)", "may be rounding",
               "Result: true");
  judged.check(1, R"(m.tra --property 'P<=1/8 [F "goal"]' --values a)", "wrong", "Result: true");
}

TEST_CASE("mcsta's logs are read, and their properties are found by name") {
  const Judged judged;
  const std::string soon = "+ Property soon\n  Probability: 0.25\n  Bounds:      [0.25, 1]\n";
  const std::string others =
      "+ Property safe\n  Result: False\n\n"
      "+ Property cost\n  Value:  4.75\n  Bounds: [4.75, infinity)\n\n"
      "  + Value iteration\n    Final error: 8E-07\n";
  const std::string table = logged_detour + "--values a";
  judged.check(0, table, "19/4   right", modests_log("p=0.75, k=2", 7, soon + others));
  judged.check(1, table, "true 23/32", modests_log("p=0.75, k=3", 7, soon + others));
  judged.check(2, table, "with 5 states", modests_log("p=0.75, k=3", 5, soon));
  judged.check(0, table, "right", modests_log("p=0.75, k=2", 5, soon));
  judged.check(0, table + " --property 'Pmax=? [F<=2 s=6]'", "0.25 to 1 holds",
               modests_log("p=0.75, k=2", 7, soon + others));
  judged.check(2, "printed/detour.prism --values a", "only the name 'soon'",
               modests_log("p=1", 7, soon));
  judged.check(2, reaching_goal, "may be another question", modests_log("p=0.75", 7, soon));
}
