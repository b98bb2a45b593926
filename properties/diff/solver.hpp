// The solver under test: hands it a game, and judges what comes back.
#pragma once

#include <optional>

#include "properties/diff/printout.hpp"
#include "properties/diff/process.hpp"

namespace ssg::diff {

struct SolverSettings {
  std::string command;
  Format format = Format::Native;
  Tolerance tolerance{};
  Seconds timeout{5};
  Pairs pairs = Pairs::Either;
};

enum class Fault : std::uint8_t {
  WrongValue,
  WrongMove,
  BadCertificate,
  NoAnswer,
  Unreadable,
  Crash,
  Hang,
  Flood
};

std::string_view to_string(Fault fault);

struct Failure {
  Fault fault;
  /// Whole lines.
  std::string report;
  Execution execution{};

  /// Whether it could be the same bug, which shrinking must not trade for another.
  [[nodiscard]] bool resembles(const Failure& other) const {
    return fault == other.fault && execution.code == other.execution.code;
  }
};

/// How much of an answer there was to judge.
struct Coverage {
  std::size_t values = 0;
  std::size_t max_moves = 0;
  std::size_t min_moves = 0;
  /// States without a value, in an answer that has some.
  std::size_t values_left_out = 0;
  /// Vertices without one certain move, of a player who has some.
  std::size_t moves_left_out = 0;

  Coverage& operator+=(const Coverage& more);
};

struct Attempt {
  std::optional<Failure> failure{};
  Coverage coverage{};
  Pairs pairs = Pairs::Either;
  Seconds time{};
};

/// Writes `game` as `stem` and the format's extension, and reads it back as the solver will see it:
/// Rudich's and PRISM's formats give the vertices other names.
GameFile hand_over(const Game& game, Format format, const std::filesystem::path& stem);

class Solver {
 public:
  /// Runs it once, on `trial`, to learn what its pairs are and whether it gives values. Throws an
  /// `Error` if it cannot be started.
  Solver(SolverSettings settings, const Game& trial, const std::filesystem::path& folder);

  [[nodiscard]] const SolverSettings& settings() const { return settings_; }
  [[nodiscard]] const Attempt& trial() const { return trial_; }

  /// `folder` is emptied first. Threads may call this at once, each with its own.
  [[nodiscard]] Attempt attempt(const Game& game, const std::filesystem::path& folder,
                                std::optional<Seconds> timeout = {}) const;

 private:
  [[nodiscard]] Attempt assess(const GameFile& file, const Solution& truth,
                               const std::string& output) const;
  [[nodiscard]] bool may_be_silent(const Game& game) const;

  SolverSettings settings_;
  Attempt trial_;
};

}  // namespace ssg::diff
