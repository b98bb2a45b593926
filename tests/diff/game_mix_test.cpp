// The games of ssg-diff keep to the solver's class, and hold what faults need in order to show.
#include <doctest/doctest.h>

#include <map>

#include "properties/diff/games/game_mix.hpp"
#include "ssg/ssg.hpp"

using namespace ssg;

TEST_CASE("each game keeps to the flags") {
  for (std::uint64_t number = 0; number < 400; ++number) {
    INFO("game ", number);
    CHECK(is_stopping(diff::mixed_game({.stopping = true}, 1, number)));
    CHECK(diff::mixed_game({.size = 3}, 1, number).size() <= 3);
    CHECK(
        diff::mixed_game({.stopping = true, .binary = true, .q = 1, .size = 3}, 1, number).size() ==
        3);

    const Game q_ssg = diff::mixed_game({.q = 3, .size = 12}, 1, number);
    CHECK((q_of(q_ssg) <= 3 && is_q_ssg(q_ssg) && q_ssg.size() <= 12));

    const Game binary = diff::mixed_game({.format = Format::Rudich, .stopping = true}, 1, number);
    const Vertex lose = binary.size() - 2;
    CHECK(
        (binary.sinks().size() == 2 && binary.sinks()[0] == lose && binary.sink_value(lose) == 0));
    CHECK((binary.arc_count() == 2 * lose && q_of(binary) <= 2 && is_stopping(binary)));
  }
}

TEST_CASE("the first few hundred games hold each awkward feature") {
  std::map<std::string, int> seen;
  const Rational tiny(1, 1'000'000'000'000);
  for (std::uint64_t number = 0; number < 400; ++number) {
    const Game game = diff::mixed_game({}, 1, number);
    const Values v = solve(game).values;
    const auto note = [&](const char* feature, const auto& at) {
      seen[feature] += std::ranges::any_of(game.vertices(), at) ? 1 : 0;
    };
    seen["an end component"] += is_stopping(game) ? 0 : 1;
    seen["a sink between 0 and 1"] += is_q_ssg(game) ? 0 : 1;
    seen["a sink first"] += game.kind(0) == Kind::Sink ? 1 : 0;
    seen["the initial vertex later"] += game.initial() != 0 ? 1 : 0;
    seen["no MIN vertex"] += game.min_vertices().empty() ? 1 : 0;
    seen["many vertices"] += game.size() > 32 ? 1 : 0;
    seen["a probability that no double holds"] += q_of(game).bits() > 1100 ? 1 : 0;
    note("a loop", [&](Vertex x) { return game.has_arc(x, x); });
    note("a high degree", [&](Vertex x) { return game.successors(x).size() > 16; });
    note("a tiny value", [&](Vertex x) { return v[x] > 0 && v[x] < tiny; });
    note("a near tie", [&](Vertex x) {
      return game.kind(x) != Kind::Random && std::ranges::any_of(game.successors(x), [&](Vertex y) {
               return v[y] != v[x] && abs(v[y] - v[x]) < tiny;
             });
    });
  }
  for (const auto& feature : seen) CHECK_MESSAGE(feature.second >= 2, feature.first);
}
