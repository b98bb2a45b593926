#include "properties/diff/games/game_mix.hpp"

#include "properties/diff/games/rare_arcs.hpp"
#include "ssg/game/builder.hpp"
#include "ssg/game/families.hpp"
#include "ssg/properties/generators/draw.hpp"
#include "ssg/properties/generators/misleading.hpp"

namespace ssg::diff {
namespace {

constexpr std::uint64_t plain_games = 50;

/// The same game, with its vertices in any order.
Game reordered(const Game& game, Dice& dice) {
  const std::vector<Vertex> order =
      dice.shuffled(std::vector(game.vertices().begin(), game.vertices().end()));
  GameBuilder builder;
  std::vector<Vertex> image(game.size());
  for (const Vertex x : order) image[x] = builder.declare(game.name(x));
  for (const Vertex x : game.vertices()) {
    Node node = game.node(x);
    for (Vertex& y : node.successors) y = image[y];
    builder.define(image[x], node);
  }
  builder.set_initial(image[game.initial()]);
  return std::move(builder).build();
}

/// Draws games that are likely to be in the class.
class Mixer {
 public:
  Mixer(const GameClass& games, std::uint64_t seed)
      : limits_(games.constraints()), size_(games.size.value_or(default_size)), dice_(seed) {}

  Game plain() { return drawn(8, 6, 3); }

  Game any() {
    const Game game = in_any_style();
    return dice_.coin() ? game : reordered(game, dice_);
  }

 private:
  Game in_any_style() {
    const std::uint64_t style = dice_.below(20);
    if (style < 4) return plain();
    if (style < 5) return fan();
    if (style < 8) return drawn(20, 12, 4);
    if (style < 10) return drawn(14, 1000, 14);
    if (style < 11) return drawn(size_, 4, 3);
    if (style < 14) return of_a_family();
    return with_rare_arcs(drawn(style < 18 ? 5 : 12, 6, 3));
  }

  Game drawn(std::size_t size, std::size_t q, std::size_t degree) {
    generators::Constraints constraints = limits_;
    constraints.max_size = std::min(size, size_ - 2);
    constraints.max_q = std::min(q, limits_.max_q);
    constraints.max_degree = std::min(degree, limits_.max_degree);
    return generators::draw_game(constraints, dice_);
  }

  /// One vertex of each kind over many coins. In a drawn game of high degree, most vertices tie,
  /// and a successor that is overlooked seldom matters.
  Game fan() {
    const std::size_t q = std::min<std::size_t>(limits_.max_q, 1000);
    GameBuilder builder;
    const Vertex lose = builder.add("lose", Node::sink(0));
    const Vertex win = builder.add("win", Node::sink(1));
    std::vector<Vertex> coins;
    for (std::size_t left = dice_.between(1, size_); left > 0; --left) {
      coins.push_back(builder.add("r" + std::to_string(builder.size()),
                                  generators::draw_distribution({lose, win}, q, dice_)));
    }
    builder.add("r", generators::draw_distribution(coins, q, dice_));
    builder.add("n", Node::min(dice_.shuffled(coins)));
    builder.set_initial(builder.add("x", Node::max(dice_.shuffled(coins))));
    return std::move(builder).build();
  }

  Game with_rare_arcs(Game game) {
    for (std::size_t left = dice_.between(1, 3); left > 0 && game.size() < size_; --left) {
      game = with_rare_arc(game, limits_, size_ - game.size(), dice_);
    }
    return game;
  }

  Game of_a_family() {
    const std::size_t size = dice_.between(1, size_ - 2);
    const std::size_t q = std::min<std::size_t>(limits_.max_q, 10);
    switch (dice_.below(7)) {
      case 0:
        return stalling_game(1 + size / 2);
      case 1:
        return end_component_chain(1 + size / 3);
      case 2:
        return tight_chain(size, std::max<std::size_t>(q, 2));
      case 3:
        return generators::draw_one_component(1 + size, dice_);
      case 4:
        return generators::draw_near_ties(2 + size / 6, dice_);
      case 5:
        return generators::draw_tiny_probabilities(2 + size / 10, dice_);
      default:
        return random_game({size, q, 2, limits_.stopping}, dice_.below(UINT64_MAX));
    }
  }

  generators::Constraints limits_;
  std::size_t size_;
  Dice dice_;
};

}  // namespace

Game mixed_game(const GameClass& games, std::uint64_t seed, std::uint64_t number) {
  GameClass bounded = games;
  bounded.size = games.size.value_or(default_size);
  Mixer mixer(games, generators::case_seed(seed, number));
  while (true) {
    const Game game = number < plain_games ? mixer.plain() : mixer.any();
    if (std::optional<RewardGame> fitted = bounded.fitted({game})) return std::move(fitted->game);
  }
}

}  // namespace ssg::diff
