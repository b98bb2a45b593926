// Definition 10: the game G[A,f], in which each arc of A leads to a sink of its own.
#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "ssg/game/strategy.hpp"
#include "ssg/game/values.hpp"

namespace ssg {

/// The vertices of G keep their numbers, and the A-sinks follow. That of x→y is named `x>y`.
class TransformedGame {
 public:
  /// G[A,f], where A is the set of keys of `f`. Each f(e) is in [0,1].
  TransformedGame(const Game& original, const std::map<Arc, Rational>& f);

  [[nodiscard]] const Game& game() const { return game_; }

  /// Where an arc of G leads in G[A,f].
  [[nodiscard]] Vertex target_of(Arc arc) const;
  /// The vertex of G that `y` stands for: itself, or the end of the arc whose A-sink it is.
  [[nodiscard]] Vertex original_of(Vertex y) const;

  /// The same strategy, from G to G[A,f].
  template <Kind Player>
  [[nodiscard]] Strategy<Player> carry_in(const Strategy<Player>& strategy) const {
    Strategy<Player> result(game_);
    for (const Vertex x : game_.vertices(Player)) result[x] = target_of({x, strategy[x]});
    return result;
  }

  /// The same strategy, from G[A,f] to G.
  template <Kind Player>
  [[nodiscard]] Strategy<Player> carry_back(const Strategy<Player>& strategy) const {
    auto result = std::get<Strategy<Player>>(first_moves_);
    for (const Vertex x : game_.vertices(Player)) result[x] = original_of(strategy[x]);
    return result;
  }

  /// Adds f at the A-sinks.
  [[nodiscard]] Values carry_in(Values v) const;
  /// Drops the A-sinks.
  [[nodiscard]] Values carry_back(Values v) const;

 private:
  [[nodiscard]] Game built(const Game& original, const std::map<Arc, Rational>& f) const;

  /// All that is kept of G: its size, and a strategy of each player for `carry_back` to fill in.
  std::size_t original_size_;
  std::tuple<MaxStrategy, MinStrategy> first_moves_;
  /// A, in the order of its sinks.
  std::vector<Arc> arcs_;
  Game game_;
};

/// G[A,f] with f(x,y) = v(y).
TransformedGame transform(const Game& game, const ArcSet& arcs, const Values& v);

/// G[A,σ]: f(x,y) = v(σ)(y).
TransformedGame transform(const Game& game, const ArcSet& arcs, const MaxStrategy& sigma);

}  // namespace ssg
