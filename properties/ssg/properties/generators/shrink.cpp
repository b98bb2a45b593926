#include "ssg/properties/generators/shrink.hpp"

#include <memory>

#include "ssg/game/builder.hpp"
#include "ssg/lemmas/denominators.hpp"

namespace ssg::generators {
namespace {

/// `node`, with each successor y renamed `image[y]`, or dropped if that is `no_vertex`. The other
/// probabilities grow in proportion. A vertex that loses every arc becomes a sink of value 0.
Node redirected(const Node& node, const std::function<Vertex(Vertex)>& image) {
  if (node.kind == Kind::Sink) return node;
  Node result{node.kind, {}, {}, 0};
  Rational total = 0;
  for (std::size_t i = 0; i < node.successors.size(); ++i) {
    if (image(node.successors[i]) == no_vertex) continue;
    result.successors.push_back(image(node.successors[i]));
    if (node.kind == Kind::Random)
      total += result.probabilities.emplace_back(node.probabilities[i]);
  }
  for (Rational& p : result.probabilities) p /= total;
  return result.successors.empty() ? Node::sink(0) : result;
}

/// Without the vertices from `first` to before `last`. The arcs into them go to `heir`, if any.
Shrunk without(const Game& game, Vertex first, Vertex last, Vertex heir = no_vertex) {
  const auto stays = [&](Vertex x) { return x < first || x >= last; };
  GameBuilder builder;
  std::vector<Vertex> image(game.size(), no_vertex);
  for (const Vertex x : game.vertices()) {
    if (stays(x)) image[x] = builder.declare(game.name(x));
  }
  for (Vertex x = first; x < last && heir != no_vertex; ++x) image[x] = image[heir];
  for (const Vertex x : game.vertices()) {
    if (!stays(x)) continue;
    builder.define(image[x], redirected(game.node(x), [&](Vertex y) { return image[y]; }));
  }
  if (image[game.initial()] != no_vertex) builder.set_initial(image[game.initial()]);
  return {std::move(builder).build(), std::move(image)};
}

Shrunk with_node(const Game& game, Vertex changed, const Node& node) {
  GameBuilder builder;
  std::vector<Vertex> image;
  for (const Vertex x : game.vertices()) image.push_back(builder.declare(game.name(x)));
  for (const Vertex x : game.vertices()) builder.define(x, x == changed ? node : game.node(x));
  builder.set_initial(game.initial());
  return {std::move(builder).build(), std::move(image)};
}

/// Denominators below `current`, the smallest first: a few from `least` up, and then ones that
/// halve the length of a long number.
std::vector<Integer> smaller_denominators(std::size_t least, const Integer& current) {
  std::vector<Integer> found;
  for (std::size_t q = least; q < least + 3 && q < current; ++q) found.emplace_back(q);
  for (const Integer& q : {current.square_root(), current / 10, current / 2}) {
    if (!found.empty() && q > found.back()) found.push_back(q);
  }
  return found;
}

/// The distribution in multiples of 1/q that is near that of `node`, with the same successors.
Node rounded(Node node, const Integer& q) {
  const Integer spare = q - node.successors.size();
  Rational total = 0;
  for (Rational& p : node.probabilities) total += p = Rational((p * spare).floor() + 1, q);
  *std::ranges::max_element(node.probabilities) += 1 - total;
  return node;
}

std::vector<Rational> simpler_values(const Rational& value) {
  std::vector<Rational> found;
  for (const Integer& q : smaller_denominators(1, value.denominator())) {
    const Integer below = (value * q).floor();
    for (const Rational& near : {Rational(below, q), Rational(below + 1, q)}) {
      if (std::ranges::find(found, near) == found.end()) found.push_back(near);
    }
  }
  return found;
}

class StepList {
 public:
  explicit StepList(const Game& game) : game_(std::make_shared<const Game>(game)) {
    for (std::size_t run = game.size() / 2; run > 0; run /= 2) drop_runs(run);
    for (const Vertex x : game.vertices()) bypass(x);
    for (const Vertex x : game.vertices()) turn_into_sink(x);
    for (const Vertex x : game.vertices()) drop_arcs(x);
    for (const Vertex x : game.random_vertices()) simplify_distribution(x);
    for (const Vertex s : game.sinks()) {
      for (const Rational& value : simpler_values(game.sink_value(s))) make_sink(s, value);
      replace_by_loop(s);
    }
  }

  std::vector<std::function<Shrunk()>> steps;

 private:
  void drop_runs(std::size_t length) {
    for (std::size_t first = 0; first < game_->size(); first += length) {
      const std::size_t last = std::min(first + length, game_->size());
      steps.emplace_back([game = game_, first, last] { return without(*game, first, last); });
    }
  }

  /// A vertex gives way to a successor, and a sink to one of the first few other sinks.
  void bypass(Vertex x) {
    constexpr std::size_t few = 4;
    const std::span<const Vertex> sinks = game_->sinks();
    for (const Vertex heir : game_->kind(x) == Kind::Sink ? sinks.first(std::min(few, sinks.size()))
                                                          : game_->successors(x)) {
      if (heir == x) continue;
      steps.emplace_back([game = game_, x, heir] { return without(*game, x, x + 1, heir); });
    }
  }

  /// A sink gives way to the first vertex that has no other successor, which then loops.
  void replace_by_loop(Vertex s) {
    for (const Vertex x : game_->vertices()) {
      if (game_->successors(x).size() != 1 || game_->successors(x)[0] != s) continue;
      steps.emplace_back([game = game_, s, x] { return without(*game, s, s + 1, x); });
      return;
    }
  }

  void make_sink(Vertex x, const Rational& value) {
    steps.emplace_back([game = game_, x, value] { return with_node(*game, x, Node::sink(value)); });
  }

  void turn_into_sink(Vertex x) {
    if (game_->kind(x) == Kind::Sink) return;
    for (const Rational& value : {Rational(0), Rational(1), Rational(1, 2)}) make_sink(x, value);
  }

  void drop_arcs(Vertex x) {
    if (game_->successors(x).size() < 2) return;
    for (const Vertex dropped : game_->successors(x)) {
      steps.emplace_back([game = game_, x, dropped] {
        const auto image = [&](Vertex y) { return y == dropped ? no_vertex : y; };
        return with_node(*game, x, redirected(game->node(x), image));
      });
    }
  }

  void simplify_distribution(Vertex x) {
    for (const Integer& q : smaller_denominators(game_->successors(x).size(),
                                                 common_denominator(game_->probabilities(x)))) {
      steps.emplace_back(
          [game = game_, x, q] { return with_node(*game, x, rounded(game->node(x), q)); });
    }
  }

  std::shared_ptr<const Game> game_;
};

}  // namespace

std::vector<std::function<Shrunk()>> shrink_steps(const Game& game) { return StepList(game).steps; }

std::vector<Game> shrinks(const Game& game) {
  std::vector<Game> games;
  for (const auto& step : shrink_steps(game)) games.push_back(step().game);
  return games;
}

Game minimise(Game game, const std::function<bool(const Game&)>& still_fails) {
  for (bool shrank = true; shrank;) {
    shrank = false;
    for (const auto& step : shrink_steps(game)) {
      Game smaller = step().game;
      if (!still_fails(smaller)) continue;
      game = std::move(smaller);
      shrank = true;
      break;
    }
  }
  return game;
}

}  // namespace ssg::generators
