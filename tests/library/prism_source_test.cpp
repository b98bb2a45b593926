// Models in the PRISM language. The property `builder-prism-language` tries random ones.
#include <fmt/format.h>

#include "sources.hpp"

namespace {

/// The command is on line 3.
std::string with_command(const std::string& command, const std::string& before = "dtmc") {
  return before + "\nmodule m x : [0..2];\n" + command + "\nendmodule\n";
}

}  // namespace

TEST_CASE("states and choices have the numbers that Storm gives them") {
  // What the release printed for this model, which stormpy 2.0.0 built.
  const std::string model = R"(mdp
    module a x : [0..2];
      [both] x=0 -> 0.5 : (x'=2) + 0.5 : (x'=1);
      [also] x=0 -> true;
      [own]  x=0 -> (x'=1);
      [both] x=0 -> true;
    endmodule
    module b y : [0..2];
      [also] y=0 -> (y'=1);
      [both] y=0 -> 1/3 : (y'=2) + 2/3 : (y'=1);
      []     y=0 & x=0 -> (y'=2);
    endmodule)";
  CHECK(listing_of(built_from(model)) ==
        "(x=0,y=0) [own] 1:1 [] 2:1 [both] 3:1/6 4:1/3 5:1/6 6:1/3 [both] 2:1/3 7:2/3 [also] 7:1\n"
        "(x=1,y=0) [] 1:1\n(x=0,y=2) [own] 5:1\n(x=2,y=2) [] 3:1\n(x=2,y=1) [] 4:1\n"
        "(x=1,y=2) [] 5:1\n(x=1,y=1) [] 6:1\n(x=0,y=1) [own] 6:1\n");
}

TEST_CASE("the parts come in any order, and renaming reaches into formulas") {
  const Model model = built_from(R"(
    label "full" = x+y+z = TOTAL;  const TOTAL = A+B+C;
    module third = second [y=z, B=C] endmodule
    formula room = x < A;
    module first x : int; [] room -> (x'=x+1); endmodule
    module second = first [x=y, A=B] endmodule
    const A = 1; const int B = 2; const int C;
    prob unused = 1; nondeterministic
    rewards "r" [] room : x/2; true : 1; endrewards rewards endrewards)",
                                 {.constants = " C = 3,"});
  CHECK(model.valuations.variables() == std::vector<std::string>{"z", "x", "y"});
  CHECK(model.transitions.states() == 2 * 3 * 4);
  CHECK(model.labels.at("full") == model.labels.at("deadlock"));
  CHECK(model.labels.at("full").size() == 1);
}

TEST_CASE("a property has the model's variables, constants and formulas, apart from its labels") {
  const Model model = built_from(R"(dtmc const double p; formula won = done & ok;
    module m done : bool; ok : bool;
      [] !done -> p : (done'=true) & (ok'=true) + 1-p : (done'=true);
    endmodule label "done" = won;)",
                                 {.constants = "p=1/4"});
  CHECK(value_in(model, "P=? [F done]") == 1);
  CHECK(value_in(model, R"(P=? [F "done"])") == Rational(1, 4));
  CHECK(value_in(model, "P=? [F won & p<0.3]") == Rational(1, 4));
  const auto bound = [&](const std::string& text) {
    return to_game(model, parse_property("P>=" + text + " [F won]")).threshold.value().bound;
  };
  CHECK(bound("1-p") == Rational(3, 4));
  CHECK(contains(error_of([&] { bound("5*p"); }), "not between 0 and 1"));
  CHECK(contains(error_of([&] { bound("(ok?1:0)"); }), "must be constant"));
  CHECK(contains(error_of([&] { bound("q"); }), "no constant or formula has that name"));
}

TEST_CASE("initial states are found without trying every valuation") {
  std::string variables;
  std::string zeros = "true";
  std::string ones = "true";
  for (int i = 0; i < 40; ++i) {
    variables += fmt::format("v{} : [0..1000000000];", i);
    zeros += fmt::format(" & v{}=0", i);
    ones += fmt::format(" & v{}=1", i);
  }
  const Model wide =
      built_from(fmt::format("module m {} endmodule init {} | {} endinit", variables, zeros, ones));
  CHECK(initial_states(wide).size() == 2);
  CHECK(contains(notes_of(wide), "--builder storm gives its numbers"));
  CHECK(listing_of(built_from("init x>=-1 & x<2 & x*x=1 endinit module m x : int; endmodule")) ==
        "(x=-1) [] 0:1\n(x=1) [] 1:1\n");
  CHECK(notes_of(built_from("module m x : bool; endmodule init true endinit")).empty());
}

TEST_CASE("a choice that no player has goes to the owner of the others") {
  const Model model = built_from(R"(smg player ann endplayer player bo [b] endplayer
    module m x : [0..2]; [] x<2 -> (x'=x+1); [b] x=0 -> (x'=2); endmodule)");
  CHECK(model.players == std::vector<std::string>{"ann", "bo"});
  CHECK((model.transitions.owner(0) == 1 && model.transitions.owner(1) == 0));
}

TEST_CASE("an irrational or rounded probability is changed with a note, or refused as written") {
  const std::string root =
      with_command("[] x=0 -> pow(0.5,0.5) : (x'=1) + 1-pow(0.5,0.5) : (x'=2);");
  const Model model = built_from(root);
  check_model(model);
  // The double that is nearest to the square root of 1/2.
  CHECK(value_in(model, "P=? [F x=1]") == Rational(6369051672525773, Integer(1) << 53));
  CHECK(notes_of(model).starts_with("m:3: a probability is irrational"));
  CHECK(fault_of(root, {.as_written = true}).starts_with("m:3: a probability is irrational"));
  const std::string exact = with_command("[] x=0 -> pow(0.25,0.5) : (x'=1) + log(2,4) : (x'=2);");
  CHECK(notes_of(built_from(exact, {.as_written = true})).empty());

  const std::string thirds = with_command("[] x=0 -> 0.333333 : (x'=1) + 0.666666 : (x'=2);");
  CHECK(value_in(built_from(thirds), "P=? [F x=1]") == Rational(1, 3));
  CHECK(contains(notes_of(built_from(thirds)), "changed 2 rounded numbers"));
  CHECK(contains(fault_of(thirds, {.as_written = true}), "sum to 0.999999, not 1"));
}

TEST_CASE("a fault of a command names its line and the state") {
  for (const auto& [command, message] : TextPairs{
           {"[] true -> (x'=x+1);",
            "x is given the value 3, which is out of its range [0..2], in the state (x=2)"},
           {"[] x=0 -> 0.4 : true + 0.4 : true; [] x=0 -> 0.6 : true + 0.6 : true;",
            "the probabilities sum to 0.8, not 1, in the state (x=0)"},
           {"[] true -> 0.99999 : true;", "sum to 0.99999, not 1"},
           {"[] true -> x+1 : (x'=1) + -x : true;",
            "a probability is -1, below 0, in the state (x=1)"},
           {"[] true -> 1/x : true;", "divides by 0, in the state (x=0)"},
           {"[] true -> (x'=1) & (x'=2);", "x is given two values at once"},
           {"[] true -> (x'=0.5);", "the new value of x must be an integer, and is a real number"},
           {"[] true -> true : true;", "a probability must be a number, and is a truth"},
           {"[] true -> (y'=1);", "unknown name 'y'"},
           {"[] true -> x'=1;", "expected ':', and found '''"},
           {"[] true -> [0.4,0.6] : true;", "intervals"},
           {"[a,b] true -> true;", "concurrent"},
           {"[a\u00A0] true -> true;", R"(found 'a\xC2\xA0')"},
           {"[] true -> 0.5 : true 0.5 : true;", "expected '+' or ';'"},
           {"c : clock;", "clocks"}}) {
    const std::string found = fault_of(with_command(command));
    INFO(found);
    CHECK(found.starts_with("m:3: "));
    CHECK(contains(found, message));
  }
  CHECK(built_from(with_command("[] true -> 0 : (x'=7) + 1 : true;")).transitions.states() == 1);
  CHECK(
      fault_of("dtmc\r\n\rmodule m // é\rx : [0..1]\nendmodule").starts_with("m:5: expected ';'"));
}

TEST_CASE("a fault of a declaration names its line") {
  for (const auto& [before, message] : TextPairs{
           {"ctmc", "continuous-time"},
           {"pomdp", "partially observable"},
           {"mdp const k = 1%2; observables x endobservables", "partially observable"},
           {"mdp observable \"o\" = x;", "partially observable"},
           {"pta", "timed"},
           {"csg", "concurrent"},
           {"DTMC", "expected a part of a model"},
           {"dtcm", "expected a part of a model"},
           {"mdp dtmc", "two types"},
           {"system m endsystem", "system ... endsystem is not supported"},
           {"const a = b; const b = a;", "a is defined by itself"},
           {"formula f = !f;", "f is defined by itself"},
           {"const a = x;", "the value of a must be constant"},
           {"const int a = 0.5;", "the value of a must be an integer"},
           {"const a = 1; formula a = 2;", "the name a is also declared on line 1"},
           {"global g : [1..0];", "the range [1..0] of g is empty"},
           {"global g : [0..1] init 2;", "g is given the value 2, which is out of its range"},
           {"global g : [0..x];", "the upper bound of g must be constant"},
           {"global g : bool init true; init x=0 endinit", "has an initial value beside"},
           {"init x=3 endinit", "no state meets the initial condition"},
           {"global g : int; init g>0 endinit", "g may have infinitely many initial values"},
           {"module n [] true -> (x'=1); endmodule", "can be updated only by its own module"},
           {"const a = 1; module n [] true -> (a'=1); endmodule", "'a' is no variable"},
           {"module n = m [y=z] endmodule", "the variable 'x' must be renamed"},
           {"module n = k [x=y] endmodule", "the module 'k' is unknown"},
           {"module n = n [x=y] endmodule", "is a renaming of itself"},
           {"formula f = 1; module n = m [x=y, f=g] endmodule", "cannot rename the formula f"},
           {R"(label "a" = true; label "a" = false;)", "the label 'a' is declared twice"},
           {"label \"init\" = true;", "is built in"},
           {"rewards [a] true : 1; endrewards", "the action 'a' is in no command"},
           {"rewards true : true; endrewards", "a reward must be a number"},
           {"smg player p m endplayer player q m endplayer", "belongs to two players"},
           {"smg player p [a] endplayer", "the action 'a' is in no command"},
           {"smg player p endplayer module n [] true -> true; endmodule", "no player has any"}}) {
    const std::string found = fault_of(with_command("[] true -> true;", before));
    INFO(found);
    CHECK(found.starts_with("m:1: "));
    CHECK(contains(found, message));
  }
  CHECK(fault_of(with_command("[a] true -> true; [] true -> true;",
                              "smg player p m endplayer player q [a] endplayer")) ==
        "m:3: both q and p have a choice, in the state (x=0)");
}

TEST_CASE("each open constant is given once, with its type") {
  const std::string model = with_command("", "const N; const bool b; const double p = 1;");
  for (const auto& [constants, message] :
       TextPairs{{"", "m: the model has no value for N, b; give --const N=...,b=..."},
                 {"N=1,b=true,p=1", "gives p, but the constants that lack a value are: N, b"},
                 {"N=1,N=2", "it is given twice"},
                 {"N", "write NAME=VALUE"},
                 {"N=two", "'two' is not a number, true or false"},
                 {"N=1/0", "divides by 0"},
                 {"N=1/2,b=true", "what --const gives for N must be an integer"},
                 {"N=-1,b=1", "what --const gives for b must be a truth"}}) {
    const std::string found = fault_of(model, {.constants = constants});
    INFO(found);
    CHECK(contains(found, message));
  }
}

TEST_CASE("many values and many words of state are kept apart") {
  const Model model = built_from(R"(dtmc module m
    a : int init -9223372036854775807; b : [-300..300]; c : int; d : bool;
    [] b<300 -> (a'=-a) & (b'=b+1) & (c'=c+b) & (d'=!d); endmodule)");
  REQUIRE(model.transitions.states() == 601);
  CHECK(model.valuations.describe(599) == "(a=9223372036854775807,b=299,c=-599,d=true)");
  Valuations longer = model.valuations;
  longer.add_state(std::vector<std::string>{"0", "-300", "0", "true"});
  CHECK((longer.code(601, 1) == 0 && longer.range(1).size() == 601));
  CHECK(model.valuations.states() == 601);
}
