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

/// Writes `to_model(game)`.
void write_prism(std::ostream& transitions, std::ostream& labels, const Game& game);

/// PRISM reads doubles, and we read back the exact numbers. Returns a line for each way in which
/// PRISM's model will differ.
std::vector<std::string> write_prism(std::ostream& transitions, std::ostream& labels,
                                     const Model& model);

}  // namespace ssg
