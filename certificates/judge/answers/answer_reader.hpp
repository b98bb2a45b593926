// The readings of the files that a solver printed, in any form. The form is told by content: first
// our own lines, and for a file that is not those, JSON, a log, transitions or a table.
#pragma once

#include "certificates/judge/answers/log.hpp"
#include "certificates/judge/readings.hpp"
#include "reference/program/questions.hpp"

namespace ssg {

struct AnswerContext {
  /// The game's path and flags, if it came from a file. They tell where the variables of its states
  /// are, and which result of a log is meant.
  std::string game_path{};
  PrismOptions options{};
  /// If it is not said, they are successors, and the other reading is weighed too.
  std::optional<MovesAs> moves_as{};
  Numbered numbered = Numbered::Unsaid;
  /// Gives the model, to work out what a log has asked of it, or null. It is called only for a log.
  std::function<cli::Questions*()> questions{};
};

/// Each function throws a `FileError` that names the line and the cause. Its readings last as long
/// as the reader and the printed text.
class AnswerReader {
 public:
  explicit AnswerReader(const Question& question, AnswerContext context = {});

  /// Refuses a file that holds no value.
  Readings read_values(const Printed& printed);
  /// Of one result of a log, which is known to answer the question.
  Readings read_values(const Printed& printed, const LoggedResult& logged);
  /// Refuses a file that holds no move, unless the game has no real choice or `complete` is set.
  [[nodiscard]] Readings read_strategy(const Printed& printed, bool complete = false) const;

 private:
  /// Reads the file, with its numbers standing for the states of the finder.
  using Read = std::function<Answer(const StateFinder&)>;

  [[nodiscard]] Numberings numberings(Author author) const;
  [[nodiscard]] std::vector<Reading> read_each(const std::vector<Numbering>& numberings,
                                               const Read& read,
                                               std::exception_ptr* misfit = nullptr) const;
  [[nodiscard]] Readings readings_of(const Printed& printed, Author author,
                                     const Numberings& numberings, const Read& read) const;
  [[nodiscard]] Readings values_of(const Printed& printed, Author author, const Read& read) const;
  [[nodiscard]] const LoggedResult& chosen(const Printed& printed,
                                           std::span<const LoggedResult> results,
                                           std::vector<std::string>& doubts) const;
  void weigh_numbers(Author author, const Numberings& known, const StrategyReader::Seen& seen,
                     bool by_number, Readings& readings) const;
  void weigh_prisms_indices(Readings& readings) const;

  const Question& question_;
  AnswerContext context_;
  StateFinder states_;
  /// The order of `--states`, if it lists the answer's states and not the model's.
  std::optional<Numbering> listed_;
  /// If the values are from a log of PRISM's that has its command line: whether that has -explicit.
  std::optional<bool> ran_explicit_;
};

}  // namespace ssg
