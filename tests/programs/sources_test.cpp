// The programs on models in the PRISM language and JANI, with no Storm in reach.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <fstream>
#include <map>
#include <utility>

#include "ssg/ssg.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg::test;

namespace {

enum Column { Jani, Prism, Properties, Constants, States, Name, Kind, Value };

/// The rows of the benchmark set's table.
std::vector<std::vector<std::string>> benchmark_rows() {
  std::ifstream table(corpus() / "qvbs/expected.tsv");
  std::vector<std::vector<std::string>> rows;
  std::string line;
  for (std::getline(table, line); std::getline(table, line);) {
    const std::vector<std::string> row = cells_of(line);
    if (thinning > 1 && (std::stoul(row[States]) > 1'000 || contains(row[Jani], "rabin"))) continue;
    rows.push_back(row);
  }
  return rows;
}

std::string published_property(const std::vector<std::string>& row) {
  const std::string properties = read_file(corpus() / "qvbs" / row[Properties]);
  const std::size_t start = properties.find('"' + row[Name] + "\":");
  REQUIRE(start != std::string::npos);
  return properties.substr(start, properties.find_first_of(";\n", start) - start);
}

struct SourceScratch : Scratch {
  SourceScratch() {
    write("endless.prism", "dtmc module m x : int; [] true -> (x'=x+1); endmodule");
    write("m.prism", R"(mdp const double p;
      module m s : [0..2];
        [go]   s=0 & ceil(p*100)=7 -> 0.75 : (s'=1) + 0.25 : (s'=2);
        [else] s=0 -> 0.25 : (s'=1) + 0.75 : (s'=2);
      endmodule)");
  }

  void expect(const std::string& command, int code, const std::string& said) const {
    const Outcome outcome = run("export SSG_STORM=nowhere; " + command);
    INFO(command, "\n", outcome);
    CHECK(outcome.code == code);
    CHECK(contains(outcome.out + outcome.err, said));
  }
};

}  // namespace

TEST_CASE_FIXTURE(SourceScratch, "the judge names the line where doubles build another model") {
  const std::string certify = "ssg-certify m.prism --const p=0.07 --property ";
  const std::string cause = "another model: at m.prism:3, doubles decide";
  expect("echo 0 0.75 | " + certify + "'Pmax=? [F s=1]' --values -", 0,
         "m.prism:3: doubles decide");
  expect("echo 0 0.25 | " + certify + "'Pmax=? [F s=1]' --values -", 1, cause);
  expect("echo 0 0.25 | " + certify + "'Pmax=? [F s=1]' --values - --json", 1, "built-in-doubles");
  expect("echo 0=else | " + certify + "'Pmax=? [F s=1]' --strategy -", 1, cause);
  expect("echo Result: false | " + certify + "'Pmax>10*p [F s=1]' --values -", 1, cause);
}

TEST_CASE_FIXTURE(SourceScratch, "a log's threshold may name a constant, or have its value") {
  const auto judged = [](const std::string& logged) {
    return "printf 'Model checking: " + logged +
           "\\nResult: true\\n' | "
           "ssg-certify m.prism --const p=0.1 --property 'P>=2*p [F s=1]' --values -";
  };
  expect(judged("P>=2 * p [ F s=1 ]"), 0, "right");
  expect(judged("P>=0.2 [ F s=1 ]"), 0, "right");
  expect(judged("P>=p [ F s=1 ]"), 2, "another question");
}

TEST_CASE_FIXTURE(SourceScratch, "the judge names the scaling of short probabilities") {
  write("short.prism",
        "dtmc module m s : [0..1]; [] s=0 -> 0.899995 : true + 0.1 : (s'=1); endmodule");
  expect("echo 0 0.99995 | ssg-certify short.prism --property 'P=? [F s=1]' --values -", 1,
         "we changed probabilities of the model by up to");
}

TEST_CASE_FIXTURE(SourceScratch, "an empty coalition on an MDP is read as PRISM reads it") {
  expect("ssg solve m.prism --const p=0.065 --property '<<>> Pmax=? [F s=1]'", 0, "= 3/4");
  expect("ssg solve m.prism --const p=0.065 --property '<<>> P>=0.5 [F s=1]'", 0, "is false");
}

TEST_CASE_FIXTURE(SourceScratch, "what only Storm reads is named, with the way to Storm") {
  write("storm.prism", "dtmc module m x : [0..2];\n[] x%2=0 -> (x'=1); endmodule");
  expect("ssg solve storm.prism --target init", 2,
         "storm.prism:2: PRISM has no operator %; write mod(a, b); Storm's builder may read this");
  expect("ssg solve m.prism --const p=0 --target init --builder storm", 2, "cannot run ./nowhere");
  expect("ssg solve docs/examples/climb.drn --target top --const N=1", 2, "--const does not apply");
}

TEST_CASE_FIXTURE(SourceScratch, "a long build ends cleanly") {
  const std::string solve = "ssg solve endless.prism --target init -o out";
  expect(solve + " --time-limit 0.2", 2, "the time limit is reached");
  expect("timeout --preserve-status -s INT 0.2 " + solve, 130, "");
#ifndef SSG_SANITIZED
  expect("ulimit -v 200000; " + solve, 2, "out of memory");
#endif
  CHECK(run("ls -A | grep -E 'out|tmp'").out.empty());
}

TEST_CASE("the models of the benchmark set build, and have their published values") {
  if (!has_corpus()) return;
  const std::filesystem::path folder = corpus() / "qvbs";
  std::string last_file;
  std::size_t jani_states = 0;
  std::size_t values = 0;
  for (const std::vector<std::string>& row : benchmark_rows()) {
    INFO(row[Jani], " ", row[Name]);
    const ssg::PrismOptions options{.constants = row[Constants]};
    if (std::exchange(last_file, row[Jani]) != row[Jani]) {
      jani_states = ssg::read_model(folder / row[Jani], options).transitions.states();
      // The published count leaves out what lies beyond the targets.
      CHECK(jani_states >= std::stoul(row[States]));
    }
    if (row[Prism].empty() || row[Kind] != "reach") continue;
    const ssg::Model model = ssg::read_model(folder / row[Prism], options);
    CHECK(model.transitions.states() == jani_states);
    const ssg::GameFile file = to_game(model, ssg::parse_property(published_property(row)));
    const ssg::Rational value = solve(file.game).values[file.game.initial()];
    if (file.threshold) {
      CHECK(file.threshold->holds(value) == (row[Value] == "true"));
    } else {
      CHECK(value.to_string() == row[Value]);
    }
    ++values;
  }
  CHECK(values >= (thinning > 1 ? 10 : 30));
}

TEST_CASE_FIXTURE(Scratch, "the benchmark set has its published rewards, with certificates") {
  if (!has_corpus()) return;
  const std::string checker = std::filesystem::exists(SSG_BIN_DIR "/ssg-check-verified")
                                  ? "ssg-check-verified"
                                  : "ssg-check";
  // These files of JANI do not have the names that the PRISM property uses.
  const std::map<std::string, std::string> in_jani{
      {"exp_draws", R"(R{"numberDraws"}=? [F "_ret0_"])"},
      {"ExpUtil", R"(R{"utilityLocal"}max=? [F battery_load=0])"}};
  std::size_t values = 0;
  for (const std::vector<std::string>& row : benchmark_rows()) {
    // The property of herman needs a filter.
    if (row[Kind] != "reward" || contains(row[Jani], "herman")) continue;
    for (const Column language : {Prism, Jani}) {
      // The target of oscillators is a formula, which JANI has written out.
      if (row[language].empty() || (language == Jani && contains(row[Jani], "oscillators")))
        continue;
      const bool is_renamed = language == Jani && in_jani.contains(row[Name]);
      // B is a constant of eajs's file of properties, and this property does not use it.
      const std::string constants =
          language == Prism && row[Name] == "ExpUtil" ? "energy_capacity=100" : row[Constants];
      const Outcome outcome =
          run(fmt::format("ssg convert '{}' --const '{}' --property '{}' -o g.ssg && "
                          "ssg solve g.ssg -o g.cert >/dev/null && {} g.ssg g.cert",
                          (corpus() / "qvbs" / row[language]).string(), constants,
                          is_renamed ? in_jani.at(row[Name]) : published_property(row), checker));
      INFO(row[language], " ", row[Name], "\n", outcome);
      CHECK(outcome.code == 0);
      CHECK(outcome.out.starts_with("accepted"));
      const std::string value = " is " + row[Value];
      CHECK((outcome.out.ends_with(value + '\n') || contains(outcome.out, value + " (about ")));
      ++values;
    }
  }
  CHECK(values >= (thinning > 1 ? 10 : 40));
}
