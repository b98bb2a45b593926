// The true values on the page of findings, by trying every pair of strategies.
#include <doctest/doctest.h>

#include <regex>
#include <sstream>

#include "properties/oracle/rewards.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/question/question.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg;

TEST_CASE("each model of a finding has a row, and brute force confirms the row's true value") {
  const std::filesystem::path docs = SSG_SOURCE_DIR "/docs";
  const std::regex row(R"(\((examples/findings/[\w-]+\.prism)\) \| `([^`]+)` \|[^|]*\| (\S+) \|)");
  std::set<std::filesystem::path> listed;
  std::istringstream page(test::read_file(docs / "findings.md"));
  for (std::string line; std::getline(page, line);) {
    std::smatch cells;
    if (!std::regex_search(line, cells, row)) continue;
    listed.insert(docs / cells.str(1));
    const Question question =
        with_rewards::read_game(docs / cells.str(1), {.property = cells.str(2)});
    const Amounts values = oracle::optimal_amounts(question.game, question.rewards);
    CHECK_MESSAGE(question.to_user(values[question.game.initial()]).to_string() == cells.str(3),
                  line);
  }
  for (const auto& entry : std::filesystem::directory_iterator(docs / "examples/findings")) {
    CHECK_MESSAGE((entry.path().extension() != ".prism" || listed.contains(entry.path())),
                  entry.path());
  }
}
