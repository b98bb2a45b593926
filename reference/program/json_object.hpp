// JSON that is written as it goes: that of a large game would not fit in memory beside the game.
#pragma once

#include <functional>
#include <iosfwd>
#include <string_view>

#include "ssg/game/strategy.hpp"
#include "ssg/model/valuations.hpp"
#include "ssg/rewards/amount.hpp"

namespace ssg::cli {

class JsonObject {
 public:
  explicit JsonObject(std::ostream& out) : out_(out) {}

  /// Writes the key. The caller writes the JSON that follows.
  std::ostream& key(std::string_view name);
  void text(std::string_view name, std::string_view value);
  void flag(std::string_view name, bool value);
  void set(std::string_view name, const Game& game, const VertexSet& vertices);
  /// An object from names to fractions or `inf`, which are strings.
  void values(std::string_view name, const Game& game, const Values& v);
  void values(std::string_view name, const Game& game, const std::function<Amount(Vertex)>& v);
  /// Adds a key for each of the player's vertices.
  template <Kind Player>
  void add_moves(const Game& game, const Strategy<Player>& strategy) {
    for (const Vertex x : game.vertices(Player)) text(game.name(x), game.name(strategy[x]));
  }
  /// Adds a key for each variable.
  void add_variables(const Valuations& valuations, Vertex state);
  /// An object that `fill` writes.
  void object(std::string_view name, const std::function<void(JsonObject&)>& fill);
  void close();

 private:
  std::ostream& out_;
  bool empty_ = true;
};

}  // namespace ssg::cli
