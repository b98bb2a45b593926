#include "ssg/lemmas/iteration_bounds.hpp"

#include "ssg/game/arcs.hpp"
#include "ssg/lemmas/denominators.hpp"

namespace ssg {

Integer gsia_iteration_bound(const Game& game) {
  return game.max_vertices().size() * denominator_bound(game);
}

Integer opt_gsia_iteration_bound(const Game& game, const ArcSet& arcs) {
  check_arcs(game, arcs);
  const std::size_t r = r_of(as_q_ssg(game));
  const std::size_t k =
      std::ranges::count_if(arcs, [&](Arc arc) { return game.kind(arc.from) != Kind::Random; });
  return std::min((r + k) * denominator_bound(game), Integer::factorial(r + k));
}

}  // namespace ssg
