// The paths of the fast solver that only larger games take.
#include "helpers.hpp"
#include "ssg/fast/graph/end_components.hpp"
#include "ssg/fast/linear/lifting.hpp"
#include "ssg/fast/linear/modular.hpp"
#include "ssg/game/dice.hpp"

namespace {

/// From i, MAX may idle, take a fair step, or take one that can fall by two. It is worth i/n.
Game ruin_walk(Vertex n) {
  GameBuilder builder;
  for (Vertex i = 0; i <= n; ++i) builder.declare(std::to_string(i));
  builder.define(0, Node::sink(0));
  builder.define(n, Node::sink(1));
  for (Vertex i = 1; i < n; ++i) {
    const auto step = [&](const char* name, Vertex down) {
      return builder.add(name + std::to_string(i), Node::random({{down, {1, 2}}, {i + 1, {1, 2}}}));
    };
    const Vertex bad = step("bad", std::max<Vertex>(i, 2) - 2);
    builder.define(i, Node::max({i, bad, step("fair", i - 1)}));
  }
  return std::move(builder).build();
}

/// End components by their definition: drop what cannot stay in its component, until nothing
/// changes.
std::vector<Vertex> plain_leaders(const Graph& graph, const VertexSet& chance) {
  VertexSet kept = VertexSet(graph.size()).complement();
  for (;;) {
    const std::vector<std::uint32_t> part = component_numbers(arcs_within(graph, kept));
    const VertexSet before = kept;
    std::vector<Vertex> leader(graph.size(), no_vertex);
    for (const Vertex x : before.members()) {
      const std::size_t staying = std::ranges::count_if(
          graph[x], [&](Vertex y) { return before.contains(y) && part[y] == part[x]; });
      if (staying == 0 || (chance.contains(x) && staying < graph[x].size())) kept.erase(x);
      leader[x] = std::ranges::find(part, part[x]) - part.begin();
    }
    if (kept == before) return leader;
  }
}

void check_bounds(const Game& game, const Values& truth, const std::string& precision) {
  const Certificate bounds = solve_within(game, parse_number(precision));
  CHECK(checker_accepts(game, bounds, precision));
  CHECK(at_least(truth, bounds.lower));
  CHECK(at_least(bounds.upper, truth));
}

}  // namespace

TEST_CASE("the families have the values that they promise") {
  const Game chain = tight_chain(300, 7);
  CHECK(solve(chain).values[chain.initial()] == Rational(1, Integer(7).power(300)));
  for (const std::size_t depth : {1, 20, 1200}) {  // the last is past the range of a double
    const Game stalling = stalling_game(depth);
    CHECK(solve(stalling).values[stalling.initial()] == Rational(7, 10));
  }
  const Game components = end_component_chain(100'000 / thinning);
  CHECK(std::ranges::count(solve(components).values, Rational(1, 2)) == components.size() - 2);
}

TEST_CASE("generated games keep to their shape, and to their seed") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const RandomGameShape shape{1 + seed % 30, 1 + seed % 9, 1 + seed % 4, true};
    const Game game = random_game(shape, seed);
    REQUIRE(is_stopping(game));
    REQUIRE(q_of(game) <= shape.q);
    REQUIRE(game.size() == shape.size + 2);
    REQUIRE(game == random_game(shape, seed));
  }
  CHECK(random_game({}, 1) != random_game({}, 2));
}

TEST_CASE("a long walk has its closed form") {
  const Vertex n = 2000 / thinning;
  const Game game = ruin_walk(n);
  const Values v = solve(game).values;
  for (Vertex i = 0; i <= n; ++i) REQUIRE(v[i] == Rational(i, n));
  check_bounds(game, v, "1e-9");
}

TEST_CASE("tangled games get the values of the plain reference") {
  for (std::uint64_t seed = 0; seed < 40 / thinning; ++seed) {
    INFO("seed ", seed);
    const Game game = random_game({400, seed % 2 == 0 ? 2U : 1000U, 3, seed % 4 < 2}, seed);
    const Values truth = gsia(game, hoffman_karp(game)).solution.values;
    CHECK(solve(game).values == truth);
    check_bounds(game, truth, seed % 3 == 0 ? "1e-30" : "1e-9");
  }
}

TEST_CASE("long values are accepted, and in lowest terms") {
  const Game game = random_game({thinning == 1 ? 5000U : 1200U, 1000, 3, true}, 1);
  const Solution solution = solve(game);
  CHECK(common_denominator(solution.values).bits() > 500);
  CHECK(checker_accepts(game, solution));
  for (const Rational& v : solution.values) REQUIRE(gcd(v.numerator(), v.denominator()) == 1);
}

