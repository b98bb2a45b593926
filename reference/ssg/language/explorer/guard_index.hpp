// Finds the few commands of a module that may be enabled in a state, without trying each guard.
//
// Most guards hold some variables to ranges, as in `s=3 & x<N`. A decision tree asks for one
// variable at each node, and keeps the commands whose range holds its value. It grows only where
// states are met.
#pragma once

#include <map>

#include "ssg/language/program.hpp"

namespace ssg::language {

class GuardIndex {
 public:
  explicit GuardIndex(const std::vector<Command>& commands);

  /// Indices of commands, in order. The guard of each other one is false.
  const std::vector<std::uint32_t>& candidates(const std::vector<std::int64_t>& slots) {
    Node* node = &root_;
    while (true) {
      if (!node->is_visited) split(*node);
      if (node->children.empty()) return node->commands;
      node = &node->children[node->cuts.segment_of(slots[node->slot])];
    }
  }

 private:
  /// For some slots, the range outside which a guard is false.
  using Demands = std::map<std::size_t, Range>;

  /// The values at which a new segment starts, in order.
  struct Cuts {
    std::vector<std::int64_t> values;

    [[nodiscard]] std::size_t segment_of(std::int64_t value) const;
  };
  struct Node {
    bool is_visited = false;
    std::size_t slot = 0;
    Cuts cuts{};
    std::vector<Node> children{};
    std::vector<std::uint32_t> commands{};
    /// The slots of the nodes above it.
    std::vector<std::size_t> asked{};
  };

  static Demands demands_of(const Expression& guard);
  void split(Node& node);

  std::vector<Demands> demands_;
  Node root_;
  /// How many more entries the lists of the nodes may take.
  std::size_t room_;
};

}  // namespace ssg::language
