// What PRISM, Storm and Modest's mcsta print while they run: a whole log, or lines pasted from one.
#pragma once

#include "certificates/judge/answer.hpp"
#include "certificates/judge/answers/strategy_reader.hpp"
#include "certificates/judge/printed.hpp"
#include "reference/program/verify/settings.hpp"

namespace ssg {

/// Its text is a part of the log. If there is no such line, its number is 0.
struct LogLine {
  std::string_view text;
  std::size_t number = 0;

  explicit operator bool() const { return number > 0; }
};

/// What a log says of the run that a result is from.
struct LoggedRun {
  /// `Anyone` for mcsta, and for lines that do not tell.
  Author author = Author::Anyone;
  cli::Setting constants{};
  LogLine states{};
  LogLine type{};
  std::vector<std::string> players{};
  LogLine command{};
};

/// What a log says of one property.
struct LoggedResult : LoggedRun {
  std::string name{};
  /// Whether the tool took the property of that name from the model. mcsta prints only the name.
  bool is_by_name = false;
  LogLine property{};
  LogLine result{};
  /// mcsta has these on lines of their own.
  LogLine number{};
  LogLine bounds{};
  /// From `filter(printall, ...)` or `filter(print, ...)`.
  std::vector<LogLine> rows{};
  bool omits_zeros = false;
  /// Whether a strategy is printed with it.
  bool has_strategy = false;

  /// Whether the log says what was asked.
  [[nodiscard]] bool has_question() const { return property.number > 0; }
};

/// Whether the command line has this word.
bool has_flag(const LoggedRun& run, std::string_view flag);

/// Stormpy's `{A, B, ...}` counts as one.
bool looks_like_log(const Printed& printed);

/// In order. A property without a result is left out.
std::vector<LoggedResult> results_in(const Printed& printed);

void read_logged(const Printed& printed, const LoggedResult& logged, const StateFinder& states,
                 Answer& answer);

/// What PRISM's `-exportstrat stdout` has put in a log.
void read_log_strategy(const Printed& printed, StrategyReader& reader);

}  // namespace ssg
