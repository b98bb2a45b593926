// Games that other people wrote, against the values in the corpus's expected.tsv.
#include <doctest/doctest.h>

#include <cmath>
#include <fstream>
#include <map>

#include "ssg/ssg.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg::test;

namespace {

using Row = std::map<std::string, std::string>;

/// The games of at most so many states; fewer under sanitizers.
std::vector<Row> corpus_rows(std::size_t most_states) {
#ifdef SSG_SANITIZED
  most_states = most_states <= 1100 ? 300 : 4100;
#endif
  std::ifstream table(corpus() / "expected.tsv");
  std::string line;
  std::getline(table, line);
  const std::vector<std::string> columns = cells_of(line);
  std::vector<Row> rows;
  while (std::getline(table, line)) {
    Row row;
    for (const std::string& cell : cells_of(line)) row.emplace(columns.at(row.size()), cell);
    if (std::stoul(row["states"]) <= most_states) rows.push_back(row);
  }
  REQUIRE(rows.size() > 10);
  return rows;
}

/// From the leading digits, since some fractions have 15,000.
double approximately(std::string_view number) {
  const std::size_t slash = number.find('/');
  if (slash == std::string_view::npos) return std::stod(std::string(number));
  const auto mantissa = [](std::string_view digits) {
    return std::stod("0." + std::string(digits.substr(0, 20)));
  };
  const double exponent =
      static_cast<double>(slash) - static_cast<double>(number.size() - slash - 1);
  return mantissa(number.substr(0, slash)) / mantissa(number.substr(slash + 1)) *
         std::pow(10.0, exponent);
}

/// The proved checker takes a minute for the exact certificates of these two, which have 970 MB.
bool is_huge(const Row& row) {
  return contains(row.at("file"), "/random-10000.") || contains(row.at("file"), "/random-act1-");
}

/// Solves, has the checker accept the certificate, and compares it with the row. `also_proved` has
/// the proved checker accept it too.
void check_row(const Row& row, const std::string& options, const std::string& tolerance,
               bool also_proved) {
  const Scratch scratch;
  const std::string game = "../shared/corpus/" + row.at("file") + " " + row.at("flags");
  const std::string files = " g c --tolerance " + tolerance;
  const Outcome outcome =
      scratch.run("ssg solve " + game + options + " -o c && ssg convert " + game + " -o g && " +
                  "ssg-check" + files + (also_proved ? " && ssg-check-verified" + files : ""));
  INFO(row.at("file"), options, "\n", outcome);
  REQUIRE(outcome.code == 0);
  CHECK(outcome.out.starts_with("value(" + row.at("init") + ") "));

  const bool exact = tolerance == "0";
  std::size_t states = 0, zeros = 0, ones = 0;
  double sum = 0;
  ssg::Input input = ssg::Input::open(scratch.path("c"));
  while (input.next()) {
    const auto words = input.words();
    if (words.size() < 3 || words[0] == "move" || !ssg::is_digits(words[1])) continue;
    ++states;
    zeros += words.back() == "0" ? 1 : 0;
    ones += words[2] == "1" ? 1 : 0;
    sum += (approximately(words[2]) + approximately(words.back())) / 2;
    if (words[1] != row.at("init")) continue;
    if (exact && row.at("value") != "long") CHECK(words[2] == row.at("value"));
    CHECK(std::abs(approximately(words[2]) - std::stod(row.at("decimal"))) <=
          std::stod(tolerance) + 1e-15);
  }
  CHECK(std::to_string(states) == row.at("states"));
  CHECK(std::to_string(zeros) == row.at("zeros"));
  CHECK(std::to_string(ones) == row.at("ones"));
  CHECK(std::abs(sum - std::stod(row.at("sum"))) <= 1e-6 + states * std::stod(tolerance));
}

}  // namespace

TEST_CASE("Hoffman–Karp solves the corpus up to 1,100 states") {
  if (!has_corpus()) return;
  for (const Row& row : corpus_rows(1100)) check_row(row, " --algorithm hoffman-karp", "0", false);
}

TEST_CASE("the default solver solves the whole corpus") {
  if (!has_corpus()) return;
  const bool is_built = has_proved_checker();
  for (const Row& row : corpus_rows(SIZE_MAX)) check_row(row, "", "0", is_built && !is_huge(row));
}

TEST_CASE("bounds on the whole corpus are within their precision") {
  if (!has_corpus()) return;
  const bool is_built = has_proved_checker();
  for (const Row& row : corpus_rows(SIZE_MAX)) {
    check_row(row, " --precision 1e-9", "1e-9", is_built && is_huge(row));
  }
}
