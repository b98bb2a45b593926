// Storm calls GNU's std::sort after each edge that it reads. Past 16 edges, that shuffles those of
// one action. Another library's sort would shuffle them otherwise, so this one makes the same moves
// everywhere. It is Musser's introsort: quicksort down to short runs, or heapsort if that goes
// badly, and then insertion.
#include "ssg/language/jani/edge_order.hpp"

#include <algorithm>
#include <bit>
#include <span>

namespace ssg::language::jani {
namespace {

using Edges = std::span<RankedEdge>;

/// The hole at `top` sinks to a leaf along the larger children, and `edge` then rises from there.
void fill_hole(Edges heap, std::size_t top, RankedEdge edge) {
  std::size_t hole = top;
  for (std::size_t child = 2 * hole + 1; child < heap.size(); child = 2 * hole + 1) {
    if (child + 1 < heap.size() && !(heap[child + 1] < heap[child])) ++child;
    heap[hole] = heap[child];
    hole = child;
  }
  for (; hole > top && heap[(hole - 1) / 2] < edge; hole = (hole - 1) / 2) {
    heap[hole] = heap[(hole - 1) / 2];
  }
  heap[hole] = edge;
}

void heapsort(Edges edges) {
  for (std::size_t top = edges.size() / 2; top-- > 0;) fill_hole(edges, top, edges[top]);
  for (std::size_t size = edges.size() - 1; size > 0; --size) {
    const RankedEdge last = edges[size];
    edges[size] = edges[0];
    fill_hole(edges.first(size), 0, last);
  }
}

RankedEdge& median(RankedEdge& a, RankedEdge& b, RankedEdge& c) {
  if (a < b) return b < c ? b : a < c ? c : a;
  return a < c ? a : b < c ? c : b;
}

void sort_into_runs(Edges edges, std::size_t levels_left) {
  if (edges.size() <= 16) return;
  if (levels_left == 0) return heapsort(edges);
  std::swap(edges[0], median(edges[1], edges[edges.size() / 2], edges.back()));
  std::size_t left = 0;
  for (std::size_t right = edges.size();; std::swap(edges[left], edges[right])) {
    while (edges[++left] < edges[0]) continue;
    while (edges[0] < edges[--right]) continue;
    if (left >= right) break;
  }
  sort_into_runs(edges.first(left), levels_left - 1);
  sort_into_runs(edges.subspan(left), levels_left - 1);
}

}  // namespace

void add_edge(std::vector<RankedEdge>& edges, RankedEdge edge) {
  edges.push_back(edge);
  sort_into_runs(edges, 2 * std::bit_width(edges.size() / 2));
  for (std::size_t next = 1; next < edges.size(); ++next) {
    for (std::size_t i = next; i > 0 && edges[i] < edges[i - 1]; --i)
      std::swap(edges[i], edges[i - 1]);
  }
}

}  // namespace ssg::language::jani
