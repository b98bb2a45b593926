// Algorithm 1, the Generic Strategy Improvement Algorithm. The loop exists once; an instance is
// three choices.
#pragma once

#include <functional>
#include <string>

#include "ssg/algorithms/run.hpp"
#include "ssg/game/error.hpp"
#include "ssg/lemmas/transform.hpp"

namespace ssg {

/// What an instance knows when it picks σ'.
struct Step {
  const Game& game;              ///< G
  const MaxStrategy& sigma;      ///< σ, which is not optimal
  const Values& values;          ///< v(σ)
  const TransformedGame& fixed;  ///< G[A,σ]
};

struct Instance {
  /// Line 2: the first σ.
  MaxStrategy first;
  /// Line 4: the set A, given G and σ.
  std::function<ArcSet(const Game&, const MaxStrategy&)> arcs;
  /// Line 5: a strategy σ' of G, with σ' ≻ σ in G[A,σ].
  std::function<MaxStrategy(const Step&)> next;
};

/// An instance gave a σ' that is not ≻ σ in G[A,σ].
class IllegalStep : public Error {
 public:
  IllegalStep(const std::string& message, Vertex vertex) : Error(message), vertex_(vertex) {}
  /// Where the step fails. If σ' = σ, a vertex that could have been switched.
  [[nodiscard]] Vertex vertex() const { return vertex_; }

 private:
  Vertex vertex_;
};

/// Theorem 22: ends with optimal strategies, whether the game is stopping or not. Each step is
/// checked, so an instance that breaks line 5 ends in an `IllegalStep`, not in a wrong answer.
Run gsia(const Game& game, const Instance& instance, const Observer& observer = {});

/// For `Instance::arcs`: the same A at every step.
std::function<ArcSet(const Game&, const MaxStrategy&)> always(ArcSet arcs);

}  // namespace ssg
