// A game with all that the paper's statements quantify over. The parts shrink together: a simpler
// game takes over the moves and the fixed arcs that still make sense in it.
#pragma once

#include <cstdint>
#include <string>

#include "ssg/game/dice.hpp"
#include "ssg/game/strategy.hpp"
#include "ssg/properties/generators/shrink.hpp"

namespace ssg::generators {

struct Scenario {
  /// With the first move everywhere, and no fixed arc.
  explicit Scenario(Game played) : game(std::move(played)), sigma(game), next(game), tau(game) {}

  Game game;
  MaxStrategy sigma;  ///< σ
  MaxStrategy next;   ///< σ'
  MinStrategy tau;    ///< τ
  ArcSet arcs;        ///< A
  /// For any further choice. Shrinking leaves it alone.
  std::uint64_t seed = 0;
};

/// The steps of the game, and then those that drop an arc from A or make σ' agree with σ at one
/// more vertex.
std::vector<std::function<Scenario()>> shrink_steps(const Scenario& scenario);

/// `x→y` for each move or arc, or `none`.
std::string describe(const Game& game, const MaxStrategy& sigma);
std::string describe(const Game& game, const MinStrategy& tau);
std::string describe(const Game& game, const ArcSet& arcs);

/// A game file, with the other parts in comments.
std::string to_string(const Scenario& scenario);

// The rest is kept only for old programs: new ones use `scenarios` in rapidcheck.hpp.

/// Each strategy is as likely as any other.
MaxStrategy draw_max_strategy(const Game& game, Dice& dice);
MinStrategy draw_min_strategy(const Game& game, Dice& dice);

/// Empty, full, a set that the paper names, or each arc with a chance that is itself drawn.
ArcSet draw_arcs(const Game& game, Dice& dice);

Scenario draw_scenario(Game game, Dice& dice);

}  // namespace ssg::generators
