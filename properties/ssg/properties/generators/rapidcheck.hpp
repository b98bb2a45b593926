// The generators, for RapidCheck. With this header, a property may take a `Game` or a `Scenario` as
// its argument, and a failure shows a game file.
#pragma once

#include <rapidcheck/Gen.h>
#include <rapidcheck/gen/Arbitrary.h>

#include <functional>
#include <iosfwd>

#include "ssg/properties/generators/constraints.hpp"
#include "ssg/properties/generators/scenario.hpp"

namespace ssg::generators {

/// The games, and all their shrinks, satisfy the constraints. They grow with RapidCheck's size, and
/// may reach `max_size` from half the nominal size on.
rc::Gen<Game> games(const Constraints& constraints = {});
rc::Gen<Scenario> scenarios(const Constraints& constraints = {});

/// The scenarios of any family. `allowed` says which shrinks stay in it.
/// Kept only for old programs: these scenarios do not grow with RapidCheck's size.
rc::Gen<Scenario> scenarios(std::function<Scenario(Dice&)> draw,
                            std::function<bool(const Game&)> allowed);

/// A given scenario, with those of its shrinks whose game is `allowed`.
rc::Shrinkable<Scenario> shrinkable(Scenario scenario, std::function<bool(const Game&)> allowed);

void showValue(const Scenario& scenario, std::ostream& out);

}  // namespace ssg::generators

namespace ssg {

void showValue(const Game& game, std::ostream& out);

}  // namespace ssg

template <>
struct rc::Arbitrary<ssg::Game> {
  static Gen<ssg::Game> arbitrary() { return ssg::generators::games(); }
};

template <>
struct rc::Arbitrary<ssg::generators::Scenario> {
  static Gen<ssg::generators::Scenario> arbitrary() { return ssg::generators::scenarios(); }
};
