// The games one step simpler than a given game, wherever that came from. Each step lowers the
// number of vertices, of non-sinks or of arcs, or else shortens a number, so shrinking always ends.
#pragma once

#include <functional>
#include <vector>

#include "ssg/game/game.hpp"

namespace ssg::generators {

/// A simpler game. The vertices that remain keep their names and their order.
struct Shrunk {
  Game game;
  /// For each vertex of the old game: where an arc into it now leads, or `no_vertex`.
  std::vector<Vertex> image;
};

/// The steps, boldest first: drop a run of vertices or a single one, bypass a vertex, turn one into
/// a sink, drop an arc, simplify a distribution or the value of a sink. A step builds its game only
/// when it is called, so the list takes linear room. It holds a copy of `game`.
std::vector<std::function<Shrunk()>> shrink_steps(const Game& game);

/// The games of all those steps. This takes quadratic room: for a large game, use the steps.
std::vector<Game> shrinks(const Game& game);

/// Takes steps for as long as one gives a game that `still_fails`. To stay in a class of games,
/// test `satisfies` in there.
/// Kept only for old programs: RapidCheck does this with the generators of rapidcheck.hpp.
Game minimise(Game game, const std::function<bool(const Game&)>& still_fails);

}  // namespace ssg::generators
