// Sections 5.1, 5.2 and 6.2: the instances of Opt-GSIA that fix arcs out of random vertices.
#pragma once

#include <cstdint>

#include "ssg/algorithms/gsia.hpp"

namespace ssg {

/// A = R, and σ' is an f-strategy for the order of v(σ).
Instance gimbert_horn(const Game& game);

/// The most orders that `dai_ge` draws. Dai and Ge's count passes it at r = 6.
constexpr std::size_t dai_ge_cap = 100;

/// Dai and Ge's √(r!)·log₂(r!), in whole numbers, at least 1 and at most `dai_ge_cap`.
std::size_t dai_ge_sample_size(const Game& game);

/// Gimbert–Horn from the best f-strategy of a sample of random orders. Value vectors need not be
/// comparable, so the best is the one whose values have the largest sum.
Instance dai_ge(const Game& game, std::uint64_t seed);

/// The likeliest arc out of each random vertex. With these in A, a play of G[A,σ] ends with
/// probability at least 1/degree at each random vertex.
ArcSet likeliest_arcs(const Game& game);

/// Opt-GSIA with A ⊆ R. Value iteration solves G[A,σ], quickly if A holds `likeliest_arcs`.
Instance generalised_gimbert_horn(const Game& game, ArcSet arcs);

}  // namespace ssg
