// Whether a log answers the question that the game was made for: the same property, under the same
// constants, on a model of the same size. To judge the answer to another question would be a wrong
// verdict.
#pragma once

#include "certificates/judge/answers/log.hpp"
#include "reference/program/questions.hpp"

namespace ssg {

struct Asked {
  std::string property;
  Question question;
  /// Empty, or why the log may have meant another.
  std::string doubt{};
};

/// What the result answers, in terms that the model knows. Throws an `Error` if it has none for
/// that.
Asked ask_as_logged(const LoggedResult& logged, cli::Questions& questions, Extent extent,
                    const cli::Setting& constants);

/// The one of the `results` that is for the question of the `options`. It throws a `FileError`
/// unless there is exactly one, and adds a doubt if that cannot be told. `questions` may be null.
const LoggedResult& result_for(const Printed& printed, std::span<const LoggedResult> results,
                               const Question& question, const PrismOptions& options,
                               cli::Questions* questions, std::vector<std::string>& doubts);

/// Throws a `FileError` if the log is of another model, and adds a doubt if it may be.
void check_logged_model(const Printed& printed, const LoggedResult& logged,
                        const Question& question, std::vector<std::string>& doubts);

}  // namespace ssg
