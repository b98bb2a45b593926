// Statements that are false: as the paper prints them, or as a reader is tempted to take them. Each
// is asserted like any other, and passes only once the search has refuted it. That keeps the errata
// honest, and shows that the generators reach the games on which a statement can fail.
#include "properties/oracle/oracle.hpp"
#include "properties/statements/assertions.hpp"
#include "properties/statements/catalogue.hpp"
#include "properties/statements/families.hpp"
#include "properties/statements/paper/runs.hpp"
#include "ssg/algorithms/gimbert_horn.hpp"
#include "ssg/algorithms/hoffman_karp.hpp"
#include "ssg/algorithms/max_acyclic.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/optimality.hpp"

namespace ssg::properties {
namespace {

void printed_lemma_9(const Scenario& s) {
  RC_PRE(passes_printed_lemma_9(s.game, s.sigma, s.tau));
  RC_ASSERT(oracle::values(s.game, s.sigma, s.tau) == oracle::optimal_values(s.game));
}

void printed_ties(const Scenario& s) {
  const oracle::Arena fixed = oracle::fixing(s.game, s.arcs, s.sigma);
  RC_PRE(oracle::above(oracle::values(fixed, s.next), fixed.payments));
  const Values after = oracle::values(s.game, s.next);
  MaxStrategy kept = s.next;
  for (const Vertex x : s.game.max_vertices()) {
    if (after[x] == fixed.payments[x]) kept[x] = s.sigma[x];
  }
  RC_LOG("σ'': " + generators::describe(s.game, kept));
  RC_ASSERT(oracle::succeeds(fixed, kept, s.sigma));
}

void printed_rise(const Scenario& s) {
  const oracle::Arena fixed = oracle::fixing(s.game, s.arcs, s.sigma);
  RC_PRE(oracle::succeeds(fixed, s.next, s.sigma));
  const Values after = oracle::values(s.game, s.next);
  const Rational least(1, oracle::Parameters(s.game).q_to_the_r());
  for (const Vertex x : s.game.vertices()) {
    const Rational rise = after[x] - fixed.payments[x];
    if (rise != 0) RC_ASSERT(rise >= least);
  }
}

void printed_theorem_30(const Scenario& s) {
  RC_ASSERT(trace_of(s.game, any_opt_gsia(s)).iterations() <= theorem_30_bound(s.game, s.arcs));
}

void printed_gimbert_horn(const Scenario& s) {
  RC_ASSERT(trace_of(s.game, gimbert_horn(s.game), s.sigma).iterations() <=
            Integer::factorial(s.game.random_vertices().size()));
}

/// The order has the 0-sink first and the 1-sink last, as the paper says.
void printed_f_strategies(const Scenario& s) {
  const Game& game = s.game;
  const std::span<const Vertex> random = game.random_vertices();
  Values place(game.size());
  const std::vector<Vertex> ranks =
      *generators::permutations(random.size()).as("ranks of the random vertices");
  for (std::size_t i = 0; i < random.size(); ++i)
    place[random[i]] = Rational(ranks[i] + 1, random.size() + 1);
  const Game ordered = with_sinks_for(game, Kind::Random, place);
  const Values best = oracle::optimal_values(ordered);
  RC_PRE(oracle::values(ordered, s.sigma) == best);
  RC_PRE(oracle::values(ordered, s.next) == best);
  RC_ASSERT(oracle::values(game, s.sigma) == oracle::values(game, s.next));
}

/// Algorithm 2 leaves ties to the reader, and σ breaks them here.
void printed_converge_from_below(const Scenario& s) {
  const Game& game = s.game;
  const auto line_5 = [&](const Values& at_min) {
    return oracle::optimal_values(with_sinks_for(game, Kind::Min, at_min));
  };
  const Values best = oracle::optimal_values(game);
  std::vector<Values> seen;
  for (Values v = line_5(Values(game.size())); v != best;) {
    if (std::ranges::find(seen, v) != seen.end()) {
      RC_FAIL("with ties going to σ, v never gets past " + describe(game, v));
    }
    seen.push_back(v);
    MaxStrategy greedy = s.sigma;
    for (const Vertex x : game.max_vertices()) {
      if (v[greedy[x]] < v[x]) greedy[x] = highest_successor(game, x, v);
    }
    v = line_5(oracle::values(game, greedy));
  }
}

void n_iterations_from_anywhere(const Scenario& s) {
  RC_PRE(max_acyclic_arcs(s.game).empty());
  RC_ASSERT(trace_of(s.game, hoffman_karp(s.game), s.sigma).iterations() <=
            s.game.max_vertices().size());
}

/// One cycle, on which each vertex also has two exits. Few games of the other families are
/// MAX-acyclic and have a MAX vertex with so many moves.
Family cycles_with_exits() {
  Family family = games_from(rc::gen::exec([] {
    constexpr Vertex sinks = 5;
    const Vertex length = *growing(2, 3);
    GameBuilder builder;
    for (Vertex x = 0; x < length + sinks; ++x) builder.declare("v" + std::to_string(x));
    for (Vertex i = 0; i < sinks; ++i) builder.define(length + i, Node::sink({i, sinks - 1}));
    for (Vertex x = 0; x < length; ++x) {
      std::vector<Vertex> successors{(x + 1) % length};
      while (successors.size() < 3) successors.push_back(length + *between(0, sinks - 1));
      builder.define(
          x, *chance(1, 2) ? Node::max(successors) : *generators::distributions(successors, 7));
    }
    return std::move(builder).build();
  }));
  family.has_binary_games = true;
  return family;
}

void proposition_18_with_greater(const Scenario& s) {
  const oracle::Arena fixed = oracle::fixing(s.game, s.arcs, s.sigma);
  RC_PRE(oracle::above(oracle::values(fixed, s.next), fixed.payments));
  RC_ASSERT(Pointwise(oracle::values(s.game, s.next)) > fixed.payments);
}

void greedy_is_optimal(const Scenario& s) {
  const Values best = oracle::optimal_values(s.game);
  const auto is_greedy = [&](Vertex x) { return best[s.sigma[x]] == best[x]; };
  RC_PRE(std::ranges::all_of(s.game.max_vertices(), is_greedy));
  RC_ASSERT(oracle::values(s.game, s.sigma) == best);
}

/// The search ends at the first counterexample, so a large budget costs nothing. The rarest turns
/// up once in about 4,000 cases, so a search misses it with a chance near e^-50.
constexpr std::uint64_t refutation_budget = 200'000;

Property refuted(const char* name, const char* statement, void (*check)(const Scenario&),
                 unsigned parts, const Family& family) {
  return {.name = name,
          .statement = statement,
          .claim = for_all(family, parts, check),
          .cases = refutation_budget,
          .is_false = true};
}

}  // namespace

std::vector<Property> false_properties() {
  constexpr generators::Constraints q_ssg{.max_size = 6, .zero_one_sinks = true};
  constexpr generators::Constraints tiny_q_ssg{.max_size = 3, .zero_one_sinks = true};
  return {
      refuted("false-lemma-9-as-printed",
              "A pair that meets the five conditions, with K, is optimal.", printed_lemma_9,
              Sigma | Tau, small_games()),
      refuted("false-section-3.2-ties-in-g",
              "If σ' > σ in G[A,σ], keeping σ's moves at the ties in G gives σ'' ≻ σ.",
              printed_ties, Sigma | Next | Arcs, small_games()),
      refuted("false-section-4.2-every-rise", "Every vertex that a step lifts rises by q^-r.",
              printed_rise, Sigma | Next | Arcs, improving_steps(tiny_q_ssg)),
      refuted("false-theorem-30-as-printed",
              "From any σ, Opt-GSIA takes at most min((r+k)q^r, (r+k)!) steps.", printed_theorem_30,
              Sigma | Arcs, small_games(q_ssg)),
      refuted("false-section-5.1-r-factorial", "From any σ, Gimbert–Horn takes at most r! steps.",
              printed_gimbert_horn, Sigma, small_games(q_ssg)),
      refuted("false-section-5.1-f-strategies", "The f-strategies of one order share their values.",
              printed_f_strategies, Sigma | Next,
              games_with({Kind::Max, Kind::Min, Kind::Random, Kind::Random}, q_ssg)),
      refuted("false-algorithm-2-as-printed", "Converge From Below ends, however ties are broken.",
              printed_converge_from_below, Sigma, small_games()),
      refuted("false-section-6.3-from-any-start",
              "From any σ, Hoffman–Karp solves a MAX-acyclic game in at most n steps.",
              n_iterations_from_anywhere, Sigma, cycles_with_exits()),
      refuted("false-proposition-18-with-greater", "If σ' > σ in G[A,σ], then σ' > σ in G.",
              proposition_18_with_greater, Sigma | Next | Arcs, small_games()),
      refuted("false-greedy-is-optimal", "A σ that is greedy for v* is optimal.", greedy_is_optimal,
              Sigma, small_games()),
  };
}

}  // namespace ssg::properties
