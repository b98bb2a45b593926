// The public generators: they keep to their constraints, reach the awkward games, and shrink.
#include <doctest/doctest.h>
#include <rapidcheck/Assertions.h>
#include <rapidcheck/Check.h>

#include <cstdlib>
#include <map>

#include "properties/oracle/oracle.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/game/arcs.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/denominators.hpp"
#include "ssg/properties/generators/draw.hpp"
#include "ssg/properties/generators/rapidcheck.hpp"

namespace ssg::generators {
namespace {

TEST_CASE("games and their shrinks keep to the constraints") {
  for (const Constraints& constraints :
       std::vector<Constraints>{{.stopping = true},
                                {.binary = true},
                                {.max_size = 12, .stopping = true, .binary = true},
                                {.max_q = 1000, .zero_one_sinks = true},
                                {.max_q = 1, .max_degree = 1},
                                {.max_size = 0}}) {
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
      CHECK(satisfies(draw_game(constraints, seed), constraints));
      const rc::Shrinkable<Game> game = games(constraints)(rc::Random(seed));
      CHECK(satisfies(game.value(), constraints));
      auto simpler = game.shrinks();
      while (const auto next = simpler.next()) REQUIRE(satisfies(next->value(), constraints));
    }
  }
  CHECK_THROWS_AS(draw_game({.max_q = 0}, 1), Error);
}

TEST_CASE("each constraint can be broken") {
  const Game game = parse_game("ssg 1\nmax a a r s\nrandom r a:1/3 s:2/3\nsink s 1/2");
  CHECK(satisfies(game, {}));
  for (const Constraints& constraints : std::vector<Constraints>{{.max_size = 1},
                                                                 {.max_q = 2},
                                                                 {.max_degree = 2},
                                                                 {.stopping = true},
                                                                 {.binary = true},
                                                                 {.zero_one_sinks = true}}) {
    CHECK_FALSE(satisfies(game, constraints));
  }
}

TEST_CASE("any_q admits a denominator that no max_q can hold") {
  const Game game =
      parse_game("ssg 1\nrandom r r:1e-30 s:0." + std::string(30, '9') + "\nsink s 1");
  CHECK_FALSE(satisfies(game, {.max_q = SIZE_MAX}));
  CHECK(satisfies(game, {.any_q = true}));
  CHECK_FALSE(satisfies(game, {.binary = true, .any_q = true}));
}

TEST_CASE("games grow with RapidCheck's size") {
  const auto most_vertices = [](int size) {
    std::size_t most = 0;
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
      const Game game = games({.max_size = 20})(rc::Random(seed), size).value();
      most = std::max(most, game.size() - game.sinks().size());
    }
    return most;
  };
  CHECK(most_vertices(0) == 0);
  CHECK(most_vertices(25) == 10);
  CHECK(most_vertices(50) == 20);
}

/// Whether two strategies of MAX leave absorbing sets of which one lies strictly inside the other.
bool has_nested_traps(const Scenario& s) {
  const VertexSet inner = absorbing_set(s.game, s.sigma, s.tau);
  const VertexSet outer = absorbing_set(s.game, s.next, s.tau);
  return !inner.empty() && inner != outer && inner.is_subset_of(outer);
}

TEST_CASE("the awkward games come up") {
  rc::Gen<Scenario> source = scenarios();
  SUBCASE("from RapidCheck") {}
  SUBCASE("from a seed") {
    source = scenarios([](Dice& dice) { return draw_scenario(draw_game({}, dice), dice); },
                       [](const Game&) { return true; });
  }
  std::map<std::string, int> seen;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    const Scenario s = source(rc::Random(seed)).value();
    const Game& game = s.game;
    const Values v = oracle::values(game, s.sigma, s.tau);
    const auto note = [&](const std::string& what, bool is_so) { seen[what] += is_so ? 1 : 0; };
    note("stopping", is_stopping(game));
    note("not stopping", !is_stopping(game));
    note("nested traps", has_nested_traps(s));
    note("a sink between 0 and 1", !is_q_ssg(game));
    note("q = 7", q_of(game) == 7);
    note("A is empty", s.arcs.empty() && game.arc_count() > 5);
    note("A is full", s.arcs == all_arcs(game) && game.arc_count() > 5);
    note("A is in between", !s.arcs.empty() && s.arcs != all_arcs(game));
    for (const Kind kind : {Kind::Max, Kind::Min, Kind::Random, Kind::Sink}) {
      note("no " + std::string(ssg::to_string(kind)), game.vertices(kind).empty());
    }
    for (const Vertex x : game.max_vertices()) {
      const std::span<const Vertex> moves = game.successors(x);
      note("a loop", game.has_arc(x, x));
      note("one move", moves.size() == 1);
      note("four moves", moves.size() == 4);
      note("a tie at a fraction",
           moves.size() > 1 && v[moves[0]] == v[moves[1]] && v[moves[0]].denominator() > 1);
    }
  }
  for (const auto& entry : seen) CHECK_MESSAGE(entry.second >= 10, entry.first);
}

TEST_CASE("any game shrinks, and long numbers with it") {
  const Game game = parse_game("ssg 1\nmax a b r\nmin b a r s\nrandom r a:1e-400 s:0.5 t:0.4" +
                               std::string(399, '9') + "\nsink s 0.123456789\nsink t 1");
  for (const Game& simpler : shrinks(game)) CHECK(simpler != game);
  const auto has_three_outcomes = [](const Game& candidate) {
    return std::ranges::any_of(candidate.random_vertices(),
                               [&](Vertex x) { return candidate.successors(x).size() == 3; });
  };
  const Game least = minimise(game, has_three_outcomes);
  CHECK(least.size() == 3);
  CHECK(q_of(least) == 3);
  CHECK(is_q_ssg(least));
  CHECK(shrinks(minimise(game, [](const Game&) { return true; })).empty());
}

TEST_CASE("a RapidCheck property may take a game or a scenario") {
  setenv("RC_PARAMS", "seed=1", 0);
  CHECK(rc::check([](const Scenario& s) { RC_ASSERT(s.sigma.fits(s.game)); }));
  CHECK(rc::check([] { RC_ASSERT(is_stopping(*games({.stopping = true}))); }));
  std::string smallest;
  CHECK_FALSE(rc::check([&](const Game& game) {
    if (!game.max_vertices().empty()) smallest = rc::toString(game);
    RC_ASSERT(game.max_vertices().empty());
  }));
  CHECK(parse_game(smallest).size() == 1);
}

}  // namespace
}  // namespace ssg::generators
