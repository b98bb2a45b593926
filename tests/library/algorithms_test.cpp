#include "helpers.hpp"

namespace {

/// max over σ of min over τ, at each vertex by itself.
Values maximin(const Game& game) {
  Values best(game.size(), 0);
  MaxStrategy sigma(game);
  do {
    Values worst(game.size(), 1);
    MinStrategy tau(game);
    do {
      const Values v = values(game, sigma, tau);
      for (const Vertex x : game.vertices()) worst[x] = std::min(worst[x], v[x]);
    } while (advance(game, tau));
    for (const Vertex x : game.vertices()) best[x] = std::max(best[x], worst[x]);
  } while (advance(game, sigma));
  return best;
}

/// A random game in which any vertex may lead to a sink, so that few values are trivial.
Game small_game(std::uint64_t seed) {
  Game game = random_game({3 + seed % 5, 2 + seed % 6, 2 + seed % 2, seed % 8 == 0}, seed);
  if (seed % 3 != 0) return game;
  return redefined(game, [&](Vertex x) { return x == 2 ? Node::sink({1, 3}) : game.node(x); });
}

}  // namespace

TEST_CASE("each algorithm finds the values of brute force, and a certificate for the checker") {
  constexpr int games = 3000 / thinning;
  int not_stopping = 0;
  int fractional = 0;
  for (std::uint64_t seed = 0; seed < games; ++seed) {
    const Game game = small_game(seed);
    INFO(to_string(game));
    const Values expected = maximin(game);
    not_stopping += is_stopping(game) ? 0 : 1;
    fractional += common_denominator(expected) > 1 ? 1 : 0;
    REQUIRE(solve(game).values == expected);
    for (const Algorithm& algorithm : algorithms()) {
      INFO(algorithm.name);
      const Run run = run_algorithm(algorithm.name, game, {.seed = seed});
      REQUIRE(run.solution.values == expected);
      REQUIRE(checker_accepts(game, run.solution));
      if (run.bound) REQUIRE(run.iterations <= *run.bound);
    }
  }
  CHECK(not_stopping > games / 2);
  CHECK(fractional > games / 2);
}

TEST_CASE("each algorithm agrees with the checker on games too large for brute force") {
  for (std::uint64_t seed = 0; seed < 60 / thinning; ++seed) {
    const Game game = random_game({50, 5, 3, seed % 2 == 0}, seed);
    for (const Algorithm& algorithm : algorithms()) {
      if (algorithm.name == "brute-force") continue;
      INFO(algorithm.name, ", seed ", seed);
      REQUIRE(checker_accepts(game, run_algorithm(algorithm.name, game, {.seed = seed}).solution));
    }
  }
}

TEST_CASE("a rule of one's own runs in the same loop") {
  const Game game = game_of("max a lose win;max b lose win;max c lose win");
  const Instance last_first{MaxStrategy(game), always(all_arcs(game)), [](const Step& step) {
                              MaxStrategy next = step.sigma;
                              const Vertex x = switch_set(step.game, step.values).members().back();
                              next[x] = highest_successor(step.game, x, step.values);
                              return next;
                            }};
  std::vector<std::string> zeros;
  const Run run = gsia(game, last_first, [&](const Iteration& iteration) {
    zeros.push_back(names_of(game, zero_set(game, iteration.current.sigma)));
  });
  CHECK(run.iterations == 3);
  CHECK(zeros == std::vector<std::string>{"a b c lose", "a b lose", "a lose", "lose"});
}

TEST_CASE("the loop refuses a step that is not ≻, and names the vertex") {
  const Game game = game_of("max a lose win;max b win b lose");
  const auto refusal = [&](const MaxStrategy& next) {
    try {
      gsia(game, {MaxStrategy(game), always(all_arcs(game)), [&](const Step&) { return next; }});
    } catch (const IllegalStep& error) {
      return std::string(game.name(error.vertex())) + ": " + error.what();
    }
    return std::string("no error");
  };
  CHECK(refusal(sigma_of(game, "a win;b b")) ==
        "b: the step is not ≻ in G[A,σ]: b changes its move but stays at 1");
  CHECK(refusal(sigma_of(game, "a win;b lose")) ==
        "b: the step is not ≻ in G[A,σ]: b falls from 1 to 0");
  CHECK(refusal(MaxStrategy(game)) ==
        "a: the step is not ≻ in G[A,σ]: a could gain, but no move changed");
  MaxStrategy leap(game);
  leap[0] = 1;
  CHECK(refusal(leap) == "a: the step is not ≻ in G[A,σ]: a has a move that is no arc");
}

