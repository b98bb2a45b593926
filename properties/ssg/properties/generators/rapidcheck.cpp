#include "ssg/properties/generators/rapidcheck.hpp"

#include <rapidcheck/Random.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/seq/Transform.h>

#include <ostream>

#include "ssg/formats/native.hpp"
#include "ssg/properties/generators/combinators.hpp"

namespace ssg::generators {
namespace {

using Allowed = std::function<bool(const Game&)>;

const Game& game_in(const Game& game) { return game; }
const Game& game_in(const Scenario& scenario) { return scenario.game; }
Game value_in(Shrunk shrunk) { return std::move(shrunk.game); }
Scenario value_in(Scenario scenario) { return scenario; }

/// RapidCheck's tree of shrinks. A child is built only when it is asked for.
template <typename T>
rc::Shrinkable<T> tree_of(T root, Allowed allowed) {
  return rc::shrinkable::shrinkRecur(
      std::move(root), [allowed = std::move(allowed)](const T& parent) {
        return rc::seq::filter(rc::seq::map(rc::seq::fromContainer(shrink_steps(parent)),
                                            [](const auto& step) { return value_in(step()); }),
                               [allowed](const T& child) { return allowed(game_in(child)); });
      });
}

template <typename T>
rc::Gen<T> shrinking_within(const Constraints& constraints, rc::Gen<T> values) {
  const Allowed allowed = [constraints](const Game& game) { return satisfies(game, constraints); };
  return [allowed, values = std::move(values)](const rc::Random& random, int size) {
    return tree_of(values(random, size).value(), allowed);
  };
}

}  // namespace

rc::Gen<Game> games(const Constraints& constraints) {
  return shrinking_within(constraints, awkward_games(constraints));
}

rc::Gen<Scenario> scenarios(const Constraints& constraints) {
  return shrinking_within(constraints, scenarios_on(awkward_games(constraints)));
}

rc::Gen<Scenario> scenarios(std::function<Scenario(Dice&)> draw, Allowed allowed) {
  return [draw = std::move(draw), allowed = std::move(allowed)](rc::Random random, int /*size*/) {
    Dice dice(random.next());
    return tree_of(draw(dice), allowed);
  };
}

rc::Shrinkable<Scenario> shrinkable(Scenario scenario, Allowed allowed) {
  return tree_of(std::move(scenario), std::move(allowed));
}

void showValue(const Scenario& scenario, std::ostream& out) { out << to_string(scenario); }

}  // namespace ssg::generators

void ssg::showValue(const Game& game, std::ostream& out) { write_native(out, game); }
