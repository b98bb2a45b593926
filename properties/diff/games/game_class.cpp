#include "properties/diff/games/game_class.hpp"

#include "properties/diff/games/conditioning.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/game/builder.hpp"

namespace ssg::diff {
namespace {

/// A vertex with one successor gains a sink as its second, so a stopping game stays so.
Game in_binary_shape(const Game& game) {
  GameBuilder builder;
  std::vector<Vertex> image(game.size());
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) != Kind::Sink) image[x] = builder.declare(game.name(x));
  }
  const Vertex lose = builder.add(builder.unused_name("lose"), Node::sink(0));
  const Vertex win = builder.add(builder.unused_name("win"), Node::sink(1));
  for (const Vertex s : game.sinks()) image[s] = game.sink_value(s) == 0 ? lose : win;
  for (const Vertex x : game.vertices()) {
    const Kind kind = game.kind(x);
    if (kind == Kind::Sink) continue;
    const Vertex first = image[game.successors(x).front()];
    Vertex second = image[game.successors(x).back()];
    // The sink that the player does not want changes no value.
    if (second == first) second = first == lose || (kind == Kind::Min && first != win) ? win : lose;
    builder.define(image[x], kind == Kind::Random
                                 ? Node::random({{first, Rational(1, 2)}, {second, Rational(1, 2)}})
                                 : Node{kind, {first, second}, {}, 0});
  }
  if (game.kind(game.initial()) != Kind::Sink) builder.set_initial(image[game.initial()]);
  return std::move(builder).build();
}

}  // namespace

generators::Constraints GameClass::constraints() const {
  return generators::spelled_out({.max_size = SIZE_MAX,
                                  .max_q = q.value_or(SIZE_MAX),
                                  .max_degree = SIZE_MAX,
                                  .stopping = stopping,
                                  .binary = binary || format == Format::Rudich,
                                  .zero_one_sinks = q.has_value() || format == Format::Prism,
                                  .any_q = !q.has_value()});
}

bool GameClass::contains(const Game& game) const {
  return (!size || game.size() <= *size) && generators::satisfies(game, constraints()) &&
         (!well_conditioned || is_well_conditioned(game, solve(game)));
}

bool GameClass::contains(const Problem& problem) const {
  if (!models || !models->has(problem.type) || (size && problem.states.size() > *size))
    return false;
  const bool is_plain = problem.path == Query::Path::Eventually && !problem.minimise &&
                        problem.coalition[0] && std::ranges::count(problem.coalition, true) == 1;
  // A DRN file would need one more state, to hold a label that none of these has.
  const auto is_empty = [](const auto& label) { return label.second.empty(); };
  if (format == Format::Drn && std::ranges::any_of(model_of(problem).labels, is_empty))
    return false;
  GameClass any_size = *this;
  any_size.size.reset();
  return std::ranges::count(models->paths, problem.path) > 0 &&
         (models->any_start || !problem.starts_anywhere) && (models->any_property || is_plain) &&
         (models->any_encoding || problem.encoding == PrismEncoding{}) &&
         any_size.contains(question_of(problem).game);
}

std::optional<Game> GameClass::fitted(const Game& game) const {
  // A game of sinks alone would be a finding against most solvers, and of use to no one.
  if (game.sinks().size() == game.size() || !contains(game)) return std::nullopt;
  if (!constraints().binary) return game;
  Game shaped = in_binary_shape(game);
  return contains(shaped) ? std::optional(std::move(shaped)) : std::nullopt;
}

Game trial_game(const GameClass& games) {
  Game game = parse_game(R"(ssg 1
    max    x    r lose
    min    n    r win
    random r    lose:1/2 win:1/2
    sink   lose 0
    sink   win  1)");
  if (games.contains(game)) return game;
  return parse_game("ssg 1 \n max x lose win \n sink lose 0 \n sink win 1");
}

}  // namespace ssg::diff
