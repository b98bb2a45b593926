// Lists the states that meet a program's initial condition.
#pragma once

#include <functional>

#include "ssg/language/explorer/layout.hpp"

namespace ssg::language {

/// Adds them to `states`, in the program's order. `tick` is called at each step of the search.
void add_initial_states(const Program& program, const Layout& layout, Evaluator& evaluator,
                        StateSet& states, const std::function<void()>& tick);

}  // namespace ssg::language
