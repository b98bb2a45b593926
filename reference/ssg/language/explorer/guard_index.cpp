#include "ssg/language/explorer/guard_index.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace ssg::language {

GuardIndex::GuardIndex(const std::vector<Command>& commands)
    : room_(100'000 + 100 * commands.size()) {
  for (const Command& command : commands) {
    root_.commands.push_back(demands_.size());
    demands_.push_back(demands_of(*command.guard));
  }
}

std::size_t GuardIndex::Cuts::segment_of(std::int64_t value) const {
  if (value < values.front()) return 0;
  if (value >= values.back()) return values.size();
  // The cuts are often consecutive numbers.
  const std::size_t offset = static_cast<std::uint64_t>(value) - values.front();
  if (offset < values.size() && values[offset] == value) return offset + 1;
  return std::ranges::upper_bound(values, value) - values.begin();
}

GuardIndex::Demands GuardIndex::demands_of(const Expression& guard) {
  if (guard.op == Op::InRange) return {{guard.slot, guard.range}};
  if (guard.op == Op::Variable) return {{guard.slot, {1, 1}}};
  if (guard.op != Op::And && guard.op != Op::Or) return {};
  Demands all = demands_of(*guard.operands[0]);
  for (const Expr& operand : std::span(guard.operands).subspan(1)) {
    const Demands next = demands_of(*operand);
    if (guard.op == Op::And) {
      for (const auto& [slot, range] : next) {
        all[slot] = {std::max(all[slot].low, range.low), std::min(all[slot].high, range.high)};
      }
      continue;
    }
    std::erase_if(all, [&](const auto& demand) { return !next.contains(demand.first); });
    for (auto& [slot, range] : all) {
      range = {std::min(range.low, next.at(slot).low), std::max(range.high, next.at(slot).high)};
    }
  }
  return all;
}

/// Asks for the variable that leaves the fewest commands, on average over its segments.
void GuardIndex::split(Node& node) {
  constexpr std::size_t few = 2;
  constexpr std::size_t deepest = 32;
  node.is_visited = true;
  const std::size_t count = node.commands.size();
  if (count <= few || node.asked.size() == deepest) return;
  std::map<std::size_t, std::vector<Range>> ranges;
  for (const std::uint32_t command : node.commands) {
    for (const auto& [slot, range] : demands_[command]) ranges[slot].push_back(range);
  }
  std::size_t least_entries = 0;
  for (const auto& [slot, demanded] : ranges) {
    if (std::ranges::count(node.asked, slot) > 0) continue;
    Cuts cuts;
    for (const Range range : demanded) {
      if (range.low != Range().low) cuts.values.push_back(range.low);
      if (range.high != Range().high) cuts.values.push_back(range.high + 1);
    }
    std::ranges::sort(cuts.values);
    cuts.values.erase(std::ranges::unique(cuts.values).begin(), cuts.values.end());
    if (cuts.values.empty()) continue;
    const std::size_t segments = cuts.values.size() + 1;
    std::size_t entries = (count - demanded.size()) * segments;
    for (const Range range : demanded) {
      if (range.low > range.high) continue;
      entries += cuts.segment_of(range.high) - cuts.segment_of(range.low) + 1;
    }
    const bool is_best = node.cuts.values.empty() ||
                         entries * (node.cuts.values.size() + 1) < least_entries * segments;
    if (!is_best || entries + segments > room_ || entries + segments > count * segments) continue;
    least_entries = entries;
    node.slot = slot;
    node.cuts = std::move(cuts);
  }
  if (node.cuts.values.empty()) return;
  node.asked.push_back(node.slot);
  node.children.assign(node.cuts.values.size() + 1, {.asked = std::move(node.asked)});
  room_ -= least_entries + node.children.size();
  for (const std::uint32_t command : std::exchange(node.commands, {})) {
    const auto demand = demands_[command].find(node.slot);
    const Range range = demand == demands_[command].end() ? Range() : demand->second;
    const std::size_t last = node.cuts.segment_of(range.high);
    for (std::size_t i = node.cuts.segment_of(range.low); i <= last; ++i) {
      node.children[i].commands.push_back(command);
    }
  }
}

}  // namespace ssg::language
