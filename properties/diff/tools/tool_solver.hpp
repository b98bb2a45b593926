// `--tool NAME`: a model checker, unchanged. Java and Python are slow to start, so each job keeps
// one process for many games.
#pragma once

#include <mutex>

#include "properties/diff/tools/tool.hpp"

namespace ssg::diff {

class ToolSolver final : public Solver {
 public:
  ToolSolver(SolverSettings settings, Problem trial, const std::filesystem::path& folder);

  /// The subject is a `Problem`. If the tool declines it, it is asked again for the values alone.
  [[nodiscard]] Attempt attempt(const Subject& subject, const std::filesystem::path& folder,
                                Effort effort) const override;
  [[nodiscard]] bool lasts() const override { return lasts_; }
  [[nodiscard]] Seconds short_wait() const override { return Seconds(0.1); }
  [[nodiscard]] Saved save_input(const Subject& subject,
                                 const std::filesystem::path& folder) const override;

 private:
  struct Job {
    std::unique_ptr<LastingProcess> process;
    std::size_t games = 0;
  };

  struct Outcome {
    Attempt attempt;
    bool has_begun;
  };

  [[nodiscard]] Outcome run(const Problem& problem, const std::filesystem::path& folder,
                            Effort effort) const;
  /// Null if none can be started.
  [[nodiscard]] LastingProcess* process_in(const std::filesystem::path& folder) const;
  [[nodiscard]] std::string request(const Problem& problem) const;
  [[nodiscard]] std::string quoted_arguments(const Problem& problem) const;

  std::unique_ptr<Tool> tool_;
  Problem trial_problem_;
  bool lasts_ = false;
  mutable std::mutex mutex_;
  mutable std::map<std::filesystem::path, Job> jobs_;
};

}  // namespace ssg::diff
