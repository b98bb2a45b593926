#include "ssg/language/explorer/chances.hpp"

#include <fmt/format.h>

#include "ssg/game/number_text.hpp"
#include "ssg/model/file_error.hpp"

namespace ssg::language {

Chances::Chances(const Layout& layout, Evaluator& evaluator, bool as_written)
    : layout_(layout),
      evaluator_(evaluator),
      as_written_(as_written),
      keys_(layout.width() + 1),
      key_(layout.width() + 1) {
  intern(0);
  intern(1);
}

Chance Chances::intern(const Rational& number) {
  const auto [entry, is_new] = codes_.try_emplace(number, numbers_.size());
  if (is_new) numbers_.push_back(number);
  return entry->second;
}

Chances::Memory Chances::memory_for(const Command& command) {
  Memory memory{commands_++};
  for (const Outcome& outcome : command.outcomes) {
    for (const std::size_t slot : slots_read(*outcome.probability, evaluator_.slots.size())) {
      const Field& field = layout_[slot];
      memory.mask.resize(layout_.width());
      memory.mask[field.word] |= field.mask << field.shift;
    }
  }
  return memory;
}

std::size_t Chances::look_up(const Command& command, Memory& memory, const Word* state) {
  if (!memory.mask.empty()) {
    for (std::size_t i = 0; i < layout_.width(); ++i) key_[i] = state[i] & memory.mask[i];
    key_.back() = memory.id;
    if (const Vertex known = keys_.insert(key_.data()); known < starts_.size()) {
      return starts_[known];
    }
  }
  const std::size_t start = distributions_.size();
  for (const Rational& number : evaluate(command)) distributions_.push_back(intern(number));
  if (memory.mask.empty()) {
    memory.constant = start;
  } else {
    starts_.push_back(start);
  }
  return start;
}

std::vector<Rational> Chances::evaluate(const Command& command) {
  const auto refuse = [&](const std::string& cause) { throw SourceError(command.line, cause); };
  std::vector<Rational> numbers;
  std::optional<std::size_t> largest_irrational;
  for (const Outcome& outcome : command.outcomes) {
    Real p = evaluator_.real(*outcome.probability);
    if (p.is_rounded) {
      if (as_written_) refuse("a probability is irrational, so it cannot be read as written");
      if (!irrational_line_) irrational_line_ = command.line;
      if (abs(p.value) <= 2) p.value = rational_of(nearest_double(p.value));
      if (!largest_irrational || p.value > numbers[*largest_irrational]) {
        largest_irrational = numbers.size();
      }
    }
    if (p.value < 0) refuse(fmt::format("a probability is {}, below 0", abbreviated(p.value)));
    numbers.push_back(std::move(p.value));
  }
  const Rational sum = sum_of(numbers);
  if (sum == 1) return numbers;
  // Some examples of PRISM-games have probabilities of six digits, and miss by nearly this much.
  if (as_written_ || abs(sum - 1) * 100'000 >= 1) {
    refuse("the probabilities " + complaint_of_sum(sum, as_written_));
  }
  // They then stay as short as doubles are.
  if (largest_irrational && abs(sum - 1) <= 4 * noise_of_doubles() * numbers[*largest_irrational]) {
    numbers[*largest_irrational] += 1 - sum;
    return numbers;
  }
  std::vector<std::size_t> ones;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (numbers[i] == 1) ones.push_back(i);
  }
  std::vector<Rational> meant = with_sum_one(numbers, ones);
  for (std::size_t i = 0; i < numbers.size(); ++i) rounded_.add(numbers[i], meant[i]);
  return meant;
}

void Chances::report(ModelOrigin& origin) const {
  rounded_.report(origin);
  if (!irrational_line_) return;
  origin.rounding += noise_of_doubles();
  origin.notes.emplace_back(FileError(origin.file, *irrational_line_,
                                      "a probability is irrational, and is rounded to a double; "
                                      "the answer is exact for the model so rounded")
                                .what());
}

}  // namespace ssg::language
