#include "ssg/algorithms/gsia.hpp"

#include <fmt/format.h>

#include "ssg/game/number_text.hpp"
#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/optimality.hpp"
#include "ssg/lemmas/order.hpp"
#include "ssg/lemmas/switches.hpp"

namespace ssg {
namespace {

void require_succeeds(const Step& step, const MaxStrategy& proposal) {
  const auto refuse = [&](Vertex x, std::string_view cause) {
    throw IllegalStep(fmt::format("the step is not ≻ in G[A,σ]: {} {}", step.game.name(x), cause),
                      x);
  };
  for (const Vertex x : step.game.max_vertices()) {
    if (!step.game.has_arc(x, proposal[x])) refuse(x, "has a move that is no arc");
  }
  if (proposal == step.sigma) {
    refuse(switch_set(step.game, step.values).members().at(0), "could gain, but no move changed");
  }
  const Game& fixed = step.fixed.game();
  const MaxStrategy next = step.fixed.carry_in(proposal);
  const MaxStrategy current = step.fixed.carry_in(step.sigma);
  const Values after = values(fixed, next);
  const Values before = values(fixed, current);
  if (const std::optional<Vertex> x = obstacle_to_succeeding(fixed, next, after, current, before)) {
    refuse(*x, after[*x] == before[*x]
                   ? fmt::format("changes its move but stays at {}", abbreviated(before[*x]))
                   : fmt::format("falls from {} to {}", abbreviated(before[*x]),
                                 abbreviated(after[*x])));
  }
}

}  // namespace

Run gsia(const Game& game, const Instance& instance, const Observer& observer) {
  Solution current = evaluate(game, instance.first);
  for (std::size_t iterations = 0;; ++iterations) {
    if (observer) observer({iterations, current});
    if (is_optimal(game, current)) return {std::move(current), iterations};
    const TransformedGame fixed =
        transform(game, instance.arcs(game, current.sigma), current.values);
    const Step step{game, current.sigma, current.values, fixed};
    const MaxStrategy next = instance.next(step);
    require_succeeds(step, next);
    current = evaluate(game, next);
  }
}

std::function<ArcSet(const Game&, const MaxStrategy&)> always(ArcSet arcs) {
  return [arcs = std::move(arcs)](const Game&, const MaxStrategy&) { return arcs; };
}

}  // namespace ssg
