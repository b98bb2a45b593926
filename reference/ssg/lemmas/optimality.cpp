#include "ssg/lemmas/optimality.hpp"

#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/characterisation.hpp"
#include "ssg/lemmas/pair_values.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg {
namespace {

/// Conditions (i) to (iv).
bool is_locally_optimal(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau,
                        const Values& v) {
  return follows_moves(game, sigma, tau, v) && is_stable(game, Kind::Min, v) &&
         is_stable(game, Kind::Max, v);
}

}  // namespace

bool is_optimal(const Game& game, const Solution& solution) {
  const auto& [v, sigma, tau] = solution;
  return is_locally_optimal(game, sigma, tau, v) && is_zero_exactly_on(v, zero_set(game, sigma));
}

bool passes_printed_lemma_9(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau) {
  const Values v = values(game, sigma, tau);
  return is_locally_optimal(game, sigma, tau, v) && is_zero_exactly_on(v, zero_set(game));
}

bool secures(const Game& game, const MaxStrategy& sigma, const Values& l) {
  using std::ranges::all_of;
  return sigma.fits(game) && l.size() == game.size() &&
         all_of(l, [](const Rational& v) { return v >= 0; }) &&
         all_of(game.sinks(), [&](Vertex s) { return l[s] <= game.sink_value(s); }) &&
         all_of(game.random_vertices(), [&](Vertex x) { return l[x] <= average(game, x, l); }) &&
         all_of(game.max_vertices(), [&](Vertex x) { return l[x] <= l[sigma[x]]; }) &&
         is_stable(game, Kind::Min, l) &&
         all_of(absorbing_set(game, sigma).members(), [&](Vertex x) { return l[x] == 0; });
}

bool concedes_at_most(const Game& game, const MinStrategy& tau, const Values& u) {
  using std::ranges::all_of;
  return tau.fits(game) && u.size() == game.size() &&
         all_of(u, [](const Rational& v) { return v >= 0 && v <= 1; }) &&
         all_of(game.sinks(), [&](Vertex s) { return u[s] >= game.sink_value(s); }) &&
         all_of(game.random_vertices(), [&](Vertex x) { return u[x] >= average(game, x, u); }) &&
         is_stable(game, Kind::Max, u) &&
         all_of(game.min_vertices(), [&](Vertex x) { return u[x] >= u[tau[x]]; });
}

bool is_valid(const Game& game, const Certificate& certificate) {
  const auto& [l, u, sigma, tau] = certificate;
  return at_least(u, l) && secures(game, sigma, l) && concedes_at_most(game, tau, u);
}

Rational largest_gap(const Certificate& certificate) {
  Rational gap = 0;
  for (Vertex x = 0; x < certificate.lower.size(); ++x) {
    if (certificate.upper[x] == certificate.lower[x]) continue;
    WeightedSum here;
    here.add(1, certificate.upper[x]);
    here.add(-1, certificate.lower[x]);
    if (here > gap) gap = here.value();
  }
  return gap;
}

}  // namespace ssg
