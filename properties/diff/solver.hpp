// The solver under test: it is handed a game, and what comes back is judged.
#pragma once

#include "properties/diff/findings/failure.hpp"
#include "properties/diff/printout.hpp"
#include "properties/diff/subject.hpp"

namespace ssg::diff {

struct SolverSettings {
  /// `--solver`. Empty if there is a `tool`.
  std::string command{};
  /// `prism-games`, `prism` or `storm`.
  std::string tool{};
  std::string tool_flags{};
  std::string tool_path{};
  Format format = Format::Native;
  /// By default 1e-6 for a command, and for a tool, what its method promises.
  std::optional<Rational> tolerance{};
  bool relative = false;
  bool complete = false;
  Seconds timeout{5};
  Pairs pairs = Pairs::Either;
};

struct Effort {
  Seconds timeout;
  /// In a process that has seen no other game.
  bool fresh = false;
};

/// Each kind of solver runs once on an easy trial game as it is made, and throws an `Error` if it
/// cannot be started.
class Solver {
 public:
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  virtual ~Solver() = default;

  /// With what the trial has taught.
  [[nodiscard]] const SolverSettings& settings() const { return settings_; }
  [[nodiscard]] const Attempt& trial() const { return trial_; }

  /// Threads may call this at once, each with a folder of its own.
  [[nodiscard]] virtual Attempt attempt(const Subject& subject, const std::filesystem::path& folder,
                                        Effort effort) const = 0;

  /// Whether one process sees many games, so that a failure must be confirmed in a fresh one.
  [[nodiscard]] virtual bool lasts() const = 0;

  /// A wait that few runs need if they end at all.
  [[nodiscard]] virtual Seconds short_wait() const = 0;

  struct Saved {
    /// As `hand_over` gives it.
    Question question;
    /// For the report: how to see the failure without ssg-diff. Whole lines.
    std::string advice{};
  };

  /// Writes what the solver is given into a finding's folder.
  [[nodiscard]] virtual Saved save_input(const Subject& subject,
                                         const std::filesystem::path& folder) const = 0;

 protected:
  explicit Solver(SolverSettings settings) : settings_(std::move(settings)) {}

  SolverSettings settings_;
  Attempt trial_;
};

}  // namespace ssg::diff
