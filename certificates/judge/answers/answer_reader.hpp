// An answer from the files that a solver printed, in any form. The form is told by content: first
// our own lines, and for a file that is not those, JSON, a log, transitions or a table.
#pragma once

#include "certificates/judge/answer.hpp"
#include "certificates/judge/answers/strategy_reader.hpp"
#include "certificates/judge/printed.hpp"
#include "ssg/model/reward_query.hpp"

namespace ssg {

struct AnswerContext {
  /// The game's path and flags, if it came from a file. They tell where the variables of its states
  /// are, and which result of a log is meant.
  std::string game_path{};
  PrismOptions options{};
  /// If it is not said, they are successors, and the answer also keeps the other reading.
  std::optional<MovesAs> moves_as{};
};

/// Each function throws a `FileError` that names the line and the cause.
class AnswerReader {
 public:
  explicit AnswerReader(const Question& question, AnswerContext context = {});

  /// Refuses a file that holds no value.
  void read_values(const Printed& printed);
  /// Refuses a file that holds no move, unless the game has no real choice or `complete` is set.
  void read_strategy(const Printed& printed, bool complete = false);

  [[nodiscard]] Answer finish() && { return std::move(answer_); }
  [[nodiscard]] const StateFinder& states() const { return states_; }

 private:
  [[nodiscard]] StateFinder states_for(bool is_prisms) const;
  [[nodiscard]] std::optional<RewardQuery> query() const;
  [[nodiscard]] StrategyReader strategy_in(const Printed& printed, MovesAs moves_as) const;
  void doubt_numbering(std::size_t found_before, std::vector<std::string>& doubts) const;

  const Question& question_;
  AnswerContext context_;
  StateFinder states_;
  Answer answer_;
};

}  // namespace ssg
