#include "ssg/fast/linear/regions.hpp"

#include <cmath>
#include <numeric>

namespace ssg::fast {
namespace {

/// A region does not grow along an arc that is this much less likely than another of its row.
constexpr double weak_arc = 0.02;

/// More regions than this are kept only if their system is narrow.
constexpr std::size_t most_dense_regions = 1000;

Graph strong_arcs(const System<double>& system) {
  Graph strong;
  strong.reserve(system.size(), system.weight.size());
  for (Vertex i = 0; i < system.size(); ++i) {
    const double least = weak_arc * std::ranges::max(system.weights(i));
    const double* weight = system.weights(i).data();
    for (const Vertex j : system.columns[i]) {
      if (*weight++ >= least) strong.push(j);
    }
    strong.close();
  }
  return strong;
}

/// Grows regions backwards along the strong arcs, all at once, from seeds that are spread evenly.
/// Whatever reaches no seed so then gets a seed of its own, downstream first.
std::vector<Vertex> grow_regions(const System<double>& system, std::size_t seeds) {
  const Graph strong = strong_arcs(system);
  const Graph before = strong.reversed();
  std::vector<Vertex> region(system.size(), no_vertex);
  std::vector<Vertex> queue;
  Vertex count = 0;
  const auto sow = [&](Vertex seed) {
    region[seed] = count++;
    queue.push_back(seed);
  };
  const auto grow = [&] {
    for (std::size_t next = 0; next < queue.size();) {
      const Vertex j = queue[next++];
      for (const Vertex i : before[j]) {
        if (region[i] != no_vertex) continue;
        region[i] = region[j];
        queue.push_back(i);
      }
    }
    queue.clear();
  };
  for (std::size_t k = 0; k < seeds; ++k) sow(k * system.size() / seeds);
  grow();
  for (const Vertex i : postorder(strong)) {
    if (region[i] != no_vertex) continue;
    sow(i);
    grow();
  }
  return region;
}

}  // namespace

std::optional<Regions> Regions::of(const System<double>& system, const Tracker& tracker) {
  // Even a dense coarse system of this size costs no more than a few steps of iteration.
  const auto seeds = static_cast<std::size_t>(2 * std::cbrt(system.weight.size()));
  std::vector<Vertex> region = grow_regions(system, std::min<std::size_t>(seeds, system.size()));
  Graph region_of;
  for (const Vertex r : region) region_of.add({&r, 1});
  const Graph members = region_of.transposed(std::ranges::max(region) + 1);
  System<double> coarse;
  for (Vertex r = 0; r < members.size(); ++r) {
    double& leak = coarse.leak.emplace_back(0);
    for (const Vertex i : members[r]) {
      leak += system.leak[i];
      const double* weight = system.weights(i).data();
      for (const Vertex j : system.columns[i]) {
        const double w = *weight++;
        if (region[j] == r) continue;
        coarse.columns.push(region[j]);
        coarse.weight.push_back(w);
      }
    }
    coarse.columns.close();
  }
  std::vector<Vertex> order(members.size());
  std::iota(order.begin(), order.end(), 0);
  auto elimination = Elimination<Operators<double>>::of(coarse, std::move(order), {}, tracker,
                                                        members.size() > most_dense_regions);
  if (!elimination) return std::nullopt;
  return Regions(std::move(region), members.size(), std::move(*elimination));
}

void Regions::solve(const double* constant, double* x) const {
  std::vector<double> sums(count_);
  for (std::size_t i = 0; i < region_.size(); ++i) sums[region_[i]] += constant[i];
  const std::vector<double> coarse = coarse_.solve(sums);
  for (std::size_t i = 0; i < region_.size(); ++i) x[i] = coarse[region_[i]];
}

}  // namespace ssg::fast
