// The short cut for the rows of a `.tra` file must read what the full parser would.
#include "ssg/formats/foreign/tra/familiar_rows.hpp"

#include <fmt/format.h>

#include "helpers.hpp"
#include "ssg/formats/foreign/tra/transition_rows.hpp"

namespace {

Model model_of_rows(const std::string& text) {
  Input input = Input::from_text(text, "m.tra");
  return read_transitions(input, Distributions::Reading::Recover);
}

/// State i moves on with probability (i mod `kinds` + 1)/100000, and otherwise stays.
std::string ring_of_rows(int states, int kinds, std::string_view blank, std::string_view ending) {
  std::string text = fmt::format("{0}:3 {0} {1}{2}", states, 2 * states, ending);
  for (int i = 0; i < states; ++i) {
    for (const auto& [target, weight] :
         {std::pair((i + 1) % states, i % kinds + 1), std::pair(i, 99'999 - i % kinds)}) {
      text += fmt::format("{1}:{2}{0}0{0}{3}{0}0.{4:05}{0}go{5}{6}", blank, i, i % 3, target,
                          weight, i % 2, ending);
    }
  }
  return text;
}

bool is_ring_of_rows(const Transitions& read, Vertex states, Vertex kinds) {
  bool holds = read.states() == states && read.branch_count() == 2 * std::size_t{states};
  for (Vertex i = 0; holds && i < states; ++i) {
    const auto branches = read.branches(i, 0);
    holds = read.owner(i) == i % 3 && read.action(i, 0) == (i % 2 == 0 ? "go0" : "go1") &&
            branches[0].target == (i + 1) % states && branches[1].target == i &&
            read.probability(branches[0]) == Rational(i % kinds + 1, 100'000);
  }
  return holds;
}

}  // namespace

TEST_CASE("a familiar row has counts of one to eight digits") {
  FamiliarRows rows;
  rows.remember("0.25 act", {.number = 4, .action = 9});
  for (const Vertex count :
       {0U, 9U, 10U, 987U, 9090U, 12'345U, 999'999U, 7'654'321U, 98'765'432U}) {
    const std::string line =
        fmt::format("{}:{} {} {} 0.25 act\r\nnext", count, count + 1, count + 2, count + 3);
    std::string_view text = line;
    const Row row = rows.take(text, ModelType::Game).value_or(Row());
    CHECK(std::vector{row.state, row.player, row.choice, row.target, row.number, row.action} ==
          std::vector{count, count + 1, count + 2, count + 3, 4U, 9U});
    CHECK(std::string(text) == "next");
  }
}

TEST_CASE("no other line is a familiar row") {
  FamiliarRows rows;
  rows.remember("0.25 act", {});
  for (const std::string line :
       {"1 2 0.25 act", "1 2 0.25 acts\n", "1 2 0.25\n", "1 2 \n       ", "1  0.25 act\n",
        "1 2 3 0.25 act\n", "1:0 2 0.25 act\n", "1 123456789 0.25 act\n", "1 -2 0.25 act\n",
        "1 2 0.25 act\r\r\n", "# 2 0.25 act\n"}) {
    std::string_view text = line;
    CHECK_MESSAGE(!rows.take(text, ModelType::Chain), line);
    CHECK(text.size() == line.size());
  }
  for (int byte = 0; byte < 256; ++byte) {
    const std::string line = "1" + std::string(1, static_cast<char>(byte)) + "1 2 0.25 act\n";
    std::string_view text = line;
    CHECK(rows.take(text, ModelType::Chain).has_value() == (byte >= '0' && byte <= '9'));
  }
}

TEST_CASE("rows mean the same however they are spaced and ended") {
  for (const auto* const blank : {" ", "\t"}) {
    for (const auto* const ending : {"\n", "\r\n", "\r", " # note\n", "\n\n"}) {
      CHECK(is_ring_of_rows(model_of_rows(ring_of_rows(3000, 7, blank, ending)).transitions, 3000,
                            7));
    }
  }
}

TEST_CASE("a model may have more distributions than are remembered") {
  const Model model = model_of_rows(ring_of_rows(67'000, 66'000, " ", "\n"));
  CHECK(is_ring_of_rows(model.transitions, 67'000, 66'000));
}

TEST_CASE("a fault in a row with a familiar ending names its line") {
  for (const std::string ending : {"\n", "\r\n"}) {
    const auto error_with = [&](const std::string& start) {
      std::string text = ring_of_rows(100, 1, " ", ending);
      const std::string right = "50:2 0 51 ";
      return error_of([&] { model_of_rows(text.replace(text.find(right), right.size(), start)); });
    };
    CHECK(error_with("100:2 0 51 ") ==
          "m.tra:102: the state is 100, and the header allows 0 to 99");
    CHECK(error_with("50:3 0 51 ") == "m.tra:102: the player is 3, and the header allows 0 to 2");
    CHECK(error_with("50:2 0 100 ") ==
          "m.tra:102: the target is 100, and the header allows 0 to 99");
    CHECK(error_with("50:2 2 51 ") == "m.tra:102: state 50 has choice 2 but not 1");
  }
}
