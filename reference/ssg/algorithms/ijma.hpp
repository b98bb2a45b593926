// Section 5.2: Ibsen-Jensen and Miltersen's value iteration, and its hybrid with Opt-GSIA. These
// are not instances of GSIA: they improve a vector, from below, and it may never reach v*.
//
// Theorem 23 still lets them end in exact values. Round each entry of the vector up to the nearest
// fraction whose denominator is at most q^r. Each entry of v* is such a fraction, so the result is
// still at most v*. If it solves the game's equations, it is v*, which is their least solution.
#pragma once

#include "ssg/algorithms/run.hpp"

namespace ssg {

/// v_0: 0 at the random vertices, and the values of the deterministic game at the others.
Values ijma_start(const Game& game);

/// From v_i to v_{i+1}: averages at the random vertices, then solves the deterministic game.
Values ijma_step(const Game& game, const Values& v);

/// IJMA. The vector starts at 0. An iteration solves one deterministic game, and then averages at
/// the random vertices. The run ends as soon as the vector determines v*.
///
/// An observer sees the vector, and a σ that is worth at least as much. That v(σ) is worked out for
/// the observer alone: the run does not use it.
Run run_ijma(const Game& game, const Observer& observer = {});

/// The paper's r·n^(ω−1) with ω = 2, and at least 1.
std::size_t ijma_hybrid_period(const Game& game);

/// As `run_ijma`, but every `period` iterations the vector becomes v(σ), in place of the averages.
/// With 0, it never does.
Run run_ijma_hybrid(const Game& game, std::size_t period, const Observer& observer = {});

// The rest is kept for old programs. These two take the steps of `ijma_step`, but they compute v(σ)
// on the way, and stop as soon as σ is optimal. That is much sooner than IJMA ends, so their counts
// of iterations are not the paper's, and Theorem 31 is not about them.

Run ijma(const Game& game, const Observer& observer = {});
Run ijma_hybrid(const Game& game, std::size_t period, const Observer& observer = {});

}  // namespace ssg
