// Where each variable lies in a packed state, and which values it may take.
#pragma once

#include "ssg/language/explorer/state_set.hpp"
#include "ssg/language/expressions/evaluator.hpp"
#include "ssg/language/program.hpp"

namespace ssg::language {

struct Field {
  Range range;
  std::size_t word = 0;
  unsigned shift = 0;
  /// Its bits, before the shift. A transient variable has none.
  Word mask = 0;

  [[nodiscard]] std::int64_t get(const Word* state) const {
    return static_cast<std::int64_t>(static_cast<Word>(range.low) + (state[word] >> shift & mask));
  }
  void set(Word* state, std::int64_t value) const {
    const Word bits = (static_cast<Word>(value) - static_cast<Word>(range.low)) & mask;
    state[word] = (state[word] & ~(mask << shift)) | bits << shift;
  }
};

class Layout {
 public:
  /// Also gives the evaluator its slots, with the initial values where there are any.
  Layout(const Program& program, Evaluator& evaluator);

  /// In words.
  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] const Field& operator[](std::size_t slot) const { return fields_[slot]; }

  void unpack(const Word* state, std::vector<std::int64_t>& slots) const {
    for (const std::size_t slot : stored_) slots[slot] = fields_[slot].get(state);
  }
  /// Throws unless the variable may take this value.
  void check_value(std::size_t slot, std::int64_t value, std::size_t line) const {
    if (!fields_[slot].range.contains(value)) refuse_value(slot, value, line);
  }
  /// Throws `error` again, with the state in which it arose.
  void blame(const SourceError& error, const Word* state, const Evaluator& evaluator) const;

 private:
  [[noreturn]] void refuse_value(std::size_t slot, std::int64_t value, std::size_t line) const;

  const std::vector<Variable>& variables_;
  std::vector<Field> fields_;
  std::vector<std::size_t> stored_;
  std::size_t width_ = 1;
};

}  // namespace ssg::language
