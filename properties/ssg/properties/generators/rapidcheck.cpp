#include "ssg/properties/generators/rapidcheck.hpp"

#include <rapidcheck/Random.h>

#include <ostream>

#include "ssg/formats/native.hpp"
#include "ssg/properties/generators/draw.hpp"

namespace ssg::generators {
namespace {

using Allowed = std::function<bool(const Game&)>;

const Game& game_in(const Game& game) { return game; }
const Game& game_in(const Scenario& scenario) { return scenario.game; }
Game value_in(Shrunk shrunk) { return std::move(shrunk.game); }
Scenario value_in(Scenario scenario) { return scenario; }

/// A node of RapidCheck's tree of shrinks. It builds a child only when that is asked for.
template <typename T>
struct Tree {
  T root;
  Allowed allowed;

  T value() const { return root; }

  rc::Seq<rc::Shrinkable<T>> shrinks() const {
    return rc::Seq<rc::Shrinkable<T>>(
        [steps = shrink_steps(root), keep = allowed,
         next = std::size_t{0}]() mutable -> rc::Maybe<rc::Shrinkable<T>> {
          while (next < steps.size()) {
            T child = value_in(steps[next++]());
            if (keep(game_in(child))) return rc::makeShrinkable<Tree>(Tree{std::move(child), keep});
          }
          return rc::Nothing;
        });
  }
};

Allowed allowed_by(const Constraints& constraints) {
  return [c = spelled_out(constraints)](const Game& game) { return satisfies(game, c); };
}

Constraints at_size(Constraints constraints, int size) {
  constexpr int full = rc::kNominalSize / 2;
  if (size < full) constraints.max_size = (constraints.max_size * size + full - 1) / full;
  return constraints;
}

}  // namespace

rc::Gen<Game> games(const Constraints& constraints) {
  return [constraints, allowed = allowed_by(constraints)](rc::Random random, int size) {
    return rc::makeShrinkable<Tree<Game>>(
        Tree<Game>{draw_game(at_size(constraints, size), random.next()), allowed});
  };
}

rc::Gen<Scenario> scenarios(const Constraints& constraints) {
  return [constraints, allowed = allowed_by(constraints)](rc::Random random, int size) {
    Dice dice(random.next());
    return shrinkable(draw_scenario(draw_game(at_size(constraints, size), dice), dice), allowed);
  };
}

rc::Gen<Scenario> scenarios(std::function<Scenario(Dice&)> draw, Allowed allowed) {
  return [draw = std::move(draw), allowed = std::move(allowed)](rc::Random random, int /*size*/) {
    Dice dice(random.next());
    return shrinkable(draw(dice), allowed);
  };
}

rc::Shrinkable<Scenario> shrinkable(Scenario scenario, Allowed allowed) {
  return rc::makeShrinkable<Tree<Scenario>>(
      Tree<Scenario>{std::move(scenario), std::move(allowed)});
}

void showValue(const Scenario& scenario, std::ostream& out) { out << to_string(scenario); }

}  // namespace ssg::generators

void ssg::showValue(const Game& game, std::ostream& out) { write_native(out, game); }
