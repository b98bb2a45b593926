// What comes of trying a solver on one game, and whose fault a failure is.
#pragma once

#include <optional>

#include "certificates/judge/judge.hpp"
#include "properties/diff/processes/process.hpp"

namespace ssg::diff {

enum class Fault : std::uint8_t {
  WrongValue,
  WrongInterval,
  WrongMove,
  BadCertificate,
  NoAnswer,
  Unreadable,
  Crash,
  Hang,
  GaveUp,
  Flood,
  OtherModel
};

/// Gravest first. The first two are defects, and the others are limits that authors know of.
enum class Sort : std::uint8_t { Logic, Guarantee, Iteration, Doubles };

std::string_view to_string(Fault fault);
std::string_view to_string(Sort sort);

inline bool is_limit(Sort sort) { return sort > Sort::Guarantee; }

struct Failure {
  Fault fault;
  /// Whole lines.
  std::string report;
  /// What tells it from other failures of this kind, such as `too low`. It names nothing in the
  /// game.
  std::string symptom{};
  /// Of a value, an interval or a strategy: by how much it misses.
  Amount error = Amount::infinity();
  Sort sort = Sort::Logic;
  Execution execution{};

  /// Whether it could be the same bug, which shrinking must not trade for another or a lesser one.
  [[nodiscard]] bool resembles(const Failure& first) const {
    return fault == first.fault && symptom == first.symptom && sort <= first.sort;
  }
};

/// What a method says of its own results.
struct Promise {
  enum class Level : std::uint8_t { None, Sound, Exact };

  Level level = Level::None;
  /// The ε at which it stops.
  Rational precision{1, 1'000'000};

  /// On a well-conditioned game, stopping early cannot explain a larger error.
  [[nodiscard]] Rational gross_error() const { return 1000 * precision; }
};

/// What rounding may add to an error, unless a game is beyond doubles.
inline Rational rounding_slack() { return {1, 1'000'000'000}; }

/// `truth` is `question.solve()`. The error is measured in the `unit_of` its values.
Sort sort_of(const Failure& failure, const Promise& promise, const Question& question,
             const RewardSolution& truth);

/// Nothing if the run ended by itself, with exit code 0.
std::optional<Failure> failure_to_finish(const Execution& run, Seconds timeout);

/// Of a verdict that is not right.
Failure wrong_answer(const Question& question, const Verdict& verdict);

/// The last lines of a log, for a report.
std::string last_words(const std::string& log);

/// How much of an answer there was to judge.
struct Coverage {
  std::size_t values = 0;
  std::size_t intervals = 0;
  std::size_t max_moves = 0;
  std::size_t min_moves = 0;
  /// States without a value, in an answer that has some.
  std::size_t values_left_out = 0;
  /// Vertices without one certain move, of a player who has some.
  std::size_t moves_left_out = 0;

  Coverage& operator+=(const Coverage& more);
};

Coverage coverage_of(const Verdict& verdict);

struct Attempt {
  std::optional<Failure> failure{};
  Coverage coverage{};
  /// The tool's words, if it says that its method does not take such a model or property.
  std::optional<std::string> declined{};
};

}  // namespace ssg::diff
