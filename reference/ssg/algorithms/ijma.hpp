// Section 5.2: Ibsen-Jensen and Miltersen's value iteration, and its hybrid with Opt-GSIA. These
// are not instances of GSIA: they improve a vector, from below, and it may never reach v*.
//
// To end in exact values, they keep a strategy beside the vector. It takes the deterministic game's
// move wherever the vector rises, and keeps its move elsewhere. So it is always worth at least the
// vector, and is optimal after finitely many iterations; the run ends when it passes Lemma 9.
#pragma once

#include "ssg/algorithms/run.hpp"

namespace ssg {

/// v_0: 0 at the random vertices, and the values of the deterministic game at the others.
Values ijma_start(const Game& game);

/// From v_i to v_{i+1}: averages at the random vertices, then solves the deterministic game.
Values ijma_step(const Game& game, const Values& v);

Run ijma(const Game& game, const Observer& observer = {});

/// The paper's r·n^(ω−1) with ω = 2, and at least 1.
std::size_t ijma_hybrid_period(const Game& game);

/// As `ijma`, but every `period` iterations the vector jumps to v(σ). With 0, it never does.
Run ijma_hybrid(const Game& game, std::size_t period, const Observer& observer = {});

}  // namespace ssg
