#include "properties/diff/campaign.hpp"

#include <mutex>

namespace ssg::diff {
namespace {

/// Jobs finish out of order. Their results wait here, and are counted in the order of the cases.
class Ledger {
 public:
  struct Result {
    std::optional<Attempt> attempt{};
    std::exception_ptr error{};
  };

  explicit Ledger(const Campaign& campaign) : campaign_(campaign) {}

  std::optional<std::size_t> next_case() {
    const std::scoped_lock lock(mutex_);
    if (next_ == campaign_.cases || errors_seen_ > 0 || failures_seen_ >= campaign_.most_failures) {
      return std::nullopt;
    }
    return next_++;
  }

  void record(std::size_t number, Result result) {
    const std::scoped_lock lock(mutex_);
    if (result.error) ++errors_seen_;
    if (result.attempt && result.attempt->failure) ++failures_seen_;
    waiting_.emplace(number, std::move(result));
    while (waiting_.contains(tally_.done) && !error_ &&
           tally_.failures.size() < campaign_.most_failures) {
      count(std::move(waiting_.extract(tally_.done).mapped()));
    }
    if (campaign_.progress) campaign_.progress(tally_.done);
  }

  Tally finish() && {
    if (error_) std::rethrow_exception(error_);
    return std::move(tally_);
  }

 private:
  void count(Result result) {
    const std::size_t number = tally_.done++;
    error_ = result.error;
    if (!result.attempt) return tally_.skipped.push_back(number);
    tally_.coverage += result.attempt->coverage;
    if (std::optional<Failure>& failure = result.attempt->failure) {
      tally_.failures.emplace(number, std::move(*failure));
    }
  }

  const Campaign& campaign_;
  std::mutex mutex_;
  std::size_t next_ = 0;
  std::size_t failures_seen_ = 0;
  std::size_t errors_seen_ = 0;
  std::map<std::size_t, Result> waiting_;
  Tally tally_;
  std::exception_ptr error_;
};

}  // namespace

Tally run_campaign(const Campaign& campaign, const Solver& solver, const Workspace& workspace) {
  Ledger ledger(campaign);
  const auto work = [&](std::size_t job) {
    while (const std::optional<std::size_t> number = ledger.next_case()) {
      Ledger::Result result;
      try {
        if (const std::optional<Game> game = campaign.game(*number)) {
          result.attempt = solver.attempt(*game, workspace.folder_for(job));
        }
      } catch (...) {
        result.error = std::current_exception();
      }
      ledger.record(*number, std::move(result));
    }
    // FLINT keeps spare numbers for each thread.
    flint_cleanup();
  };
  std::vector<std::jthread> jobs;
  jobs.reserve(campaign.jobs);
  for (std::size_t job = 0; job < campaign.jobs; ++job) jobs.emplace_back(work, job);
  jobs.clear();
  return std::move(ledger).finish();
}

}  // namespace ssg::diff
