#include "ssg/lemmas/transform.hpp"

#include <fmt/format.h>

#include "ssg/game/arcs.hpp"
#include "ssg/game/edit.hpp"
#include "ssg/lemmas/best_response.hpp"

namespace ssg {

namespace {

std::vector<Arc> checked_keys(const Game& game, const std::map<Arc, Rational>& f) {
  std::vector<Arc> arcs;
  arcs.reserve(f.size());
  for (const auto& entry : f) arcs.push_back(entry.first);
  check_arcs(game, {arcs.begin(), arcs.end()});
  return arcs;
}

}  // namespace

TransformedGame::TransformedGame(const Game& original, const std::map<Arc, Rational>& f)
    : original_size_(original.size()),
      first_moves_(MaxStrategy(original), MinStrategy(original)),
      arcs_(checked_keys(original, f)),
      game_(built(original, f)) {}

Game TransformedGame::built(const Game& original, const std::map<Arc, Rational>& f) const {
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
  return std::move(builder).build();
}

Vertex TransformedGame::target_of(Arc arc) const {
  const auto found = std::lower_bound(arcs_.begin(), arcs_.end(), arc);
  if (found == arcs_.end() || *found != arc) return arc.to;
  return original_size_ + (found - arcs_.begin());
}

Vertex TransformedGame::original_of(Vertex y) const {
  return y < original_size_ ? y : arcs_.at(y - original_size_).to;
}

Values TransformedGame::carry_in(Values v) const {
  for (Vertex s = original_size_; s < game_.size(); ++s) v.push_back(game_.sink_value(s));
  return v;
}

Values TransformedGame::carry_back(Values v) const {
  v.resize(original_size_);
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
