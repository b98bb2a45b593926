// Judges each result of a log as the answer to the question that the log itself states.
#pragma once

#include "certificates/judge/answers/answer_reader.hpp"

namespace ssg {

enum class Ruling : std::uint8_t { Right, Open, Wrong };

/// `right`, `no verdict` or `wrong`.
std::string_view to_string(Ruling ruling);

struct LogRow {
  /// A result without a name has its number, from 1.
  std::string name;
  std::string property;
  cli::Setting constants;
  Ruling ruling = Ruling::Open;
  std::string claimed{};
  std::string truth{};
  /// The whole report, or why there is no verdict.
  std::string report{};
  /// Empty if there is no verdict.
  std::string json{};
};

/// `context.questions` gives the model. `note` hears each of its notes once.
std::vector<LogRow> judge_log(const Printed& printed, std::span<const LoggedResult> results,
                              const AnswerContext& context, const Tolerance& tolerance,
                              const Watching& watching,
                              const std::function<void(const std::string&)>& note);

/// The gravest.
Ruling ruling_of(std::span<const LogRow> rows);

/// The table, and then the report on each row that is not right.
std::string describe(std::span<const LogRow> rows);

}  // namespace ssg
