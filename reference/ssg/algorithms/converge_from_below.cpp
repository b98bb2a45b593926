#include "ssg/algorithms/converge_from_below.hpp"

#include "ssg/game/arcs.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/best_response.hpp"
#include "ssg/lemmas/greedy.hpp"

namespace ssg {

Values stabilised(const Game& game, const Values& v) {
  const Game max_alone = with_sinks_for(game, Kind::Min, v);
  return values(max_alone, MinStrategy(max_alone));
}

Instance converge_from_below(const Game& game) {
  const auto next = [](const Step& step) {
    const Values v = stabilised(step.game, step.values);
    MaxStrategy greedy = greedy_max_strategy(with_sinks_for(step.game, Kind::Min, v), v);
    for (const Vertex x : step.game.max_vertices()) {
      if (v[x] == step.values[x]) greedy[x] = step.sigma[x];
    }
    return greedy;
  };
  const Values start = stabilised(game, Values(game.size()));
  return {greedy_max_strategy(with_sinks_for(game, Kind::Min, start), start),
          always(arcs_into(game, Kind::Min)), next};
}

}  // namespace ssg
