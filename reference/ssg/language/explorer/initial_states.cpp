// There are far too many valuations to try each. So a box of them is halved again and again, and
// is dropped as soon as interval arithmetic shows that the condition is false all over it.
#include "ssg/language/explorer/initial_states.hpp"

#include <fmt/format.h>

#include <numeric>

#include "ssg/game/text.hpp"

namespace ssg::language {
namespace {

bool is_single(Range range) { return range.low == range.high; }

Range range_of_truth(bool must_hold, bool may_hold) {
  return {must_hold ? 1 : 0, may_hold ? 1 : 0};
}

/// A range for each slot.
class Box {
 public:
  explicit Box(Evaluator& evaluator) : evaluator_(evaluator) {
    for (const std::int64_t value : evaluator.slots) ranges_.push_back({value, value});
  }

  [[nodiscard]] Range operator[](std::size_t slot) const { return ranges_[slot]; }
  void set(std::size_t slot, Range range) {
    ranges_[slot] = range;
    evaluator_.slots[slot] = range.low;
  }

  /// Holds each value that `e`, which is no `Real`, takes in the box.
  Range values_of(const Expression& e) {
    if (e.op == Op::Variable) return ranges_[e.slot];
    if (e.op == Op::InRange) {
      const Range x = ranges_[e.slot];
      return range_of_truth(e.range.low <= x.low && x.high <= e.range.high,
                            e.range.low <= x.high && x.low <= e.range.high);
    }
    const auto is_real = [](const Expr& operand) { return operand->type == Type::Real; };
    const bool has_rule = e.op == Op::Not || e.op == Op::And || e.op == Op::Or || e.op == Op::Add ||
                          e.op == Op::Equal || e.op == Op::Less || e.op == Op::AtMost;
    if (has_rule && std::ranges::none_of(e.operands, is_real)) {
      Range result = values_of(*e.operands[0]);
      for (const Expr& next : std::span(e.operands).subspan(1)) {
        result = joined(e.op, result, values_of(*next));
      }
      return e.op == Op::Not ? Range{1 - result.high, 1 - result.low} : result;
    }
    if (const Expr value = is_fixed(e) ? evaluator_.constant_for(e) : nullptr) {
      return {value->whole, value->whole};
    }
    return e.type == Type::Truth ? Range{0, 1} : Range{};
  }

 private:
  static Range joined(Op op, Range a, Range b) {
    switch (op) {
      case Op::And:
        return {std::min(a.low, b.low), std::min(a.high, b.high)};
      case Op::Or:
        return {std::max(a.low, b.low), std::max(a.high, b.high)};
      case Op::Less:
        return range_of_truth(a.high < b.low, a.low < b.high);
      case Op::AtMost:
        return range_of_truth(a.high <= b.low, a.low <= b.high);
      case Op::Equal:
        return range_of_truth(a.high <= b.low && b.high <= a.low,
                              a.low <= b.high && b.low <= a.high);
      default:
        break;
    }
    Range sum;
    const bool overflows = __builtin_add_overflow(a.low, b.low, &sum.low) ||
                           __builtin_add_overflow(a.high, b.high, &sum.high);
    return overflows ? Range{} : sum;
  }

  [[nodiscard]] bool is_fixed(const Expression& e) const {
    if (e.op == Op::Call) return std::ranges::all_of(ranges_, is_single);
    if (e.op == Op::Variable || e.op == Op::InRange) return is_single(ranges_[e.slot]);
    return std::ranges::all_of(e.operands, [&](const Expr& part) { return is_fixed(*part); });
  }

  Evaluator& evaluator_;
  std::vector<Range> ranges_;
};

/// A variable without a bound must get one from the condition.
void refuse_if_unbounded(const Program& program, std::size_t slot, Box& box) {
  const Range range = box[slot];
  // Far from the ends of 64 bits, so that no sum overflows.
  for (const std::int64_t far : {Range().low / 1024, Range().high / 1024}) {
    if (far < 0 ? range.low != Range().low : range.high != Range().high) continue;
    box.set(slot, {far, far});
    if (box.values_of(*program.initial_condition).high == 0) continue;
    const Variable& variable = program.variables[slot];
    throw SourceError(
        variable.line,
        fmt::format("{0} may have infinitely many initial values; give it a range, or "
                    "state its bounds in the initial condition",
                    printable(variable.name)));
  }
  box.set(slot, range);
}

void add_if_initial(const Program& program, const Layout& layout, Evaluator& evaluator,
                    StateSet& states) {
  std::vector<Word> state(layout.width());
  for (const std::size_t slot : program.initial_order) {
    layout[slot].set(state.data(), evaluator.slots[slot]);
  }
  try {
    if (evaluator.whole(*program.initial_condition) == 0) return;
  } catch (const SourceError& error) {
    layout.blame(error, state.data(), evaluator);
  }
  states.insert(state.data());
}

}  // namespace

void add_initial_states(const Program& program, const Layout& layout, Evaluator& evaluator,
                        StateSet& states, const std::function<void()>& tick) {
  std::vector<std::size_t> free = program.initial_order;
  std::erase_if(free, [&](std::size_t slot) { return program.variables[slot].initial != nullptr; });
  Box box(evaluator);
  const auto open_below = [&](std::size_t end) {
    for (const std::size_t slot : std::span(free).first(end)) box.set(slot, layout[slot].range);
  };
  open_below(free.size());
  for (const std::size_t slot : free) refuse_if_unbounded(program, slot, box);
  struct Half {
    std::size_t place;
    Range range;
  };
  std::vector<Half> waiting;
  // The variables from `end` on have one value each.
  for (std::size_t end = free.size();; tick()) {
    while (end > 0 && is_single(box[free[end - 1]])) --end;
    if (end == 0) {
      add_if_initial(program, layout, evaluator, states);
    } else if (box.values_of(*program.initial_condition).high == 1) {
      const Range range = box[free[end - 1]];
      const std::int64_t middle = std::midpoint(range.low, range.high);
      waiting.push_back({end - 1, {middle + 1, range.high}});
      box.set(free[end - 1], {range.low, middle});
      continue;
    }
    if (waiting.empty()) return;
    const auto [place, range] = waiting.back();
    waiting.pop_back();
    open_below(place);
    box.set(free[place], range);
    end = place + 1;
  }
}

}  // namespace ssg::language
