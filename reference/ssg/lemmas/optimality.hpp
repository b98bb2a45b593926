// Lemma 9: the optimality test. It solves nothing, and trusts nothing in what it is given.
#pragma once

#include "ssg/game/solution.hpp"

namespace ssg {

/// Lemma 9, repaired with K(σ) for K: both strategies are optimal, and the values are v*.
bool is_optimal(const Game& game, const Solution& solution);

/// Lemma 9 as printed, which accepts wrong answers (docs/errata.md). It is here to be refuted.
bool passes_printed_lemma_9(const Game& game, const MaxStrategy& sigma, const MinStrategy& tau);

/// The rule of certificates/SPECIFICATION.md extends the test to bounds. These are its two halves.
bool secures(const Game& game, const MaxStrategy& sigma, const Values& l);
bool concedes_at_most(const Game& game, const MinStrategy& tau, const Values& u);

/// The whole rule: both halves, and l ≤ u.
bool is_valid(const Game& game, const Certificate& certificate);

/// The largest u(x) − l(x).
Rational largest_gap(const Certificate& certificate);

}  // namespace ssg
