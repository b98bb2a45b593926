#include "ssg/algorithms/gimbert_horn.hpp"

#include <fmt/format.h>

#include <numeric>

#include "ssg/algorithms/ijma.hpp"
#include "ssg/algorithms/opt_gsia.hpp"
#include "ssg/game/arcs.hpp"
#include "ssg/game/dice.hpp"
#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/denominators.hpp"
#include "ssg/lemmas/deterministic.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg {
namespace {

/// The random vertices in any order, strictly between the sinks of value 0 and those of value 1.
Order draw_order(const Game& game, Dice& dice) {
  const std::vector<Vertex> random =
      dice.shuffled(std::vector(game.random_vertices().begin(), game.random_vertices().end()));
  Values v = sink_values(game);
  for (std::size_t i = 0; i < random.size(); ++i) v[random[i]] = Rational(i + 1, random.size() + 1);
  return order_by(game, v);
}

}  // namespace

Instance gimbert_horn(const Game& game) {
  return {positive_strategy(game), always(arcs_out_of(game, Kind::Random)), [](const Step& step) {
            return repaired_step(step, f_strategy(step.game, order_by(step.game, step.values)));
          }};
}

std::size_t dai_ge_sample_size(const Game& game) {
  const Integer orders = Integer::factorial(r_of(game));
  const Integer wanted = orders.square_root() * (orders - 1).bits();
  return std::clamp<Integer>(wanted, 1, dai_ge_cap).to_int64();
}

Instance dai_ge(const Game& game, std::uint64_t seed) {
  Dice dice(seed);
  Instance instance = gimbert_horn(game);
  Rational best_sum = -1;
  for (std::size_t left = dai_ge_sample_size(game); left > 0; --left) {
    const MaxStrategy sigma = f_strategy(game, draw_order(game, dice));
    const Values v = values(game, sigma);
    const Rational sum = std::accumulate(v.begin(), v.end(), Rational(0));
    if (sum > best_sum) {
      best_sum = sum;
      instance.first = sigma;
    }
  }
  return instance;
}

ArcSet likeliest_arcs(const Game& game) {
  ArcSet arcs;
  for (const Vertex x : game.random_vertices()) {
    const std::span<const Rational> p = game.probabilities(x);
    arcs.insert({x, game.successors(x)[std::ranges::max_element(p) - p.begin()]});
  }
  return arcs;
}

Instance generalised_gimbert_horn(const Game& game, ArcSet arcs) {
  check_arcs(game, arcs);
  for (const Arc arc : arcs) {
    if (game.kind(arc.from) != Kind::Random) {
      throw Error(fmt::format(
          "generalised-gimbert-horn fixes only arcs out of random vertices, and {} is not one; "
          "opt-gsia takes any arcs",
          game.name(arc.from)));
    }
  }
  // The sinks of G[A,σ] are long fractions, so Theorem 23 would ask for far more iterations than it
  // takes to find the right moves. This variant of IJMA stops at those.
  return opt_gsia(game, std::move(arcs),
                  [](const Game& fixed) { return ijma(fixed).solution.values; });
}

}  // namespace ssg
