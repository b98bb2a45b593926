// Vertices, sets of vertices and arcs.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <limits>
#include <set>
#include <span>
#include <vector>

namespace ssg {

/// The vertices of a game are numbered from 0, in the order in which they were declared.
using Vertex = std::uint32_t;

constexpr Vertex no_vertex = std::numeric_limits<Vertex>::max();

enum class Kind : std::uint8_t { Max, Min, Random, Sink };

struct Arc {
  Vertex from;
  Vertex to;
  friend bool operator==(const Arc&, const Arc&) = default;
  friend bool operator<(const Arc& a, const Arc& b) {
    return a.from != b.from ? a.from < b.from : a.to < b.to;
  }
};

using ArcSet = std::set<Arc>;

/// A subset of the vertices 0 to `universe` − 1.
class VertexSet {
 public:
  explicit VertexSet(std::size_t universe, std::span<const Vertex> members = {}) : has_(universe) {
    for (const Vertex x : members) insert(x);
  }

  [[nodiscard]] bool contains(Vertex x) const { return has_[x]; }
  void insert(Vertex x) { has_[x] = true; }
  void erase(Vertex x) { has_[x] = false; }

  [[nodiscard]] std::size_t size() const { return std::count(has_.begin(), has_.end(), true); }
  [[nodiscard]] bool empty() const { return size() == 0; }

  /// In increasing order.
  [[nodiscard]] std::vector<Vertex> members() const {
    std::vector<Vertex> result;
    for (Vertex x = 0; x < has_.size(); ++x) {
      if (has_[x]) result.push_back(x);
    }
    return result;
  }

  [[nodiscard]] VertexSet complement() const {
    VertexSet result = *this;
    result.has_.flip();
    return result;
  }

  [[nodiscard]] bool is_subset_of(const VertexSet& other) const {
    return std::ranges::all_of(members(), [&](Vertex x) { return other.contains(x); });
  }

  friend bool operator==(const VertexSet&, const VertexSet&) = default;

 private:
  std::vector<bool> has_;
};

}  // namespace ssg
