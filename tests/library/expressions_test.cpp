// The meaning of expressions, where they differ from doubles, and their limits.
#include <fmt/format.h>

#include <cmath>
#include <cstdlib>

#include "sources.hpp"
#include "ssg/language/expressions/real.hpp"

namespace {

/// The guard is on line 3, and is tried at x = -4 and y = 0.
std::string guarded_by(const std::string& guard, const std::string& before = "") {
  return "dtmc " + before + "\nmodule m x : [-4..-4]; y : [0..0]; done : bool;\n[] " + guard +
         " -> (done'=true);\nendmodule";
}

bool guard_holds(const std::string& guard, const std::string& before = "") {
  return built_from(guarded_by(guard, before)).transitions.states() == 2;
}

}  // namespace

TEST_CASE("each operator and function is exact, for constants and for variables") {
  for (const std::string guard : {"-x/10 <= 0.4",
                                  "floor(0.8*(1-x)) = 4",
                                  "mod(x,2) = 0",
                                  "mod(x,3) = 2",
                                  "pow(-x,2) = 16",
                                  "-2^2 = 4",
                                  "2^3^2 = 512",
                                  "x^0 = 1",
                                  "pow(x*1.0,-2) = 1/16",
                                  "pow(-x,0.5) = 2",
                                  "pow(8/27, x/6) = 9/4",
                                  "log(-x*2, 4) = 1.5",
                                  "log(1/125, 5) = x+1",
                                  "round(x+1.5) = -2",
                                  "round(2.5) = 3",
                                  "ceil(x/3) = -1",
                                  "floor(x/3) = -2",
                                  "min(3, x, 0.5) = x",
                                  "func(max, x, y) = 0",
                                  "max(x) = min(x*1.0)",
                                  "!x=1",
                                  "!!(x<0)",
                                  "x<0 <=> y=0",
                                  "false => false => false",
                                  "true | false & false",
                                  "1-2-3 = x",
                                  "12/2/3 = 2",
                                  "x<0 = y<1",
                                  "(y=1 ? 1 : y=0 ? 2 : 3) = 2",
                                  ".5 + 1e-1 + 4E-1 = 1",
                                  "100000000000000000000 > x",
                                  "pow(-1, 1000000000001) = -1",
                                  "pow(y, 0) = 1"}) {
    INFO(guard);
    CHECK(guard_holds(guard));
    CHECK_FALSE(guard_holds("!(" + guard + ")"));
  }
  for (int k = 1; k < 100; ++k) CHECK(guard_holds(fmt::format("(y+{0})/100 = 0.{0:02}", k)));
}

TEST_CASE("a fault counts only where its value is needed") {
  CHECK_FALSE(guard_holds("y>0 & 1/y>0"));
  CHECK_FALSE(guard_holds("1/y>0 & y+1>1"));
  CHECK(guard_holds("mod(1,y)=0 | y+1=1"));
  CHECK(guard_holds("y=0 ? true : 1/0>1", "const double unused = 1/0;"));
  for (const auto& [guard, cause] : TextPairs{{"1/y>0", "divides by 0"},
                                              {"1/y>0 & x<0", "divides by 0"},
                                              {"pow(y*1.0,-1)>0", "divides by 0"},
                                              {"mod(1,x)=0", "mod divides by 0, or by a negative"},
                                              {"x*4611686018427387904>0", "overflow"},
                                              {"9223372036854775807-x>0", "overflow"},
                                              {"pow(x,40)>0", "overflow"},
                                              {"floor(x*1e30)>0", "overflow"},
                                              {"pow(1.5,-x*1e9)>0", "overflow"},
                                              {"pow(2,x)>0", "negative exponent"},
                                              {"pow(x,0.5)>0", "'pow' has no real value"},
                                              {"log(y,2)>0", "'log' has no real value"}}) {
    const std::string message = fault_of(guarded_by(guard));
    INFO(message);
    CHECK(message.starts_with("m:3: "));
    CHECK(contains(message, cause));
    CHECK(message.ends_with("in the state (x=-4,y=0,done=false)"));
  }
}

TEST_CASE("a type error names its line and its operator") {
  for (const auto& [guard, cause] :
       TextPairs{{"x", "the guard must be a truth"},
                 {"x & true", "'&' is given a number for a truth"},
                 {"done + 1 > 0", "'+' is given a truth for a number"},
                 {"done = 1", "'=' is given both a truth and a number"},
                 {"(done ? 1 : true)", "'?' is given both"},
                 {"(x ? 1 : 2) = 1", "'?' is given a number for a truth"},
                 {"mod(x, 0.5) = 0", "mod takes integers"},
                 {"pow(x) = 0", "pow takes two arguments"},
                 {"sqrt(x) = 0", "unknown function 'sqrt'"},
                 {"z = 0", "unknown name 'z'"},
                 {"\"goal\"", "only a property can use a label"},
                 {"x = 1.2.3", "1.2.3"},
                 {"x <", "expected an expression, and found '->'"}}) {
    const std::string message = fault_of(guarded_by(guard));
    INFO(message);
    CHECK(message.starts_with("m:3: "));
    CHECK(contains(message, cause));
  }
}