TEST_CASE("the three new algorithms have three classes, and each solver keeps to its own") {
  const Game game = game_of("max x r s;random r x:1/4 s:1/4 win:1/2;random s x:1/4 r:1/4 lose:1/2");
  CHECK(feedback_arcs(game) == arcs_of(game, "r x;s x;s r"));
  CHECK(max_acyclic_arcs(game) == arcs_of(game, "x s"));
  CHECK(almost_acyclic_arcs(game) == arcs_of(game, "x s;r s;s r"));
  const auto fixing = [&](const ArcSet& arcs) {
    return transform(game, arcs, MaxStrategy(game)).game();
  };
  CHECK_THROWS_AS(max_acyclic_values(game), Error);
  CHECK_THROWS_AS(almost_acyclic_values(fixing(max_acyclic_arcs(game))), Error);
  CHECK_THROWS_AS(acyclic_values(fixing(almost_acyclic_arcs(game))), Error);
}

TEST_CASE("the variants of IJMA that are kept for old programs stop at the right moves") {
  // A coin that is tossed again, 99 times in 100, is the better way to a second choice.
  const Game game = game_of("max a half slow;random slow slow:99/100 win:1/100;sink half 1/2");
  // The estimate of `slow` is 1 − 0.99^i, which passes 1/2 at i = 69.
  CHECK(ijma(game).iterations == 69);
  CHECK(ijma_hybrid(game, 5).iterations == 5);
}

TEST_CASE("IJMA goes on until its vector determines the values, and the hybrid does not wait") {
  // Here q^r = 100, so the nearest candidate below 1 is 99/100. 1 − 0.99^i passes that at i = 459.
  const Game slow = game_of("random slow slow:99/100 win:1/100");
  CHECK(run_algorithm("ijma", slow).iterations == 459);
  CHECK(run_ijma_hybrid(slow, 5).iterations == 5);
  // News from the sinks travels one vertex of the chain in each iteration.
  CHECK(run_algorithm("ijma", tight_chain(20, 2)).iterations == 20);
  CHECK(run_algorithm("ijma-hybrid", tight_chain(20, 2)).iterations == 1);
}

TEST_CASE("IJMA tells an observer of progress about each iteration") {
  std::vector<std::size_t> seen;
  run_ijma(tight_chain(2, 2),
           ProgressObserver{[&](std::size_t number) { seen.push_back(number); }});
  CHECK(seen == std::vector<std::size_t>{0, 1, 2});
}

TEST_CASE("Dai and Ge's sample grows with r, up to its cap") {
  CHECK(dai_ge_sample_size(tight_chain(1, 2)) == 1);
  CHECK(dai_ge_sample_size(tight_chain(5, 2)) == 10 * 7);
  CHECK(dai_ge_sample_size(tight_chain(6, 2)) == dai_ge_cap);
}

TEST_CASE("options that mean nothing to an algorithm are refused") {
  const Game game = game_of("max a lose win");
  CHECK_THROWS_AS(run_algorithm("ludwig", game, {.fixed_arcs = ArcSet{}}), Error);
  CHECK_THROWS_AS(run_algorithm("ijma", game, {.start = MaxStrategy(game)}), Error);
  CHECK_THROWS_AS(run_algorithm("generalised-gimbert-horn", game, {.fixed_arcs = all_arcs(game)}),
                  Error);
  CHECK(contains(error_of([] { find_algorithm("simplex"); }), "hoffman-karp"));
  CHECK(contains(error_of([] { brute_force(end_component_chain(12)); }), "limit"));
}
