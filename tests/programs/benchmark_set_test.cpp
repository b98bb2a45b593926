// `ssg verify` on the corpus's models of the benchmark set, against their published results.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <fstream>
#include <map>
#include <nlohmann/json.hpp>

#include "tests/support/scratch.hpp"

using namespace ssg::test;

namespace {

enum Column { Jani, Prism, Properties, Constants, States, Name, Kind, Value };
using PublishedRows = std::vector<std::vector<std::string>>;

/// By their JANI file.
std::map<std::string, PublishedRows> benchmark_instances() {
  std::ifstream table(corpus() / "qvbs/expected.tsv");
  std::map<std::string, PublishedRows> instances;
  std::string line;
  for (std::getline(table, line); std::getline(table, line);) {
    const std::vector<std::string> row = cells_of(line);
    if (thinning > 1 && (std::stoul(row[States]) > 1'000 || contains(row[Jani], "rabin"))) continue;
    instances[row[Jani]].push_back(row);
  }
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
