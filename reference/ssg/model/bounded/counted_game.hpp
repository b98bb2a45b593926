// The game of some counted states.
#pragma once

#include "ssg/model/bounded/counted_model.hpp"

namespace ssg {

/// The value of a counted state that is to be a sink, or null.
using KnownValues = std::function<const Rational*(CountedState)>;

struct CountedGame {
  RewardGameFile file;
  /// Those of its first vertices: the roots, and then the others that are not known.
  std::vector<CountedState> states;
};

/// The game of all that the `roots` lead to before a value is known. State 17 is the vertex `17` at
/// the count 0, and `17@3` at the count 3. All that is past the bound is the sink `late`. The
/// initial vertex is the first root that is an initial state, or else the first root.
CountedGame counted_game(const CountedModel& counted, std::vector<CountedState> roots,
                         const KnownValues& known,
                         const std::function<void(std::int64_t)>& progress = {});

/// What the counter shows: a number of steps, or a reward, as in `3` or `5/2`.
std::string count_text(const CountedModel& counted, std::int64_t count);

}  // namespace ssg
