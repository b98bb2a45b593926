#include "properties/diff/campaign.hpp"

#include <future>
#include <map>
#include <mutex>

namespace ssg::diff {
namespace {

/// Jobs finish out of order. Their results wait here, and are reported in the order of the cases.
class Ledger {
 public:
  struct Result {
    std::optional<Attempt> attempt{};
    std::exception_ptr error{};
  };

  explicit Ledger(const Campaign& campaign) : campaign_(campaign) {}

  std::optional<std::size_t> next_case() {
    const std::scoped_lock lock(mutex_);
    if (next_ == campaign_.cases || has_seen_error_ || campaign_.has_enough()) return std::nullopt;
    return next_++;
  }

  void record(std::size_t number, Result result) {
    const std::scoped_lock lock(mutex_);
    if (result.error) has_seen_error_ = true;
    waiting_.emplace(number, std::move(result));
    try {
      while (waiting_.contains(done_) && !error_ && !campaign_.has_enough()) {
        const Result next = std::move(waiting_.extract(done_).mapped());
        if (next.error) std::rethrow_exception(next.error);
        campaign_.report(done_++, next.attempt);
      }
    } catch (...) {
      error_ = std::current_exception();
      has_seen_error_ = true;
    }
  }

  [[nodiscard]] std::size_t finish() const {
    if (error_) std::rethrow_exception(error_);
    return done_;
  }

 private:
  const Campaign& campaign_;
  std::mutex mutex_;
  std::size_t next_ = 0;
  std::size_t done_ = 0;
  bool has_seen_error_ = false;
  std::map<std::size_t, Result> waiting_;
  /// The first in the order of the cases.
  std::exception_ptr error_;
};

}  // namespace

std::size_t run_campaign(const Campaign& campaign, const Solver& solver,
                         const Workspace& workspace) {
  Ledger ledger(campaign);
  const auto work = [&](std::size_t job) {
    while (const std::optional<std::size_t> number = ledger.next_case()) {
      Ledger::Result result;
      try {
        if (const std::optional<Subject> subject = campaign.subject(*number)) {
          result.attempt =
              solver.attempt(*subject, workspace.folder_for(job), {solver.settings().timeout});
        }
      } catch (...) {
        result.error = std::current_exception();
      }
      ledger.record(*number, std::move(result));
    }
    // FLINT keeps spare numbers for each thread.
    flint_cleanup();
  };
  // A future waits for its thread as it is destroyed, also if a later thread cannot be started.
  std::vector<std::future<void>> jobs;
  jobs.reserve(campaign.jobs);
  for (std::size_t job = 0; job < campaign.jobs; ++job) {
    jobs.push_back(std::async(std::launch::async, work, job));
  }
  for (std::future<void>& job : jobs) job.get();
  return ledger.finish();
}

}  // namespace ssg::diff
