// `--solver COMMAND`: any program, started anew for each game.
#pragma once

#include "properties/diff/solver.hpp"

namespace ssg::diff {

class ShellSolver final : public Solver {
 public:
  /// The trial shows what its pairs are, and whether it gives values.
  ShellSolver(SolverSettings settings, const Subject& trial, const std::filesystem::path& folder);

  /// `folder` is emptied first.
  [[nodiscard]] Attempt attempt(const Subject& subject, const std::filesystem::path& folder,
                                Effort effort) const override;
  [[nodiscard]] bool lasts() const override { return false; }
  [[nodiscard]] Seconds short_wait() const override { return short_wait_; }
  [[nodiscard]] Saved save_input(const Subject& subject,
                                 const std::filesystem::path& folder) const override;

 private:
  struct Observation {
    Attempt attempt{};
    Pairs pairs = Pairs::Either;
    Promise promise{};
    Seconds time{};
  };

  [[nodiscard]] Observation observe(const Subject& subject, const std::filesystem::path& folder,
                                    Seconds timeout) const;
  [[nodiscard]] Observation assess(const Question& question, const RewardSolution& truth,
                                   const std::string& output) const;
  [[nodiscard]] bool may_be_silent(const Game& game) const;

  Seconds short_wait_{0.2};
};

}  // namespace ssg::diff
