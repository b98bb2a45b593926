#include "ssg/lemmas/transform.hpp"

#include <fmt/format.h>

#include "ssg/game/arcs.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/best_response.hpp"

namespace ssg {

TransformedGame::TransformedGame(const Game& original, const std::map<Arc, Rational>& f)
    : original_(original), game_(original) {
  for (const auto& entry : f) arcs_.push_back(entry.first);
  check_arcs(original, {arcs_.begin(), arcs_.end()});
  GameBuilder builder = declare_like(original);
  for (const auto& [arc, value] : f) {
    const std::string name = fmt::format("{}>{}", original.name(arc.from), original.name(arc.to));
    builder.add(builder.unused_name(name), Node::sink(value));
  }
  for (const Vertex x : original.vertices()) {
    Node node = original.node(x);
    for (Vertex& y : node.successors) y = target_of({x, y});
    builder.define(x, node);
  }
  game_ = std::move(builder).build();
}

Vertex TransformedGame::target_of(Arc arc) const {
  const auto found = std::lower_bound(arcs_.begin(), arcs_.end(), arc);
  if (found == arcs_.end() || *found != arc) return arc.to;
  return original_.size() + (found - arcs_.begin());
}

Vertex TransformedGame::original_of(Vertex y) const {
  return y < original_.size() ? y : arcs_.at(y - original_.size()).to;
}

Values TransformedGame::carry_in(Values v) const {
  for (Vertex s = original_.size(); s < game_.size(); ++s) v.push_back(game_.sink_value(s));
  return v;
}

Values TransformedGame::carry_back(Values v) const {
  v.resize(original_.size());
  return v;
}

TransformedGame transform(const Game& game, const ArcSet& arcs, const Values& v) {
  check_arcs(game, arcs);
  std::map<Arc, Rational> f;
  for (const Arc arc : arcs) f[arc] = v[arc.to];
  return {game, f};
}

TransformedGame transform(const Game& game, const ArcSet& arcs, const MaxStrategy& sigma) {
  return transform(game, arcs, values(game, sigma));
}

}  // namespace ssg
