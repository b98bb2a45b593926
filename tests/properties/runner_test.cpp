// The ways in which a run fails. The real properties pass, so these are made up for the purpose.
#include <doctest/doctest.h>

#include <sstream>

#include "properties/runner/exhaustive.hpp"
#include "properties/runner/run.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "ssg/formats/native.hpp"
#include "tests/support/scratch.hpp"

namespace ssg::properties {
namespace {

using reports::Status;
using test::contains;

Property made_up(std::function<bool(const Scenario&)> check) {
  return {"made-up", "", std::move(check), Sigma | Arcs, small_games(), 200, "it is so", 50};
}

reports::TestCase result_of(const Property& property, const Options& options = {}) {
  std::ostringstream out;
  return run({&property, 1}, options, out).at(0);
}

bool never_fixes_a_move(const Scenario& s) {
  for (const Vertex x : s.game.max_vertices()) {
    if (s.arcs.contains({x, s.sigma[x]}) && s.sigma[x] != x) throw Violation("a move is fixed");
  }
  return true;
}

TEST_CASE("a failure shrinks the game, σ and A together, and replays") {
  const Property property = made_up(never_fixes_a_move);
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const Counterexample found = search(property, {.seed = seed}).counterexample.value();
    CHECK(found.scenario.game.size() == 2);
    CHECK(found.scenario.arcs.size() == 1);
    const reports::TestCase result = result_of(property, {.seed = seed});
    CHECK(result.status == Status::Failed);
    CHECK(contains(result.details, "# a move is fixed\n# replay: ssg-properties --only made-up"));
    CHECK(result_of(property, {.seed = seed, .replay = found.number}).details == result.details);
  }
}

TEST_CASE("too few non-trivial cases fail a run, unless it is short") {
  const Property idle = made_up([](const Scenario& s) { return s.seed % 10 == 0; });
  CHECK(result_of(idle).status == Status::Failed);
  CHECK(contains(result_of(idle).message, "too few; 50% must be such that it is so"));
  CHECK(result_of(idle, {.shard = {2, 2}}).status == Status::Failed);
  CHECK(result_of(idle, {.cases = 20}).status == Status::Passed);
  CHECK(result_of(made_up([](const Scenario&) { return true; })).status == Status::Passed);
}

TEST_CASE("a false statement passes only if it is refuted") {
  const auto status_of = [](std::function<bool(const Scenario&)> check) {
    Property property = made_up(std::move(check));
    property.is_false = true;
    return result_of(property, {.cases = 1}).status;
  };
  CHECK(status_of(never_fixes_a_move) == Status::Passed);
  CHECK(status_of([](const Scenario&) { return true; }) == Status::Failed);
  CHECK(status_of([](const Scenario&) -> bool { throw Error("a bug"); }) == Status::Failed);
}

TEST_CASE("each half of the default run holds each true property to its floor") {
  for (const Property& property : catalogue()) {
    INFO(property.name);
    CHECK((property.is_false || floor_applies(property, property.cases / 2)));
  }
}

TEST_CASE("the binary games are as many as Burnside's lemma counts") {
  // A vertex has 3 kinds and (n+2)(n+1)/2 pairs of successors: 9, 18 and 30 nodes for n = 1, 2, 3.
  // A swap of two vertices fixes 18 games of two, and 30·12 of three; a rotation fixes 30.
  std::vector<std::size_t> count(4);
  for_each_binary_game(3, [&](const Game& game) { return ++count.at(game.size() - 2) > 0; });
  CHECK(count == std::vector<std::size_t>{1, 9, (18 * 18 + 18) / 2,
                                          (30 * 30 * 30 + 3 * 30 * 12 + 2 * 30) / 6});
}

TEST_CASE("the scenarios of a game are all different") {
  const Game game =
      parse_game("ssg 1\nmax a b win\nmin b a lose\nmax c a c\nsink lose 0\nsink win 1");
  constexpr unsigned all = Sigma | Next | Tau | Arcs;
  std::set<std::string> seen;
  for (std::uint64_t i = 0; i < scenario_count(game, all); ++i) {
    seen.insert(to_string(scenario_at(game, all, i)));
  }
  CHECK(seen.size() == 4 * 4 * 2 * 16);
}

TEST_CASE("in a JUnit file, any name stays text") {
  const test::Scratch scratch;
  const reports::TestCase odd{"<a b=\"&'\">", Status::Failed, "\x01\xff", "]]>\né"};
  reports::write_junit(scratch.path("out.xml"), "suite", {&odd, 1});
  const std::string xml = scratch.read("out.xml");
  CHECK(contains(xml, R"(tests="1" failures="1")"));
  CHECK(contains(xml, R"(name="&#60;a b=&#34;&#38;&#39;&#34;&#62;")"));
  CHECK(contains(xml, "<failure message=\"\\x01\\xFF\">]]&#62;\né</failure>"));
}

}  // namespace
}  // namespace ssg::properties
