// The ways in which a run fails. The real properties pass, so these are made up for the purpose.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <sstream>

#include "properties/runner/exhaustive.hpp"
#include "properties/runner/run.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/families.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/game/arcs.hpp"
#include "tests/support/scratch.hpp"

namespace ssg::properties {
namespace {

using reports::Status;
using test::contains;

Property made_up(std::function<void(const Scenario&)> check) {
  return {"made-up", "", for_all(small_games(), Sigma | Arcs, std::move(check)), 400, "it is so"};
}

reports::TestCase result_of(const Property& property, const Options& options = {}) {
  std::ostringstream out;
  return run({&property, 1}, options, out).at(0);
}

void never_fixes_a_move(const Scenario& s) {
  for (const Vertex x : s.game.max_vertices()) {
    if (s.sigma[x] != x) RC_ASSERT_FALSE(s.arcs.contains({x, s.sigma[x]}));
  }
}

/// Of the cases, in their order, the first `count` are non-trivial, and the others are discarded.
Property with_non_trivial_cases(int count) {
  return made_up([left = std::make_shared<int>(count)](const Scenario&) {
    const bool is_so = (*left)-- > 0;
    RC_CLASSIFY(true);
    RC_PRE(is_so);
  });
}

TEST_CASE("a failure shrinks the game, σ and A together, and replays") {
  const Property property = made_up(never_fixes_a_move);
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const Counterexample found = search(property, {.seed = seed}).counterexample.value();
    const Game game = parse_game(found.text);
    REQUIRE(game.size() == 2);
    const std::string move = generators::describe(game, all_arcs(game));
    CHECK(
        contains(found.text, fmt::format("# σ:  {0}\n# A:  {0}\n# RC_ASSERT_FALSE(s.arcs", move)));
    const reports::TestCase result = result_of(property, {.seed = seed});
    CHECK(result.status == Status::Failed);
    CHECK(contains(result.details, "\n# replay: ssg-properties --only made-up"));
    CHECK(result_of(property, {.seed = seed, .replay = found.number}).details == result.details);
  }
}

TEST_CASE("a property may bring its own generator, and make further choices") {
  const auto is_small = [](int n) { RC_ASSERT(n + *between(1, 5).as("more") < 50); };
  const Property property{"own", "", for_all(rc::gen::inRange(60, 100), is_small), 400};
  CHECK(search(property, {}).counterexample.value().text.starts_with("60\n# more: 1\n# RC_ASSERT"));
  CHECK(result_of(property, {.exhaustive = 1}).status == Status::Skipped);
}

TEST_CASE("a property may be skipped") {
  Property property = made_up(never_fixes_a_move);
  property.skipped_because = "a tool is missing";
  CHECK(result_of(property).status == Status::Skipped);
  CHECK(result_of(property).message == "a tool is missing");
}

TEST_CASE("the default run needs 200 non-trivial cases, and a part of it needs its share") {
  const auto status_with = [](int count, const Options& options = {}) {
    return result_of(with_non_trivial_cases(count), options).status;
  };
  CHECK(status_with(200) == Status::Passed);
  CHECK(result_of(with_non_trivial_cases(199)).message ==
        "400 cases, 199 non-trivial: too few; 200 must be such that it is so");
  CHECK(status_with(199) == Status::Failed);
  CHECK(status_with(100, {.shard = {2, 2}}) == Status::Passed);
  CHECK(status_with(99, {.shard = {2, 2}}) == Status::Failed);
  CHECK(status_with(399, {.cases = 800}) == Status::Failed);
  Property demanding = with_non_trivial_cases(299);
  demanding.least_percent = 75;
  CHECK(result_of(demanding).status == Status::Failed);

  SUBCASE("unless it is short, or no fair sample") {
    CHECK(status_with(0, {.cases = 20}) == Status::Passed);
    CHECK(status_with(0, {.exhaustive = 2}) == Status::Passed);
    CHECK(status_with(0, {.cases = 20'000, .shard = {1, cases_per_round}}) == Status::Passed);
  }
}

TEST_CASE("a false statement passes only if it is refuted") {
  const auto status_of = [](std::function<void(const Scenario&)> check) {
    Property property = made_up(std::move(check));
    property.is_false = true;
    return result_of(property, {.cases = 1}).status;
  };
  CHECK(status_of(never_fixes_a_move) == Status::Passed);
  CHECK(status_of([](const Scenario&) {}) == Status::Failed);
  CHECK(status_of([](const Scenario&) { throw Error("a bug"); }) == Status::Failed);
}

TEST_CASE("to run out of memory is no verdict") {
  CHECK_THROWS_AS(result_of(made_up([](const Scenario&) { throw std::bad_alloc(); })),
                  std::bad_alloc);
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
