// `ssg verify`, and the same properties in `ssg solve` and `ssg-certify`.
#include <nlohmann/json.hpp>

#include "tests/programs/hop.hpp"

using namespace ssg::test;

namespace {

struct VerifyScratch : HopScratch {
  /// The result of each row, or the cause of its refusal after a `!`.
  std::vector<std::string> results(const std::string& arguments) const {
    const Outcome outcome = run("ssg verify --json " + arguments);
    INFO(outcome);
    std::vector<std::string> found;
    bool is_any_refused = false;
    for (const auto& row : nlohmann::json::parse(outcome.out)) {
      is_any_refused = is_any_refused || row.contains("refused");
      const auto& result = row.contains("value")   ? row["value"]
                           : row.contains("range") ? row["range"]
                                                   : row["refused"];
      found.push_back((row.contains("refused") ? "!" : "") +
                      (result.is_string() ? result.get<std::string>() : result.dump()));
    }
    CHECK(outcome.code == (is_any_refused ? 2 : 0));
    return found;
  }

  /// `wanted` is the result, or `!` and a part of the cause of the refusal.
  static void check_result(const std::string& property, const std::string& wanted,
                           const std::string& found) {
    INFO(property, " gives ", found);
    CHECK((wanted[0] == '!' ? contains(found, wanted.substr(1)) : found == wanted));
  }

  /// Each case is a property, and what is wanted of it.
  void expect_results(const std::string& model,
                      const std::vector<std::pair<std::string, std::string>>& cases) const {
    std::string file;
    for (const auto& entry : cases) file += entry.first + ";\n";
    write("p.props", file);
    const std::vector<std::string> found = results(model + " p.props");
    REQUIRE(found.size() == cases.size());
    for (std::size_t i = 0; i < found.size(); ++i) {
      check_result(cases[i].first, cases[i].second, found[i]);
    }
  }
};

using Texts = std::vector<std::string>;

}  // namespace

TEST_CASE_FIXTURE(VerifyScratch, "a file of properties is taken as it is") {
  write("p.props",
        "\xEF\xBB\xBF// constants, labels, names, and no semicolons\r\n"
        "const k = 2*half; const int half = 2; const double unused;\r\n"
        "label \"down\" = s<0;\r\n"
        "formula up = !\"down\";\r\n"
        "\"top\": Pmax=? [ F<=k\r\n  \"top\" ] // as its label\r\n"
        "(1/2) * \"soon\" / half\r\n"
        "\"soon\": Pmax=? [ up U<k (s=2) ] Pmin=? [ F \"down\" ];;\r\n"
        "P>=1/3\r\n [ G up ]");
  CHECK(results("m.prism p.props") == Texts{"3/4", "1/6", "2/3", "0", "true"});
  CHECK(results("m.prism p.props --only 4 --only soon") == Texts{"2/3", "0"});
  expect("ssg verify m.prism p.props --only late", 2, {"there are top, 2, soon, 4, 5"});
  write("bad.props", "\nconst int = 3;");
  expect("ssg verify m.prism bad.props", 2, {"bad.props:2: expected a name"});
  expect("ssg verify m.prism two.prism", 2, {"two.prism: expected properties"});
  expect("ssg verify m.prism", 2, {"m.prism: there is no property"});
}

TEST_CASE_FIXTURE(VerifyScratch, "each setting of the constants has its rows") {
  write("p.props", "const int k;\nPmax=? [ F<=k \"top\" ]");
  CHECK(results("m.prism p.props --const k=1:4") == Texts{"1/3", "1/2", "2/3", "3/4"});
  CHECK(results("m.prism --property 'Pmax=? [ F<=n s=2 ]' --const n=0:2:5") ==
        Texts{"0", "1/2", "3/4"});
  CHECK(contains(results("m.prism p.props")[0], "p.props:2: k has no value; give --const k="));
  expect("ssg verify m.prism p.props --const j=1", 2, {"the constants that lack a value are: k"});
  expect("ssg verify m.prism p.props --const k=3:1", 2, {"the range is empty"});
  expect("ssg verify m.prism p.props --const k=1:0:3", 2, {"the step must be above 0"});

  write("c.prism",
        "dtmc const double p; module m s : [0..2]; [] s=0 -> p : (s'=1) + 1-p : true; endmodule");
  const std::string coin = "c.prism --property 'P=? [ F<=k s=1 ]' --const k=1:2 --const p=";
  CHECK(results(coin + "0.1:0.1:0.3") == Texts{"1/10", "19/100", "1/5", "9/25", "3/10", "51/100"});
  const Texts partly = results(coin + "1:2");
  CHECK((partly[1] == "1" && contains(partly[2], "c.prism:1:")));
  expect("ssg verify " + coin + "0.5 --csv | tail -2 | cut -d, -f 1-3,5", 0,
         {"1,0.5,1,1/2\n1,0.5,2,3/4\n"});
}

