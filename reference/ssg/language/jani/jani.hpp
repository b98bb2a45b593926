// Chains and MDPs in JANI.
#pragma once

#include <functional>

#include "ssg/language/program.hpp"
#include "ssg/language/property_file.hpp"

namespace ssg::language::jani {

Outline outline(std::string_view text);

/// `constants` is as in `N=10,p=0.7`. Only the `wanted` rewards can be evaluated in the program.
/// `tick` is called often, and may throw to end the work.
Program translate(std::string_view text, std::string_view constants, const WantedRewards& wanted,
                  const std::function<void()>& tick);

}  // namespace ssg::language::jani
