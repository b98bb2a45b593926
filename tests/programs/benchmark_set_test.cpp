// The programs and the library on the corpus's models of the benchmark set, against their published
// results.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <fstream>
#include <map>
#include <nlohmann/json.hpp>
#include <utility>

#include "ssg/ssg.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg::test;

namespace {

enum Column { Jani, Prism, Properties, Constants, States, Name, Kind, Value };
using PublishedRows = std::vector<std::vector<std::string>>;

/// The rows of the benchmark set's table.
PublishedRows benchmark_rows() {
  std::ifstream table(corpus() / "qvbs/expected.tsv");
  PublishedRows rows;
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

/// By their JANI file.
std::map<std::string, PublishedRows> benchmark_instances() {
  std::map<std::string, PublishedRows> instances;
  for (const std::vector<std::string>& row : benchmark_rows()) instances[row[Jani]].push_back(row);
  return instances;
}

std::string benchmark_command(const std::vector<std::string>& row, Column language) {
  const auto path = [&](Column column) {
    return "'" + (corpus() / "qvbs" / row[column]).string() + "'";
  };
  return fmt::format("ssg verify {} {} --const '{}'", path(language),
                     language == Prism ? path(Properties) : "", row[Constants]);
}

}  // namespace

TEST_CASE_FIXTURE(Scratch, "each published result comes from the JANI file and the PRISM files") {
  if (!has_corpus()) return;
  std::size_t compared = 0;
  for (const auto& instance : benchmark_instances()) {
    const PublishedRows& rows = instance.second;
    for (const Column language : {Jani, Prism}) {
      if (rows[0][language].empty()) continue;
      const Outcome outcome = run(benchmark_command(rows[0], language) + " --json");
      INFO(rows[0][language], "\n", outcome);
      REQUIRE(outcome.code == 0);
      std::map<std::string, nlohmann::json> values;
      for (const auto& row : nlohmann::json::parse(outcome.out)) values[row["name"]] = row["value"];
      for (const std::vector<std::string>& row : rows) {
        const nlohmann::json& value = values[row[Name]];
        CHECK((value.is_string() ? value.get<std::string>() : value.dump()) == row[Value]);
        ++compared;
      }
    }
  }
  CHECK(compared >= (thinning > 1 ? 30 : 135));
}

TEST_CASE_FIXTURE(Scratch, "the evidence for the smaller of them is accepted") {
  if (!has_corpus()) return;
  for (const auto& instance : benchmark_instances()) {
    const std::vector<std::string>& row = instance.second[0];
    if (std::stoul(row[States]) > 15'000) continue;
    const Outcome outcome =
        run("rm -rf e; " + benchmark_command(row, row[Prism].empty() ? Jani : Prism) +
            " --evidence e >/dev/null && e/check.sh");
    INFO(row[Jani], "\n", outcome);
    CHECK(outcome.code == 0);
    CHECK(contains(outcome.out, "checked   accepted"));
  }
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
  const std::string checker = has_proved_checker() ? "ssg-check-verified" : "ssg-check";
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
