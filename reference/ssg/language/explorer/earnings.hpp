// Evaluates the reward structures that are wanted, state by state, as the explorer meets them.
#pragma once

#include "ssg/language/explorer/successors.hpp"

namespace ssg::language {

class Earnings {
 public:
  /// It fills those of the `model`'s structures that have `is_read`.
  Earnings(const Program& program, Evaluator& evaluator, const Chances& chances, bool as_written,
           RewardModel& model);

  /// The slots whose values `Expansion::watched` must hold.
  [[nodiscard]] std::vector<std::size_t> watched_slots() const;

  /// For the last state of `batch`, which the evaluator's slots hold.
  void add_state(const Expansion& batch) {
    for (Account& account : accounts_) add_state(account, batch);
  }

  /// Once the batch's targets have their numbers: `target_of` takes the index of a branch in it.
  void number_targets(const std::function<Vertex(std::size_t)>& target_of);

  /// Says where the numbers may not be what the model's author expects.
  void report(ModelOrigin& origin) const;

 private:
  struct Account {
    const RewardDefinition* definition;
    RewardStructure* structure;
    /// For each rule, the items of its action, or null.
    std::vector<const std::vector<RewardTerm>*> of_rules{};
    /// Its place among the watched slots, if it has a variable.
    std::size_t column = 0;
    /// How many of the `uneven_branches` have their target. The rest have their index in the batch.
    std::size_t numbered = 0;
  };

  void add_state(Account& account, const Expansion& batch);
  void add_choice(Account& account, const Expansion& batch, std::size_t first, std::size_t count);
  Rational sum(const Account& account, const std::vector<RewardTerm>& terms);
  Rational checked(const Account& account, Real reward, std::size_t line);

  const Program& program_;
  Evaluator& evaluator_;
  const Chances& chances_;
  bool as_written_;
  std::vector<Account> accounts_;
  std::size_t columns_ = 0;
  std::optional<std::size_t> irrational_line_;
};

}  // namespace ssg::language
