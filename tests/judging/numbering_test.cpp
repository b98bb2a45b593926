// Whose numbers an answer has. The comment in printed/detour.prism has its orders and its values.
#include "tests/judging/judged.hpp"

using namespace ssg::test;

namespace {

const std::string detour = R"(printed/detour.prism --const p=3/4 --target goal )";
const std::string stopped_detour = "printed/detour.drn --target goal ";

std::string bare_scheduler(const std::vector<int>& choices) {
  std::string text = "Fully defined memoryless deterministic scheduler:\nmodel state: choice(s)\n";
  for (std::size_t i = 0; i < choices.size(); ++i) {
    text += std::to_string(i) + " " + std::to_string(choices[i]) + "\n";
  }
  return text + "___\n";
}

}  // namespace

TEST_CASE("Storm's answers are judged on the source, whether it stopped at the target or not") {
  const Judged judged;
  for (const std::string& model : {detour, stopped_detour}) {
    judged.check(0, model + "--values printed/detour.values", "6 given");
    judged.check(0, model + "--complete --strategy printed/detour.scheduler", "optimal");
    judged.check(0, model + "--complete --strategy printed/detour-scheduler.json", "optimal");
  }
  judged.check(0, detour + "--values a", "7 given", "{0.71875, 1, 0.625, 0, 1, 0.75, 0.5}");
  judged.check(1, detour + "--values a", "(s=4): claimed 0.7", "{0.71875, 1, 0.625, 0.7, 0.5, 0}");
  judged.check(2, detour + "--values a", "found 5 entries", "{0.71875, 1, 0.625, 0.75, 0.5}");
  const std::string moves = detour + "--complete --strategy a";
  judged.check(0, moves, "optimal", bare_scheduler({0, 1, 1, 0, 1, 0, 1}));
  judged.check(1, moves, "at (s=5)", bare_scheduler({0, 1, 1, 0, 0, 0, 1}));
  judged.check(1, moves, "at (s=2)", bare_scheduler({0, 0, 1, 0, 0, 0}));
  judged.check(2, moves, "is for 5 states", bare_scheduler({0, 0, 1, 0, 1}));
  judged.check(0, moves, "optimal",
               "model state: choice(s)\n0: [s=3] go {go}\n1: [s=6] No origin {}\n"
               "2: [s=1] split {split}\n3: [s=4] 0 {bold}\n4: [s=2] 1 {meek}\n5: [s=0] 0 {rest}\n");
}

TEST_CASE("an answer that is right only in another order than its form says gets no verdict") {
  const Judged judged;
  const std::string values = detour + "--values a ";
  const char* as_prism = "0\n0.625\n0.5\n0.71875\n0.75\n1\n1";
  const char* as_storm = "0.71875\n1\n0.625\n0\n1\n0.75\n0.5";
  judged.check(0, values, "7 given", as_prism);
  judged.check(2, values, "but not in the model's own order of states (--numbering model)",
               as_storm);
  judged.check(0, values + "--numbering model", "right", as_storm);
  judged.check(1, values + "--numbering prism", "wrong", as_storm);
  judged.check(0, values, "6 given", "0.71875\n1\n0.625\n0.75\n0.5\n0");
  judged.check(2, values, "may be cut short", "0\n0.625\n0.5\n0.71875\n0.75\n1");
  judged.check(2, values, "but not in PRISM's order", "[0, 0.625, 0.5, 0.71875, 0.75, 1, 1]");
  judged.check(2, values, "(--numbering storm)", "4 0.5");
  judged.check(0, values + "--numbering storm", "right", "4 0.5");
  judged.check(1, values, "wrong", "value 4 0.5");
  judged.check(1, values, "1 wrong", "0\n0.625\n0.5\n0.7\n0.75\n1\n1");

  const std::string moves = detour + "--strategy a ";
  judged.check(0, moves, "optimal", "1 split\n2 meek\n4 bold");
  judged.check(0, moves, "optimal", "(state, action)\n1 split\n2 meek\n4 bold");
  judged.check(1, moves, "at (s=2)", "1 split\n2 bold\n4 bold");
  judged.check(0, moves, "note: the numbers were taken in another order",
               "2 split\n5 bold\n6 meek");
  // In PRISM's order, the state 1 offers a choice. In ours, it is the goal.
  judged.check(2, moves, "give them by action", "0=0\n1=0");
  judged.check(2, moves, "(--numbering storm)", "4 meek");
  judged.check(1, moves + "--numbering prism", "at (s=4)", "4 meek");
}

TEST_CASE("on an export, a vector is wrong only if it is so in every order") {
  const Judged judged;
  const std::string values = stopped_detour + "--values a ";
  judged.check(2, values, "right in another order", "[0, 0.625, 0.5, 0.71875, 0.75, 1]");
  judged.check(1, values + "--numbering model", "wrong", "[0, 0.625, 0.5, 0.71875, 0.75, 1]");
  judged.check(1, values, "wrong", "[0, 0.625, 0.5, 0.71875, 0.7, 1]");
  judged.check(1, values, "wrong", "[0, 0.625, 0.5, 0.71875, 0.5, 1]");
  judged.check(1, values, "wrong", "0 0.75");
  judged.check(2, values + "--numbering prism", "does not tell how PRISM", "0 0.75");
}

