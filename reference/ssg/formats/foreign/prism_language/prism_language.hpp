// Writes a model in the PRISM language, which every version of PRISM, PRISM-games and Storm reads.
// One model can be written in several ways, and a fault of a tool may show in only one of them.
#pragma once

#include <ostream>

#include "ssg/model/reward_model.hpp"

namespace ssg {

struct PrismEncoding {
  /// How the number of a state is held: in `s`, in two digits `x` and `y`, or in booleans `v0`,
  /// `v1`, and so on. In each, sorting the states by their variables leaves them in order.
  enum class Variables : std::uint8_t { One, Two, Bits };

  Variables variables = Variables::One;
  /// Each player has a module, and the variables are global. The language then allows no actions.
  bool modules = false;
  /// `0.25` rather than `1/4`, wherever a decimal is exact.
  bool decimals = false;

  friend bool operator==(const PrismEncoding&, const PrismEncoding&) = default;
};

/// The variables of each state, as a tool sees them in the text of `write_prism_language`.
Valuations prism_valuations(std::size_t states, const PrismEncoding& encoding);

/// Each choice is one command, and each probability is exact. The name of a player, an action or a
/// label is kept if the language allows it, and is otherwise changed, with a comment that says so.
/// The model's own valuations become comments. Throws an `Error` unless `check_model` passes, and
/// each choice with a reward is the only one of its state that has its action in the text.
void write_prism_language(std::ostream& out, const Model& model, const PrismEncoding& encoding = {},
                          const RewardStructure& rewards = {});

}  // namespace ssg
