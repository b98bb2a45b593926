// Between PRISM's explicit models and games.
#pragma once

#include <functional>
#include <iosfwd>

#include "ssg/formats/game_file.hpp"

namespace ssg {

/// As `read_game`, with labels that need not be in a file. They are opened last, so that a fault in
/// the transitions is reported first. Unlike `read_game`, it refuses a row of probability 0.
GameFile read_prism(Input& transitions, const std::function<Input()>& open_labels,
                    const PrismOptions& options);

/// An SMG in which state i is vertex i, MAX is player 1, and the sinks of value 1 have the label
/// `goal`. A sink between 0 and 1 becomes a coin, and adds two states at the end.
void write_prism(std::ostream& transitions, std::ostream& labels, const Game& game);

}  // namespace ssg
