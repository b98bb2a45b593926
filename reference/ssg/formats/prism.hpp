// Between PRISM's explicit models and games.
#pragma once

#include <functional>
#include <iosfwd>

#include "ssg/formats/game_file.hpp"

namespace ssg {

/// State 17 becomes the vertex `17`: a sink if it is a target, is avoided or has no choice; a
/// random vertex if its one choice is left to chance; and otherwise its player's. If its choice 2
/// has several outcomes, that becomes the random vertex `17.2`. The labels are opened last, so that
/// a fault in the transitions is reported first.
GameFile read_prism(Input& transitions, const std::function<Input()>& open_labels,
                    const PrismOptions& options);

/// An SMG in which state i is vertex i, MAX is player 1, and the sinks of value 1 have the label
/// `goal`. A sink between 0 and 1 becomes a coin, and adds two states at the end.
void write_prism(std::ostream& transitions, std::ostream& labels, const Game& game);

}  // namespace ssg
