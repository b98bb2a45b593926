#include "reference/cli/trace.hpp"

#include <fmt/format.h>

#include <ostream>

#include "reference/program/json_object.hpp"
#include "ssg/lemmas/absorbing.hpp"
#include "ssg/lemmas/zero_set.hpp"

namespace ssg::cli {

Tracer::Changes Tracer::changes(const Solution& current) const {
  const Game& game = display_.game;
  Changes result{VertexSet(game.size()), VertexSet(game.size())};
  if (!previous_) return result;
  for (const Vertex x : game.vertices()) {
    if (current.sigma[x] != previous_->sigma[x]) result.switched.insert(x);
    if (current.values[x] > previous_->values[x]) result.rose.insert(x);
  }
  return result;
}

void Tracer::show_text(const Iteration& iteration) {
  const Game& game = display_.game;
  const Solution& current = iteration.current;
  const Changes changed = changes(current);
  out_ << "iteration " << iteration.number << '\n';
  if (!changed.switched.empty()) {
    out_ << "  switched  "
         << display_.list(changed.switched.members(),
                          [&](Vertex x) {
                            return fmt::format("{} from {} to {}", game.name(x),
                                               game.name(previous_->sigma[x]),
                                               game.name(current.sigma[x]));
                          })
         << "\n  rose      " << display_.set(changed.rose) << '\n';
  }
  out_ << "  σ         " << display_.moves(current.sigma) << '\n'
       << "  v(σ)      " << display_.values(current.values) << '\n'
       << "  K(σ)      " << display_.set(zero_set(game, current.sigma)) << '\n'
       << "  Z(σ)      " << display_.set(absorbing_set(game, current.sigma)) << '\n';
  if (iteration.estimate != nullptr) {
    out_ << "  estimate  " << display_.values(*iteration.estimate) << '\n';
  }
}

void Tracer::show_json(const Iteration& iteration) {
  const Game& game = display_.game;
  const Solution& current = iteration.current;
  const Changes changed = changes(current);
  JsonObject json(out_);
  json.key("iteration") << iteration.number;
  json.object("sigma", [&](JsonObject& moves) { moves.add_moves(game, current.sigma); });
  json.values("values", game, current.values);
  json.set("K", game, zero_set(game, current.sigma));
  json.set("Z", game, absorbing_set(game, current.sigma));
  json.set("switched", game, changed.switched);
  json.set("rose", game, changed.rose);
  if (iteration.estimate != nullptr) json.values("estimate", game, *iteration.estimate);
  json.close();
  out_ << '\n';
}

void Tracer::show(const Iteration& iteration) {
  if (json_) {
    show_json(iteration);
  } else {
    show_text(iteration);
  }
  out_.flush();
  previous_ = iteration.current;
}

}  // namespace ssg::cli