TEST_CASE_FIXTURE(VerifyScratch, "a refusal names its cause, and costs no other answer") {
  expect_results("m.prism",
                 {{R"(Rmin=? [ F s=2|s<0 ])", "1"},
                  {R"(R{"debt"}max=? [ C<=1 ])", "!negative rewards"},
                  {R"(Pmax=? [ F{"effort"}<=6 "top" ])", "3/4"},
                  {R"(Pmax=? [ G F<=2 "top" ])", "!LTL"},
                  {R"(Pmax=? [ (F "top") & (G s>=0) ])", "!LTL"},
                  {R"(S=? [ "top" ] + 1)", "!long-run"},
                  {R"(<<1>> (P>0 [ F "top" ] & R<2 [ C ]))", "!multi-objective"},
                  {R"(Pmax=? [ F^{steps<=2, rew{"effort"}<=2} "top" ])", "!several quantities"},
                  {R"(Pmax=? [ F<=1.5 "top" ])", "!must be whole"},
                  {R"(Pmax=? [ F<=s "top" ])", "!must be constant"},
                  {R"(Pmax=? [ F<=-1 "top" ])", "!the bound is negative"},
                  {R"(Pmax=? [ F "top" )", "!brackets"},
                  {R"("a": P>0 [ F "a" ])", "!nested past the limit"},
                  {R"("b": "b" + 1)", "!defined by itself"},
                  {R"(filter(min, Pmax=? [ F "top" ], s>5))", "!no state satisfies"},
                  {R"(filter(state, Pmax=? [ F "top" ]))", "!exactly one state"},
                  {R"(filter(count, Pmax=? [ F "top" ]))", "!is for truths"},
                  {R"(Pmax=? [ X s=1 ])", "1"}});
}

TEST_CASE_FIXTURE(VerifyScratch, "filters and arithmetic, with infinity too") {
  const std::string unending = R"(Rmax=? [ F "top" ])";
  expect_results("m.prism", {{R"(filter(range, Pmax=? [ X "top" ], s=0|s=1))", R"(["1/3","1/2"])"},
                             {R"(Pmax=? [ X "top" {s=0|s=1}{min}{max} ])", R"(["1/3","1/2"])"},
                             {R"(Pmax=? [ X "top" {s=1} ])", "1/2"},
                             {R"(Pmax>0 [ X "top" {s<2} ])", "false"},
                             {R"(filter(first, s))", "-1"},
                             {R"(filter(+, s) / filter(count, true))", "1/2"},
                             {R"(Pmin=? [ F "top" ] - Pmax=? [ F "top" ])", "-2/3"},
                             {R"(Pmin=? [ F "top" ] / Pmax=? [ F "top" ])", "1/3"},
                             {unending + " / 2 - 1", "inf"},
                             {"1 / " + unending, "0"},
                             {"min(7, " + unending + ") = 7 & " + unending + " > 100", "true"},
                             {"1 - " + unending, "!has no value"},
                             {"0 * " + unending, "!has no value"},
                             {"filter(avg, " + unending + ")", "inf"}});
  expect("ssg verify m.prism --property 'filter(print, Pmax=? [ X s=2 ], s<2)' | tr -s ' '", 0,
         {" 1/3 ≈ 0.333333333333\n (s=0) 1/3 ≈ 0.333333333333\n (s=1) 1/2 = 0.5\n"});
}

TEST_CASE_FIXTURE(VerifyScratch, "a long bound takes no memory, and a repeating layer no time") {
  expect_results("m.prism", {{R"(Pmin=? [ F<=1000000000000000 "top" ])", "1/3"},
                             {R"(Pmin=? [ F[1000000000000,1000000000000000] "top" ])", "1/3"},
                             {R"(Pmax=? [ F>=1000000000000 "top" ])", "1"}});
  write("tick.prism", "dtmc module m b : bool; [] true -> (b'=!b); endmodule");
  const std::string limit = thinning > 1 ? "" : "ulimit -v 150000; ";
  const std::string even = thinning > 1 ? "2000" : "4000000";
  expect(limit + "ssg solve tick.prism --property 'P=? [ F=" + even + " !b ]'", 0,
         {"value(0) = 1\n"});
  expect("ssg verify m.prism --property 'Pmax=? [ F<=1000000000 s=2 ]' --precision 1e-6", 0,
         {"in [0.999999"});
}

