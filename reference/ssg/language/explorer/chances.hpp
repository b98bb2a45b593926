// The probabilities of a model's branches. A model has few distinct ones, so each has a number, and
// each sum, product and distribution is worked out once.
#pragma once

#include <unordered_map>

#include "ssg/language/explorer/layout.hpp"
#include "ssg/model/rounded_numbers.hpp"

namespace ssg::language {

using Chance = std::uint32_t;

class Chances {
 public:
  static constexpr Chance zero = 0;
  static constexpr Chance one = 1;

  /// What is remembered of one command.
  struct Memory {
    Word id = 0;
    /// The bits of a state that its probabilities depend on. Empty if there are none.
    std::vector<Word> mask{};
    std::optional<std::size_t> constant{};
  };

  Chances(const Layout& layout, Evaluator& evaluator, bool as_written);

  Memory memory_for(const Command& command);
  /// Where the chances of the command's outcomes start, in the state that the evaluator has. Throws
  /// unless they are a distribution.
  std::size_t distribution(const Command& command, Memory& memory, const Word* state) {
    return memory.constant ? *memory.constant : look_up(command, memory, state);
  }
  [[nodiscard]] Chance at(std::size_t place) const { return distributions_[place]; }

  Chance intern(const Rational& number);
  [[nodiscard]] const Rational& value(Chance chance) const { return numbers_[chance]; }
  Chance sum(Chance a, Chance b) { return remembered(sums_, a, b, std::plus()); }
  Chance product(Chance a, Chance b) {
    return a == one ? b : b == one ? a : remembered(products_, a, b, std::multiplies());
  }

  /// Says which numbers are not as the model has them.
  void report(ModelOrigin& origin) const;

 private:
  using Results = std::unordered_map<Word, Chance>;

  template <typename Operation>
  Chance remembered(Results& results, Chance a, Chance b, Operation operation) {
    const auto [entry, is_new] = results.try_emplace(Word{a} << 32U | b);
    if (is_new) entry->second = intern(operation(value(a), value(b)));
    return entry->second;
  }
  std::size_t look_up(const Command& command, Memory& memory, const Word* state);
  std::vector<Rational> evaluate(const Command& command);

  const Layout& layout_;
  Evaluator& evaluator_;
  bool as_written_;
  std::vector<Rational> numbers_;
  std::map<Rational, Chance> codes_;
  Results sums_;
  Results products_;

  Word commands_ = 0;
  /// Each is the masked state and the command's id.
  StateSet keys_;
  std::vector<Word> key_;
  std::vector<std::size_t> starts_;
  std::vector<Chance> distributions_;

  RoundedNumbers rounded_;
  std::optional<std::size_t> irrational_line_;
};

}  // namespace ssg::language
