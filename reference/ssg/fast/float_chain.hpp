// The values of an arena under its current moves, in floating point.
#pragma once

#include "ssg/fast/chain.hpp"
#include "ssg/fast/elimination.hpp"
#include "ssg/fast/floats.hpp"
#include "ssg/fast/levels.hpp"
#include "ssg/fast/pivot_order.hpp"

namespace ssg::fast {

/// `Rough` only nudges the values of a large system, which is enough while many moves are wrong.
enum class Effort { Rough, Full };

/// What a random vertex is worth if the vertices `next` are worth their values.
template <typename Real>
Real float_average(const Arena<Real>& arena, Vertex x, std::span<const Vertex> next) {
  Real sum = arena.bonus;
  const Real* probability = arena.probabilities(x).data();
  for (const Vertex y : next) sum += *probability++ * arena.value[y];
  return sum;
}

/// At most so many Gauss–Seidel sweeps from `x`. Returns whether they came to rest.
template <typename Real>
bool iterate(const System<Real>& system, std::vector<Real>& x, std::size_t sweeps,
             const Tracker& tracker) {
  const Real slack = 1 + Float<Real>::noise(3);
  std::vector<Real> scale;
  for (Vertex i = 0; i < system.size(); ++i) {
    const Real diagonal = system.diagonal(i);
    if (diagonal == 0) return false;
    scale.push_back(1 / diagonal);
  }
  for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
    bool moved = false;
    const Real* weight = system.weight.data();
    for (Vertex i = 0; i < system.size(); ++i) {
      Real sum = system.constant[i];
      for (const Vertex j : system.columns[i]) sum += *weight++ * x[j];
      sum = sum * scale[i];
      moved = moved || x[i] * slack < sum || sum * slack < x[i];
      x[i] = std::move(sum);
    }
    if (!moved) return true;
    tracker.report("iterating");
  }
  return false;
}

/// Elimination is quick on narrow systems, and iteration on tangled ones, where elimination fills
/// in. So they take turns, with a growing budget. Returns false if the numbers ran out of range.
template <typename Real>
bool solve_in_floats(const System<Real>& system, std::vector<Real>& x, Effort effort,
                     const Tracker& tracker) {
  if (effort == Effort::Rough && system.size() > 100) {
    iterate(system, x, 25, tracker);
    return true;
  }
  std::optional<std::vector<Vertex>> order;
  for (std::size_t budget = 10;; budget *= 4) {
    order = pivot_order(system.columns, 10'000 + budget * system.weight.size());
    if (order) break;
    if (iterate(system, x, 30 * budget, tracker)) return true;
  }
  const auto elimination = Elimination<Operators<Real>>::of(system, std::move(*order), {}, tracker);
  if (elimination) x = elimination->solve(system.constant);
  return elimination.has_value();
}

/// Needs moves under which every play ends. Returns false if the numbers ran out of range.
template <typename Real>
bool evaluate_in_floats(Arena<Real>& arena, Effort effort, const Tracker& tracker) {
  Chain<Real> chain(arena);
  const VertexLists parts = components(chain.steps());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const std::span<const Vertex> part = parts[i];
    if (arena.kind[part[0]] != Kind::Random) continue;
    if (!is_cyclic(chain.steps(), part)) {
      arena.value[part[0]] = float_average(arena, part[0], chain.steps()[part[0]]);
      continue;
    }
    std::vector<Real> x;
    for (const Vertex y : part) x.push_back(arena.value[y]);
    if (!solve_in_floats(chain.system(part), x, effort, tracker)) return false;
    for (std::size_t j = 0; j < part.size(); ++j) arena.value[part[j]] = std::move(x[j]);
  }
  chain.copy_to_players();
  return true;
}

}  // namespace ssg::fast