TEST_CASE("a tool's vector is not taken for that of the game with a counter") {
  const Judged judged;
  judged.write("m.drn",
               "@type: DTMC\n@nr_states\n2\n@model\nstate 0 init\naction 0\n0 : 1/2\n1 : 1/2\n"
               "state 1 goal\naction 0\n1 : 1\n");
  const std::string values = R"(m.drn --property 'P=? [F<=1 "goal"]' -o cert --values a )";
  // It is right for a model with two more states beyond the goal.
  const char* of_the_whole_model = "0.5\n1\n0.25\n0.75";
  judged.check(2, values, "has the counter of the bound", of_the_whole_model);
  judged.check(1, values + "--numbering model", "wrong", of_the_whole_model);
}

TEST_CASE("on an export, moves by another build's numbers are never called wrong") {
  const Judged judged;
  const std::string moves = stopped_detour + "--strategy a ";
  // The state 2 is met before the goal is expanded, and so has that number in every build.
  judged.check(1, moves, "loops for ever", bare_scheduler({0, 0, 0, 0, 1, 0}));
  judged.check(2, moves, "from another run", bare_scheduler({0, 0, 1, 1, 0, 0}));
  judged.check(1, moves + "--numbering model", "wrong", bare_scheduler({0, 0, 1, 1, 0, 0}));
  judged.check(0, moves, "note: the numbers were taken", bare_scheduler({0, 0, 1, 0, 1, 0}));
  judged.check(2, moves, "PRISM did not write this model", "4=0");
  judged.check(0, moves, "note: the numbers were taken as the model's", "4=1");

  judged.write("m.drn",
               "@type: MDP\n@nr_states\n3\n@model\nstate 0 init\naction 0\n1 : 1/2\n2 : 1/2\n"
               "state 1 goal\naction 0\n1 : 1\nstate 2\naction 0\n1 : 1\naction 1\n2 : 1\n");
  // The last index is the second choice here, but the first if the goal had two.
  const char* shifted = R"([{"s": 0, "c": [{"index": 0}]}, {"s": 1, "c": [{"index": 1}]},
                            {"s": 2, "c": [{"index": 3}]}])";
  judged.check(2, "m.drn --target goal --strategy a", "from another run", shifted);
  judged.check(1, "m.drn --target goal --strategy a", "loops", bare_scheduler({0, 0, 1}));

  // The goal may have two choices, and the states 4 and 5 may be swapped. Then the last index is no
  // first choice, and that of the state 2 means its way to the goal.
  judged.write(
      "m.drn",
      "@type: MDP\n@nr_states\n6\n@model\nstate 0 init\naction 0\n1 : 1/3\n2 : 1/3\n3 : 1/3\n"
      "state 1 goal\naction 0\n1 : 1\nstate 2\naction 0\n1 : 1\naction 1\n2 : 1\n"
      "state 3\naction 0\n4 : 1/2\n5 : 1/2\naction 1\n4 : 1/3\n5 : 2/3\n"
      "state 4\naction 0\n4 : 1\naction 1\n5 : 1\nstate 5\naction 0\n5 : 1\n");
  judged.check(2, "m.drn --target goal --strategy a", "from another run",
               R"([{"s": 0, "c": [{"index": 0}]}, {"s": 1, "c": [{"index": 1}]},
                   {"s": 2, "c": [{"index": 3}]}, {"s": 3, "c": [{"index": 5}]},
                   {"s": 4, "c": [{"index": 7}]}, {"s": 5, "c": [{"index": 8}]}])");
  // The last index may mean either choice with the action a, though one of them is the same as b.
  judged.write(
      "m.drn",
      "@type: MDP\n@nr_states\n3\n@model\nstate 0 init\n//[s=0]\naction b\n1 : 1/2\n2 : 1/2\n"
      "state 1 goal\n//[s=1]\naction __NOLABEL__\n1 : 1\nstate 2\n//[s=2]\n"
      "action b\n2 : 1\naction a\n1 : 1\naction a\n2 : 1\n");
  judged.check(2, "m.drn --target goal --strategy a", "from another run",
               R"([{"s": {"s": 0}, "c": [{"index": 0, "labels": ["b"]}]},
                   {"s": {"s": 1}, "c": [{"index": 1, "labels": ["b"]}]},
                   {"s": {"s": 2}, "c": [{"index": 4, "labels": ["a"]}]}])");

  // Had Storm stopped at the goal, the last two states would have each other's numbers.
  judged.write("m.drn",
               "@type: MDP\n@nr_states\n5\n@model\nstate 0 init\naction 0\n1 : 1/2\n2 : 1/2\n"
               "state 1 goal\naction 0\n3 : 1\nstate 2\naction 0\n4 : 1\naction 1\n1 : 1\n"
               "state 3\naction 0\n3 : 1\nstate 4\naction 0\n3 : 1\n");
  judged.check(0, "m.drn --target goal --strategy a", "note: the numbers were taken as the model's",
               bare_scheduler({0, 0, 1, 0, 0}));

  const std::string on_prisms = "printed/casino.tra --target rich --strategy a ";
  judged.check(2, on_prisms, "--buildchoicelab",
               "model state: choice(s)\n0: [!tired & room=3] 1\n");
  judged.write("log", "PRISM\nCommand line: prism casino.prism\nResult: 0.7\n");
  judged.check(2, on_prisms + "--values log", "export both again with -explicit", "4=0");
  judged.write("log", "PRISM\nCommand line: prism casino.prism -explicit\nResult: 0.7\n");
  judged.check(1, on_prisms + "--values log", "wrong", "4=0");
}

TEST_CASE("a part that is surely wrong decides, though the other is open") {
  const Judged judged;
  judged.write("v", "Result: 0.5");
  judged.check(1, detour + "--values v --strategy a", "note: a: no verdict", "4 meek");
  judged.write("v", "Result: 0.71875");
  judged.check(2, detour + "--values v --strategy a", "a: no verdict", "4 meek");
}
