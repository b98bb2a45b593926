// Gives a program the names that its JANI file's own properties use.
#pragma once

#include "ssg/language/jani/network.hpp"
#include "ssg/language/jani/properties.hpp"

namespace ssg::language::jani {

/// The program has all its commands. Of the reward structures, only the `wanted` are added, so that
/// a plain `R` still means the model's only one.
void define_property_names(const Json& model, Network& network, const WantedRewards& wanted,
                           Program& program);

}  // namespace ssg::language::jani