TEST_CASE("bounds are short where floats suffice, wider where they must be, and else exact") {
  const auto digits = [](const Game& game) {
    const Certificate bounds = solve_within(game, parse_number("1e-9"));
    CHECK(checker_accepts(game, bounds, "1e-9"));
    return largest_gap(bounds) == 0 ? 0 : to_exact_text(bounds.lower[game.initial()]).size();
  };
  CHECK(digits(stalling_game(3)) == doctest::Approx(16).epsilon(0.1));
  CHECK(digits(stalling_game(100)) > 30);
  // Some 10^700 steps of a tiny bonus are more than the widest floats can pay for.
  CHECK(digits(parse_game(with_newlines("ssg 1;random r r:0." + std::string(699, '9') +
                                        "8 a:1e-700 b:1e-700;sink a 0;sink b 1"))) == 0);
}

TEST_CASE("a monitor hears of the work, and can end it") {
  const Game game = end_component_chain(1000);
  std::size_t furthest = 0;
  bool warned = false;
  solve(game, {[&](std::string_view, std::size_t finished) { furthest = finished; },
               [&] { warned = true; }});
  CHECK(furthest == game.size());
  CHECK_FALSE(warned);
  // Vertex i of this chain has a denominator of 12·i digits, which makes 150 MB in all.
  const Monitor stop_if_long{[&](std::string_view, std::size_t finished) { furthest = finished; },
                             [] { throw Error("long"); }};
  CHECK(error_of([&] { solve(tight_chain(5000, 1'000'000'000'000), stop_if_long); }) == "long");
  CHECK(furthest < 4000);
}

TEST_CASE("end components are found inside one another's cycles") {
  const Game game = game_of(
      "max a b r;max b a;random r a:1/2 c:1/2;max c s t;random s c:1;random t a:1/2 win:1/2");
  const std::vector<Vertex> leader =
      fast::end_component_leaders(graph_of(game), VertexSet(game.size(), game.random_vertices()));
  CHECK(leader[0] == leader[1]);
  CHECK(leader[3] == leader[4]);
  CHECK(leader[0] != leader[3]);
  CHECK(std::ranges::count(leader, no_vertex) == 4);
}

TEST_CASE("end components agree with their definition") {
  Dice dice(1);
  std::size_t with_several = 0;
  for (int round = 0; round < 3000 / thinning; ++round) {
    // Short arcs make rows of components, which come apart one at a time.
    const Vertex size = dice.between(1, 80);
    const Vertex reach = dice.coin() ? size : dice.between(1, 6);
    Graph graph;
    VertexSet chance(size);
    for (Vertex x = 0; x < size; ++x) {
      for (std::size_t arcs = dice.below(20) == 0 ? 0 : dice.between(1, 3); arcs > 0; --arcs) {
        graph.push((x + 6 * size + dice.below(2 * reach + 1) - reach) % size);
      }
      graph.close();
      if (dice.below(3) == 0) chance.insert(x);
    }
    const std::vector<Vertex> leader = fast::end_component_leaders(graph, chance);
    REQUIRE(leader == plain_leaders(graph, chance));
    with_several += std::set(leader.begin(), leader.end()).size() > 2 ? 1 : 0;
  }
  CHECK(with_several > 1000 / thinning);
}

TEST_CASE("lifting finds a denominator that cancels in its mix") {
  // x0 = w1/d and x1 = 1 − w0/d, so w0·x0 + w1·x1 is an integer.
  const std::vector<std::uint64_t> w = fast::mixing_weights(2);
  const Integer d = Integer(10).power(200) + 7;
  fast::System<Integer> system{{}, {}, {d, d}, {w[1], d - w[0]}};
  system.columns.close();
  system.columns.close();
  const Monitor monitor;
  fast::Tracker tracker(monitor, 2);
  const fast::ScaledSolution solution = fast::solve_by_lifting(system, 1, tracker);
  CHECK(Rational(solution.numerators[0], solution.denominator) == Rational(w[1], d));
  CHECK(Rational(solution.numerators[1], solution.denominator) == 1 - Rational(w[0], d));
}

TEST_CASE("the first prime is the largest below 2^50") {
  CHECK(fast::previous_prime((std::uint64_t{1} << 50U) + 1) == fast::first_prime);
}
