#include "ssg/fast/graph/almost_sure.hpp"

#include <utility>

#include "ssg/rewards/rewards.hpp"

namespace ssg::fast {

AlmostSure::AlmostSure(const Graph& graph, const Graph& predecessors, std::span<const Kind> kinds,
                       std::vector<Vertex>& move)
    : graph_(graph),
      predecessors_(predecessors),
      kinds_(kinds),
      move_(move),
      role_(graph.size(), Role::Lost),
      lives_(graph.size()),
      awaited_(graph.size()) {}

std::vector<Vertex> AlmostSure::winners(const Task& task) {
  const auto is_lost = [&](Vertex y) { return role_[y] == Role::Lost; };
  for (const Vertex x : task.set) role_[x] = task.is_seed(x) ? Role::Seed : Role::Other;
  std::vector<Vertex> driven_out;
  for (const Vertex x : task.set) {
    const std::uint32_t lost = std::ranges::count_if(graph_[x], is_lost);
    lives_[x] = kinds_[x] == task.player ? graph_[x].size() - lost : lost == 0 ? 1 : 0;
    if (lives_[x] > 0) continue;
    move_[x] = *std::ranges::find_if(graph_[x], is_lost);
    driven_out.push_back(x);
  }
  drop(std::move(driven_out), false, task);
  unsure_.clear();
  for (const Vertex x : task.set) {
    if (role_[x] == Role::Other) unsure_.push_back(x);
  }
  for (std::size_t round = 0; !unsure_.empty() && round < task.most_rounds; ++round) {
    doubt_all_that_rest_on_unsure(task.player);
    confirm_unsure(task.player);
    drop(std::exchange(unsure_, {}), true, task);
  }
  std::vector<Vertex> result;
  for (const Vertex x : task.set) {
    if (!unsure_.empty() || is_lost(x)) continue;
    if (role_[x] == Role::Seed) move_[x] = *std::ranges::find_if_not(graph_[x], is_lost);
    result.push_back(x);
  }
  for (const Vertex x : task.set) role_[x] = Role::Lost;
  return result;
}

/// Also drops what can be driven to them. A vertex that stays, but loses its way, becomes unsure.
void AlmostSure::drop(std::vector<Vertex> queue, bool together, const Task& task) {
  const std::size_t first = together ? queue.size() : 0;
  for (const Vertex x : queue) role_[x] = Role::Lost;
  for (std::size_t next = 0; next < queue.size();) {
    const Vertex y = queue[next++];
    for (const Vertex x : predecessors_[y]) {
      if (!is_in_set(x)) continue;
      if (--lives_[x] == 0) {
        role_[x] = Role::Lost;
        move_[x] = y;
        queue.push_back(x);
      } else if (move_[x] == y) {
        unsure_.push_back(x);
      }
    }
  }
  std::erase_if(unsure_, [&](Vertex x) { return role_[x] != Role::Other; });
  if (!task.on_drop) return;
  task.on_drop(std::span(queue).first(first));
  for (const Vertex& x : std::span(queue).subspan(first)) task.on_drop({&x, 1});
}

void AlmostSure::doubt_all_that_rest_on_unsure(Kind player) {
  std::erase_if(unsure_, [&](Vertex x) { return std::exchange(awaited_[x], 1) > 0; });
  for (std::size_t next = 0; next < unsure_.size();) {
    const Vertex y = unsure_[next++];
    for (const Vertex x : predecessors_[y]) {
      if (role_[x] != Role::Other || awaited_[x] > 0) continue;
      if (kinds_[x] != opponent_of(player) && move_[x] != y) continue;
      awaited_[x] = 1;
      unsure_.push_back(x);
    }
  }
}

/// Leaves unsure those that cannot reach a seed. The other player's stay among them.
void AlmostSure::confirm_unsure(Kind player) {
  const auto is_unsure = [&](Vertex y) { return awaited_[y] > 0; };
  const auto is_sure = [&](Vertex y) { return !is_unsure(y) && role_[y] != Role::Lost; };
  std::vector<Vertex> queue;
  for (const Vertex x : unsure_) {
    if (kinds_[x] == opponent_of(player)) {
      const std::uint32_t count = std::ranges::count_if(graph_[x], is_unsure);
      awaited_[x] = std::max(count, 1U);
      if (count == 0) queue.push_back(x);
    } else if (const auto way = std::ranges::find_if(graph_[x], is_sure); way != graph_[x].end()) {
      move_[x] = *way;
      queue.push_back(x);
    }
  }
  for (const Vertex x : queue) awaited_[x] = 0;
  for (std::size_t next = 0; next < queue.size();) {
    const Vertex y = queue[next++];
    for (const Vertex x : predecessors_[y]) {
      if (awaited_[x] == 0 || --awaited_[x] > 0) continue;
      move_[x] = y;
      queue.push_back(x);
    }
  }
  std::erase_if(unsure_, std::not_fn(is_unsure));
  for (const Vertex x : unsure_) {
    if (kinds_[x] == opponent_of(player)) move_[x] = *std::ranges::find_if(graph_[x], is_unsure);
  }
  for (const Vertex x : unsure_) awaited_[x] = 0;
}

}  // namespace ssg::fast
