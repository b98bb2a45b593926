#include "ssg/language/explorer/layout.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>

#include "ssg/game/text.hpp"

namespace ssg::language {
namespace {

std::string range_text(Range range) {
  return fmt::format("[{}..{}]", range.low == Range().low ? "" : fmt::to_string(range.low),
                     range.high == Range().high ? "" : fmt::to_string(range.high));
}

Range range_of(const Variable& variable, Evaluator& evaluator) {
  if (variable.type == Type::Truth) return {0, 1};
  Range range;
  if (variable.low) range.low = evaluator.whole(*variable.low);
  if (variable.high) range.high = evaluator.whole(*variable.high);
  if (range.low <= range.high) return range;
  throw SourceError(variable.line, fmt::format("the range {} of {} is empty", range_text(range),
                                               printable(variable.name)));
}

}  // namespace

Layout::Layout(const Program& program, Evaluator& evaluator) : variables_(program.variables) {
  unsigned used = 0;
  for (const Variable& variable : variables_) {
    const std::size_t slot = fields_.size();
    Field& field = fields_.emplace_back(Field{range_of(variable, evaluator)});
    evaluator.slots.push_back(variable.initial ? evaluator.code(*variable.initial)
                                               : field.range.low);
    check_value(slot, evaluator.slots[slot], variable.line);
    if (variable.is_transient) continue;
    stored_.push_back(slot);
    const unsigned bits =
        std::bit_width(static_cast<Word>(field.range.high) - static_cast<Word>(field.range.low));
    if (bits == 0) continue;
    if (used + bits > 64) {
      ++width_;
      used = 0;
    }
    field = {field.range, width_ - 1, used, ~Word{0} >> (64 - bits)};
    used += bits;
  }
}

void Layout::refuse_value(std::size_t slot, std::int64_t value, std::size_t line) const {
  throw SourceError(
      line, fmt::format("{} is given the value {}, which is out of its range {}",
                        printable(variables_[slot].name), value, range_text(fields_[slot].range)));
}

void Layout::blame(const SourceError& error, const Word* state, const Evaluator& evaluator) const {
  std::vector<std::string> values;
  for (const std::size_t slot : stored_) {
    const Variable& variable = variables_[slot];
    values.push_back(variable.name + '=' +
                     evaluator.text_of(fields_[slot].get(state), variable.type));
  }
  const std::string text = fmt::to_string(fmt::join(values, ","));
  error.throw_with(fmt::format(", in the state ({})", printable(text, 2000)));
}

}  // namespace ssg::language