TEST_CASE_FIXTURE(VerifyScratch, "a bound on a reward counts each branch by itself") {
  write("mix.prism", R"(dtmc module m s : [0..1]; [a] s=0 -> (s'=1); [b] s=0 -> (s'=1); endmodule
                        rewards "r" [a] true : 1; [b] true : 5; endrewards)");
  expect_results("mix.prism", {{R"(P=? [ F{"r"}<=3 s=1 ])", "1/2"}, {R"(R=? [ C<=1 ])", "3"}});
  write("e.tra", "dtmc\n0 1 0.5\n0 2 0.5\n1 1 1\n2 2 1\n");
  write("e.lab", "#DECLARATION\ninit goal\n#END\n0 init\n1 goal\n");
  write("e.trans.rew", "0 1 4\n");
  expect_results("e.tra", {{R"(P=? [ F^{rew<=3} "goal" ])", "!needs the model's source"},
                           {R"(R=? [ C<=5 ])", "2"}});
}

TEST_CASE_FIXTURE(VerifyScratch, "JANI's own properties") {
  // From x=0, a step costs 1 and stays, or costs 3 and leads to x=1. To leave x=0 also costs 10.
  std::string properties;
  const std::string reach = R"("reach": {"op": "=", "left": "x", "right": 1})";
  const auto of_initial = [](const std::string& fun, const std::string& values) {
    return R"({"op": "filter", "fun": ")" + fun + R"(", "states": {"op": "initial"}, "values": )" +
           values + "}";
  };
  const std::vector<std::pair<std::string, std::string>> cases{
      {R"({"op": "Emin", "exp": "r", "accumulate": ["steps"], )" + reach + "}", "4"},
      {R"({"op": "Emin", "exp": "r", "accumulate": ["exit"], )" + reach + "}", "20"},
      {R"({"op": "Emax", "exp": "r", "accumulate": ["steps", "exit"], )" + reach + "}", "24"},
      {R"({"op": "Emax", "exp": {"op": "*", "left": "r", "right": "r"}, "accumulate": ["steps"], )" +
           reach + "}",
       "10"},
      {R"({"op": "Emax", "exp": 1, "accumulate": ["steps"], )" + reach + "}", "2"},
      {R"({"op": "Emax", "exp": "x", "step-instant": 2})", "3/4"},
      {R"({"op": "Emax", "exp": "r", "accumulate": ["steps"], "step-instant": 2})", "3"},
      {R"({"op": "Pmax", "exp": {"op": "F", "exp": {"op": ">", "left": {"op": "abs", "exp": "x"}, "right": 0},
          "reward-bounds": [{"exp": "r", "accumulate": ["steps"], "bounds": {"upper": 5, "upper-exclusive": true}}]}})",
       "3/4"},
      {R"({"op": "Pmin", "exp": {"op": "G", "exp": {"op": "=", "left": "x", "right": 0}, "step-bounds": {"lower": 1, "upper": 3}}})",
       "1/8"},
      {R"({"op": "≥", "left": {"op": "Pmin", "exp": {"op": "U", "left": true, "right": {"op": "deadlock"}}}, "right": 1})",
       "true"},
      {R"({"op": "Smax", "exp": true})", "!long-run"},
      {R"({"op": "Emax", "exp": "x", "accumulate": ["steps"], )" + reach + "}",
       "!reads a variable of the state"},
      {R"({"op": "Pmax", "exp": {"op": "F", "exp": {"op": "call", "function": "f", "args": []}}})",
       "!unknown function"}};
  for (const auto& entry : cases) {
    properties += R"({"name": "", "expression": )" + of_initial("values", entry.first) + "},\n";
  }
  write("m.jani", R"({"jani-version": 1, "name": "m", "type": "dtmc",
    "variables": [{"name": "x", "type": {"kind": "bounded", "base": "int", "lower-bound": 0, "upper-bound": 1}, "initial-value": 0},
                  {"name": "r", "type": "real", "transient": true, "initial-value": 0}],
    "automata": [{"name": "A", "initial-locations": ["l"],
      "locations": [{"name": "l", "transient-values": [{"ref": "r", "value": 10}]}],
      "edges": [{"location": "l", "guard": {"exp": {"op": "=", "left": "x", "right": 0}}, "destinations": [
        {"location": "l", "probability": {"exp": 0.5}, "assignments": [{"ref": "r", "value": 1}]},
        {"location": "l", "probability": {"exp": 0.5}, "assignments": [{"ref": "r", "value": 3}, {"ref": "x", "value": 1}]}]}]}],
    "system": {"elements": [{"automaton": "A"}]},
    "properties": [)" +
                      properties + R"({"name": "all", "expression": )" + of_initial("∀", "true") +
                      "}]}");
  const Texts found = results("m.jani");
  REQUIRE(found.size() == cases.size() + 1);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    check_result(cases[i].first, cases[i].second, found[i]);
  }
  CHECK(found.back() == "true");
  // The structures of its own properties do not hide the model's one.
  CHECK(results("m.jani --property 'R=? [ F x=1 ]'") == Texts{"24"});
}

