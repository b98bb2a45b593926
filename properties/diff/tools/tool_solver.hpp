// `--tool NAME`: a model checker, unchanged. Java and Python are slow to start, so each job keeps
// one process for many games.
#pragma once

#include <mutex>

#include "properties/diff/tools/tool.hpp"

namespace ssg::diff {

class ToolSolver final : public Solver {
 public:
  ToolSolver(SolverSettings settings, Subject trial, const std::filesystem::path& folder);

  /// The subject is no game. If the tool declines it, it is asked again for the values alone.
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

  [[nodiscard]] Outcome run(const Subject& subject, const std::filesystem::path& folder,
                            Effort effort) const;
  [[nodiscard]] Outcome read(const Execution& execution, Seconds timeout, const Subject& subject,
                             const Question& question, const std::filesystem::path& folder) const;
  /// Null if none can be started.
  [[nodiscard]] LastingProcess* process_in(const std::filesystem::path& folder) const;
  [[nodiscard]] std::vector<std::string> arguments(const Subject& subject) const;
  [[nodiscard]] std::string request(const Subject& subject) const;
  [[nodiscard]] std::string quoted_arguments(const Subject& subject) const;

  std::unique_ptr<Tool> tool_;
  Subject trial_subject_;
  bool has_started_ = false;
  bool lasts_ = false;
  mutable std::mutex mutex_;
  mutable std::map<std::filesystem::path, Job> jobs_;
};

}  // namespace ssg::diff
