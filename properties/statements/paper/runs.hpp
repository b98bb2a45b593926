// Runs of GSIA, kept whole so that a property can look at each step, and instances that use all the
// freedom that Algorithm 1 leaves.
#pragma once

#include <vector>

#include "properties/runner/property.hpp"
#include "ssg/algorithms/catalogue.hpp"

namespace ssg::properties {

struct Trace {
  /// The first σ, each later one, and so last the answer.
  std::vector<Solution> steps;

  [[nodiscard]] std::size_t iterations() const { return steps.size() - 1; }
};

/// A strategy that comes back fails the case, so that a faulty loop does not hang.
Trace trace_of(const Game& game, const Instance& instance);

/// The same, with `first` for the instance's own first σ.
Trace trace_of(const Game& game, Instance instance, const MaxStrategy& first);

/// From the scenario's σ and A, and then with a new A at each step. Brute force lists every σ' ≻ σ
/// in G[A,σ], and the instance takes any; in one run of three, always one that gains least.
Instance any_gsia(const Scenario& scenario);

/// From the scenario's σ, and always with its A. It takes any σ' ≻ σ that is optimal in G[A,σ].
Instance any_opt_gsia(const Scenario& scenario);

/// Calls `check` with each algorithm of the catalogue that is an instance of GSIA. It logs each
/// name, so the last one in the log of a failure is at fault.
void for_each_instance(const Scenario& scenario,
                       const std::function<void(const Algorithm&, const Instance&)>& check);

/// Theorem 30's min((r+k)·q^r, (r+k)!), worked out apart from the reference.
Integer theorem_30_bound(const Game& game, const ArcSet& arcs);

}  // namespace ssg::properties
