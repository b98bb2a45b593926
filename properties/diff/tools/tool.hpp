// What ssg-diff must know of a model checker to drive it: how to call it, and how to read it.
#pragma once

#include <memory>

#include "properties/diff/solver.hpp"

namespace ssg::diff {

/// What a tool is to do with the model.
struct Request {
  const Objective& objective;
  bool asks_strategy = false;
  /// It is to export what it builds, as `built_file` and the files that go with that.
  bool asks_model = false;
};

/// What a tool printed for one problem.
struct Reply {
  Answer answer;
  Promise promise{};
  /// It has read its flags and the model, and has begun to solve.
  bool has_begun = false;
  /// Its message, if it ended with one in place of an answer.
  std::string error{};
  /// That is no message to its user, but an exception that nothing has caught.
  bool has_crashed = false;
  /// It says that a loop without a reward would make its answer wrong.
  bool warns_of_free_loops = false;
  /// Set if it has built another model than the program describes. It then has no answer.
  std::optional<Failure> other_model{};
};

/// Its commands run in the folder that holds the model, which is named `model`.
class Tool {
 public:
  Tool() = default;
  Tool(const Tool&) = delete;
  Tool& operator=(const Tool&) = delete;
  virtual ~Tool() = default;

  /// What a bug report calls the program, and its whole path here.
  [[nodiscard]] virtual std::string name() const = 0;
  [[nodiscard]] virtual const std::filesystem::path& path() const = 0;

  /// Writes what the program needs beside the model.
  virtual void equip(const std::filesystem::path& folder) const = 0;
  /// The words that follow the program.
  [[nodiscard]] virtual std::vector<std::string> arguments(const Request& request) const = 0;
  /// Its name starts with `built.`.
  [[nodiscard]] virtual std::string built_file() const = 0;

  /// A shell command that starts a `LastingProcess`, whose requests are `arguments` joined by tabs.
  [[nodiscard]] virtual std::string lasting_command(const std::filesystem::path& folder) const = 0;

  /// All but the answer, which is left empty.
  [[nodiscard]] virtual Reply read_status(const std::string& output, const Game& game) const = 0;
  /// Adds the answer. Throws a `FileError` if the output cannot be read.
  virtual void read_answer(const std::string& output, const Question& question,
                           Reply& reply) const = 0;
};

/// Each throws an `Error` that says how to get the tool, if it is not there.
std::unique_ptr<Tool> make_prism(const SolverSettings& settings);
std::unique_ptr<Tool> make_storm(const SolverSettings& settings);

/// The whole path of the program that a shell would run for `name`, if there is one.
std::optional<std::filesystem::path> find_program(const std::string& name);

/// The largest number that follows one of these `options` in `flags`, or else 1e-6.
Rational precision_in(const std::vector<std::string>& flags,
                      std::initializer_list<std::string_view> options);

/// `--tool-flags`, split at blanks.
std::vector<std::string> flags_of(const SolverSettings& settings);

}  // namespace ssg::diff
