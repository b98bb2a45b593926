// The `.tra` files of PRISM, Storm and MRMC. Each has a header of its own, and then a row for each
// branch, in any order.
#pragma once

#include "ssg/formats/foreign/distributions.hpp"
#include "ssg/formats/input.hpp"

namespace ssg {

/// The rows of a file, checked against its header.
struct TransitionRows {
  /// Rows on consecutive lines that differ only in their target and probability.
  struct Run {
    Vertex state;
    std::uint32_t choice;
    std::uint32_t player;
    std::uint32_t action;  ///< as `Transitions::intern_action` gives it
    std::uint32_t first;   ///< an index in `branches`
    std::uint32_t count;
    std::size_t line;
  };

  std::size_t states = 0;
  /// By state, then by choice. The choices of a state are numbered from 0 without a gap.
  std::vector<Run> runs;
  std::vector<Distributions::Written> branches;

  [[nodiscard]] std::span<const Distributions::Written> branches_of(const Run& run) const {
    return std::span(branches).subspan(run.first, run.count);
  }
};

/// Sets the type, the players and the origin of `model`, and interns the actions there.
TransitionRows read_transition_rows(Input& input, Model& model, Distributions& numbers);

/// Gives `model` the states and choices of the rows that were read for it. A row of probability 0
/// is passed over.
void add_transition_rows(Input& input, const TransitionRows& rows, Model& model,
                         Distributions& numbers);

/// Both steps: the model, as yet without labels.
Model read_transitions(Input& input, Distributions::Reading reading);

}  // namespace ssg