TEST_CASE_FIXTURE(VerifyScratch, "several initial states") {
  expect_results("two.prism", {{"P=? [ F s=2 ]", R"(["1/5","4/5"])"},
                               {"P>=0.5 [ F s=2 ]", "false"},
                               {"P>=0.2 [ F<=1 s=2 ]", "true"},
                               {"P=? [ G s!=3 ]", R"(["1/5","4/5"])"},
                               {R"(2 * filter(max, P=? [ F s=2 ], "init"))", "8/5"}});
  expect("ssg solve two.prism --property 'P>=0.5 [ F s=2 ]'", 0,
         {"value(0) = 4/5", "is [1/5, 4/5]", "is false"});
  expect("ssg solve two.prism --property 'P=? [ F s=2 ]' --json", 0,
         {R"("value": "4/5")", R"("range": ["1/5", "4/5"])"});
  const auto judged = [](const std::string& property, const std::string& answer) {
    return "echo '" + answer + "' | ssg-certify two.prism --values - --property '" + property + "'";
  };
  expect(judged("P>=0.5 [ F s=2 ]", "Result: false"), 0, {"right"});
  expect(judged("P>=0.5 [ F s=2 ]", "Result: true"), 1, {"the value is 1/5 in one of"});
  expect(judged("P>=0.5 [ F s=2 ]", "Result (for initial states): {true, false}"), 0, {"right"});
  expect(judged("P>=0.5 [ F s=2 ]", R"([{"s": 0, "v": true}])"), 0, {"right"});
  expect(judged("P=? [ F s=2 ]", "Result: [0.2,0.8]"), 0, {"right"});
  expect(judged("P=? [ F s=2 ]", "Result (for initial states): {0.2, 0.8}"), 0, {"right"});
  expect(judged("P=? [ F s=2 ]", "Result: [0.2,0.7]"), 1, {"claimed 0.7, true 4/5"});
  expect(judged("P=? [ F s=2 ]", "Result: [0.1,0.8]"), 1, {"claimed 0.1, true 1/5"});
}

TEST_CASE_FIXTURE(VerifyScratch, "ssg solve and ssg-certify take the same properties") {
  const std::string soon = " m.prism --property 'Pmax=? [ F<=3 s=2 ]' ";
  expect("ssg solve" + soon, 0, {"value(0) = 2/3", "the moves at the start"});
  expect("ssg solve" + soon + "-o c >/dev/null && ssg convert" + soon + "| ssg-check - c", 0,
         {"is 2/3"});
  expect("ssg solve" + soon + "--algorithm hoffman-karp", 0, {"value(0) = 2/3"});
  const std::string half = " m.prism --property '(1/2) * Pmax=? [ F Pmax>=0.5 [ X s=2 ] & s<2 ]' ";
  expect("ssg solve" + half, 0, {"value = 1/2 = 0.5"});
  expect("ssg solve" + half + "-o c", 2, {"no single game"});
  expect("ssg solve m.prism --property '!(P>0.5 [ F s=2 ])' --json", 0, {R"({"holds": true})"});

  const auto logged = [](const std::string& property, const std::string& result) {
    return "printf 'Model checking: " + property + "\\nResult: " + result +
           "\\n' | ssg-certify --values -";
  };
  expect(logged("Pmax=? [ F<=3 s=2 ]", "0.6666667") + soon, 0, {"right"});
  expect(logged("Pmax=? [ F<=3 s=2 ]", "0.5") + soon, 1, {"true 2/3"});
  for (const char* other : {"Pmax=? [ F<=2 s=2 ]", "Pmax=? [ F<3 s=2 ]", "Pmax=? [ F s=2 ]"}) {
    expect(logged(other, "0.5") + soon, 2, {"another question"});
  }
  expect(logged("(1/2)*Pmax=? [ F Pmax>=0.5 [ X s=2 ]&s<2 ]", "0.5") + half, 0, {"right"});
  expect(logged("(1/2)*Pmax=? [ F Pmax>=0.5 [ X s=2 ]&s<2 ]", "1.0") + half, 1, {"true 1/2"});
  expect(logged("Pmax=? [ F Pmax>=0.5 [ X s=2 ]&s<2 ]", "1.0") + half, 2, {"another question"});
  for (const auto& [property, result] : std::vector<std::pair<std::string, std::string>>{
           {"filter(range, Pmax=? [ X s=2 ], s>0)", "[0.5,1.0]"},
           {"filter(exists, Pmax>0.9 [ X s=2 ])", "true"},
           {"Pmin=? [ F s=2 ] / Pmax=? [ F s=2 ]", "0.3333333"}}) {
    expect(logged(property, result) + " m.prism --property '" + property + "'", 0, {"right"});
  }
}
