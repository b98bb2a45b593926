#include "ssg/lemmas/concatenation.hpp"

#include <fmt/format.h>

#include "ssg/game/arcs.hpp"
#include "ssg/game/builder.hpp"
#include "ssg/game/error.hpp"
#include "ssg/lemmas/best_response.hpp"

namespace ssg {

Game unrolled_game(const Game& game, const ArcSet& arcs, const MaxStrategy& first,
                   const MaxStrategy& then, std::size_t i) {
  check_arcs(game, arcs);
  if (!first.fits(game) || !then.fits(game)) throw Error("the strategy is not one of this game");
  GameBuilder builder;
  for (std::size_t crossed = 0; crossed <= i; ++crossed) {
    for (const Vertex x : game.vertices()) {
      builder.declare(fmt::format("{}@{}", game.name(x), crossed));
    }
  }
  for (std::size_t crossed = 0; crossed <= i; ++crossed) {
    for (const Vertex x : game.vertices()) {
      Node node = game.node(x);
      if (node.kind == Kind::Max) node.successors = {crossed < i ? first[x] : then[x]};
      for (Vertex& y : node.successors) {
        const std::size_t counter = arcs.contains({x, y}) ? std::min(crossed + 1, i) : crossed;
        y += counter * game.size();
      }
      builder.define(crossed * game.size() + x, node);
    }
  }
  builder.set_initial(game.initial());
  return std::move(builder).build();
}

Values concatenation_values(const Game& game, const ArcSet& arcs, const MaxStrategy& first,
                            const MaxStrategy& then, std::size_t i) {
  const Game unrolled = unrolled_game(game, arcs, first, then, i);
  Values v = values(unrolled, MaxStrategy(unrolled));
  v.resize(game.size());
  return v;
}

}  // namespace ssg
