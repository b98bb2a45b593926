// PRISM's `.tra` files, for an SMG, an MDP or a DTMC, as a checked table of rows.
// Installed only for old programs: new ones have no need of it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "ssg/formats/input.hpp"
#include "ssg/game/names.hpp"
#include "ssg/game/rational.hpp"

namespace ssg {

struct PrismTransitions {
  struct Row {
    Vertex state;
    std::uint32_t player;  ///< from 0; always 0 in an MDP or a DTMC
    std::uint32_t choice;  ///< always 0 in a DTMC
    Vertex target;
    std::uint32_t number;  ///< an index in `numbers`
    std::uint32_t action;  ///< an index in `actions`, or `no_vertex`
    std::size_t line;
  };
  struct Number {
    Rational written;
    Rational meant;
  };

  std::size_t states = 0;
  std::size_t players = 1;
  bool is_chain = false;
  /// By state, then by choice. The choices of a state are numbered from 0 without a gap.
  std::vector<Row> rows;
  std::vector<Number> numbers;
  Names actions;
};

PrismTransitions read_prism_transitions(Input& input);

}  // namespace ssg
