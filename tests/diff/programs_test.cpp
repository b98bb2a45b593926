// `ssg-diff --programs`: the programs, their shrinking, and the comparison of two built models.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "properties/diff/programs/built_model.hpp"
#include "properties/diff/programs/program_mix.hpp"
#include "properties/diff/subject.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg;
using namespace ssg::diff;
using namespace ssg::test;

namespace {

const GameClass any_programs{.format = Format::PrismLanguage,
                             .models = ModelClass{.programs = true}};

const std::string dial = R"(mdp
module m
  x : [-1..1] init 0;
  [up] x=0 -> 0.25:(x'=1) + 0.75:(x'=-1);
  [stay] x<=0 -> true;
endmodule
rewards [up] true : 2; endrewards
label "goal" = x=1;
)";

ProgramText dial_with(const std::string& from, const std::string& to) {
  return {{}, std::string(dial).replace(dial.find(from), from.size(), to)};
}

/// Empty if a tool that builds `dial` with this change has built the same model.
std::string report_on(const std::string& from, const std::string& to) {
  return first_difference(model_of(ProgramText{{}, dial}), model_of(dial_with(from, to)))
      .value_or(Failure{})
      .report;
}

}  // namespace

TEST_CASE("the first few hundred programs are valid, and hold each construct") {
  std::map<std::string, int> seen;
  for (std::uint64_t number = 0; number < 300; number += thinning) {
    const ProgramText program = mixed_program(any_programs, 1, number);
    REQUIRE_NOTHROW(question_of(program));
    for (const char* text :
         {"smg",     "mdp",   "dtmc",    "module m2", "= m0 [", "[a] ",   "global",
          "formula", "const", "endinit", "[-",        "0.1",    "7e-1",   "mod(",
          "pow(",    " ^ ",   "log(",    "floor(",    "ceil(",  "round(", "min(",
          " ? ",     " => ",  " <=> ",   "!",         " / "}) {
      seen[text] += contains(program.text, text) ? 1 : 0;
    }
  }
  for (const auto& feature : seen)
    CHECK_MESSAGE((feature.second >= 2 || thinning > 1), feature.first);
}

TEST_CASE("the first state that differs is named, with what differs there") {
  CHECK(report_on("x<=0 ->", "x<0 ->") ==
        "the first state that differs is (x=0), in its choices\n"
        "  built: 3/4:(x=-1) + 1/4:(x=1)\n"
        "  true:  (x=0); 3/4:(x=-1) + 1/4:(x=1)\n");
  CHECK(contains(report_on("x<=0 ->", "x<0 -> (x'=1); [] x=0 ->"), "is (x=-1), in its choices"));
  CHECK(contains(report_on("0.25:(x'=1) + 0.75", "0.2:(x'=1) + 0.8"), "is (x=0), in its choices"));
  CHECK(contains(report_on("= x=1", "= x!=0"), "is (x=-1), in its labels"));
  CHECK(contains(report_on("true : 2", "true : 3"), "is (x=0), in its rewards"));
  CHECK(contains(report_on("init 0", "init 1"), "is (x=0), in its start"));
}

TEST_CASE("order, actions, repeats, rounding and a deadlock's reward make no other model") {
  CHECK(report_on("0.25:(x'=1) + 0.75:(x'=-1)", "0.75:(x'=-1) + 0.25:(x'=1)").empty());
  CHECK(report_on("[stay]", "[rest] x=0 -> true; []").empty());
  CHECK(report_on("0.25:(x'=1) + 0.75", "0.2500000000001:(x'=1) + 0.7499999999999").empty());
  CHECK(report_on("endrewards", "x=1 : 5; endrewards").empty());
}

TEST_CASE("a guard that doubles decide otherwise is a limit of doubles, but for an exact method") {
  const Failure failure{Fault::OtherModel, ""};
  const auto sorted = [&](const ProgramText& program, Promise::Level level) {
    const Question question = question_of(program);
    return sort_of(failure, {level}, question, question.solve());
  };
  const ProgramText doubtful = dial_with("x<=0 ->", "x+0.1+0.2<=0.3 ->");
  CHECK(sorted(doubtful, Promise::Level::None) == Sort::Doubles);
  CHECK(sorted(doubtful, Promise::Level::Exact) == Sort::Logic);
  CHECK(sorted(dial_with("x<=0 ->", "(x+4)/10<=0.4 ->"), Promise::Level::None) == Sort::Logic);
  GameClass games = any_programs;
  CHECK(games.contains(doubtful));
  games.well_conditioned = true;
  CHECK_FALSE(games.contains(doubtful));
}

TEST_CASE("shrinking a program comes to an end, and adds no construct") {
  for (std::uint64_t number = 0; number < (thinning > 1 ? 1 : 4); ++number) {
    Dice dice(number);
    ProgramText program = mixed_program(any_programs, 2, number);
    for (int taken = 0;; ++taken) {
      REQUIRE(taken < 1000);
      std::optional<Subject> next;
      for (const auto& step : dice.shuffled(simpler_subjects(program, any_programs))) {
        next = step();
        if (next) break;
      }
      if (!next) break;
      CHECK(std::ranges::includes(constructs_of(program),
                                  constructs_of(std::get<ProgramText>(*next))));
      program = std::get<ProgramText>(*next);
    }
    CHECK_MESSAGE(size_of(program) <= 6, program.text);
  }
}

TEST_CASE("a solver that builds wrongly is caught, and its program is shrunk to a few lines") {
  const Scratch scratch;
  const auto run = [&](const std::string& edit, const std::string& flags) {
    scratch.write(
        "solver",
        fmt::format("sed '{}' {{game}} | ssg solve - --property {{property}} --json", edit));
    return scratch.run(R"sh(ssg-diff --solver "$(cat solver)" --timeout 300 --programs )sh" +
                       flags);
  };
  const Outcome right =
      run("", thinning > 1 ? "--games 3" : "--games 40 --paths F,U,G,R,Fc,C,bounded");
  CHECK_MESSAGE(right.code == 0, right);
  if (thinning > 1) return;
  const Outcome wrong = run("/^label/s/ceil/floor/g", "--shrink-time 300");
  INFO(wrong);
  REQUIRE((wrong.code == 1 && contains(wrong.out, "wrong value") && contains(wrong.out, "ceil(")));
  CHECK(std::stoi(scratch.run("cat ssg-findings/*/input.prism | wc -l").out) <= 6);
  CHECK(scratch.run("ssg-findings/*/replay.sh").code == 1);
  CHECK(run("", "--corpus ssg-findings --games 0").code == 0);
}