TEST_CASE("a line is noted where doubles would decide otherwise, and only there") {
  const auto place = [](const std::string& guard, const std::string& before = "") {
    return built_from(guarded_by(guard, before)).origin.differs_in_doubles;
  };
  CHECK(place("ceil(0.07*100) = 7") == "m:3");
  CHECK(place("round(y+0.7-0.2) = 1") == "m:3");
  CHECK(place("round(y+0.5) = 1").empty());
  CHECK(place("y+0.1+0.2 = 0.3") == "m:3");
  CHECK(place("ceil(log(125+y, 5)) = 3") == "m:3");
  CHECK(place("y < k", "const double p = 0.07; const int k = ceil(p*100);") == "m:1");
  CHECK(place("true", "const int unused = ceil(0.07*100);").empty());
  CHECK(place("-x/10 <= 0.4").empty());
  CHECK(place("y+0.1+0.2 = 0.3 & y+1 = 0").empty());
  const Model model = built_from(guarded_by("true"));
  CHECK(to_game(model, parse_property("P=? [F y+0.1+0.2=0.3]")).differs_in_doubles ==
        "the property");
}

TEST_CASE("an irrational number decides silently, unless it is close") {
  CHECK(guard_holds("floor(log(1-x, 2)) = 2 & pow(2, 0.5) < 1.5"));
  CHECK(notes_of(built_from(guarded_by("floor(log(1-x, 2)) = 2"))).empty());
  CHECK(contains(notes_of(built_from(guarded_by("pow(2, 0.5)^2 = 2"))),
                 "m:3: a comparison or a rounding here rests on the last digits"));
}

TEST_CASE("long chains are read, and depth and size meet their limits") {
  CHECK(guard_holds(repeated("y=1 | ", 20'000) + "y=0"));
  CHECK(guard_holds(repeated("y+1-", 10'000) + "0 > 0"));
  CHECK(guard_holds(repeated("y=1 ? false : ", 5'000) + "true"));
  CHECK(guard_holds(repeated("-(", 490) + "x" + repeated(")", 490) + " < 0"));
  CHECK(guard_holds(repeated("min(y,", 990) + "x" + repeated(")", 990) + " < 0"));
  for (const char* const opening : {"(", "!", "-", "min(y,", "true ? ", "y^", "true => ", "y/"}) {
    INFO(opening);
    CHECK(fault_of(guarded_by(repeated(opening, 5'000) + "y")) ==
          "m:3: the expression is past the limit of 1000 deep");
  }
  std::string doubling = "formula f0 = x;";
  std::string backwards;
  std::string squaring = "const double c0 = 1.1;";
  for (int i = 1; i <= 2'000; ++i) {
    backwards += fmt::format("formula g{} = g{};", i - 1, i);
    if (i > 100) continue;
    doubling += fmt::format("formula f{0} = f{1} + f{1};", i, i - 1);
    if (i < 20) squaring += fmt::format("const double c{0} = c{1} * c{1};", i, i - 1);
  }
  CHECK(contains(fault_of(guarded_by("true", doubling)), "past the limit of 2000000 parts"));
  CHECK(contains(fault_of(guarded_by("true", backwards)), "past the limit of 1000 deep"));
  CHECK(contains(fault_of(guarded_by("c19 > 1", squaring)), "overflow"));
}

TEST_CASE("a fraction goes to the double that the C library reads for it") {
  Dice dice(1);
  std::vector<std::string> texts{"0",      "9007199254740993", "9007199254740995",
                                 "5e-324", "2e-324",           "1e400"};
  while (texts.size() < 1'000) {
    texts.push_back(fmt::format("{}{}e{}", dice.coin() ? "-" : "", dice.below(UINT64_MAX),
                                static_cast<int>(dice.below(640)) - 350));
  }
  for (const std::string& text : texts) {
    INFO(text);
    const double expected = std::strtod(text.c_str(), nullptr);
    CHECK(language::nearest_double(parse_number(text)) == expected);
    if (std::isinf(expected)) continue;
    CHECK(language::nearest_double(language::rational_of(expected)) == expected);
  }
}
