#include "properties/diff/findings/shrinking.hpp"

#include <unordered_set>

namespace ssg::diff {
namespace {

class Shrinker {
 public:
  Shrinker(const Solver& solver, const GameClass& games, std::filesystem::path folder,
           Seconds budget)
      : solver_(solver), games_(games), folder_(std::move(folder)), budget_(budget) {}

  /// Goes round the steps until none works. After a success it goes on from the same place: the
  /// bolder steps before it have just failed, and most would again.
  Counterexample descend(Counterexample best, Seconds timeout, Seconds until) {
    is_new(best.subject);
    auto steps = simpler_subjects(best.subject, games_);
    for (std::size_t i = 0, failed = 0; failed < steps.size();
         i %= std::max<std::size_t>(1, steps.size())) {
      best.cut_short = elapsed() >= until;
      if (best.cut_short) break;
      std::optional<Subject> smaller = steps[i]();
      std::optional<Failure> failure;
      if (smaller && size_of(*smaller) <= size_of(best.subject) && is_new(*smaller)) {
        failure = failure_like(best.failure, *smaller, {timeout});
      }
      if (smaller && failure) {
        best = {std::move(*smaller), std::move(*failure)};
        if (best.failure.fault == Fault::Hang || solver_.lasts()) trail_.push_back(best.subject);
        steps = simpler_subjects(best.subject, games_);
        failed = 0;
      } else {
        ++failed;
        ++i;
      }
    }
    return best;
  }

  /// After a descent with a short wait, or in a lasting process: a fresh one with the full wait
  /// confirms the result, or else a game from earlier on the way.
  Counterexample confirm(const Counterexample& found, bool cut_short) {
    const Effort full{solver_.settings().timeout, true};
    for (std::size_t back = 1; back <= trail_.size() && (back == 1 || has_time()); back *= 2) {
      const Subject& subject = trail_[trail_.size() - back];
      if (std::optional<Failure> failure = failure_like(found.failure, subject, full)) {
        return {subject, std::move(*failure), cut_short};
      }
    }
    return {found.subject, found.failure, !has_time()};
  }

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] Seconds elapsed() const { return Clock::now() - start_; }
  [[nodiscard]] bool has_time() const { return elapsed() < budget_; }

  bool is_new(const Subject& subject) {
    return tried_.insert(std::hash<std::string>()(listing_of(subject))).second;
  }

  [[nodiscard]] std::optional<Failure> failure_like(const Failure& model, const Subject& subject,
                                                    Effort effort) const {
    std::optional<Failure> failure = solver_.attempt(subject, folder_, effort).failure;
    return failure && failure->resembles(model) ? failure : std::nullopt;
  }

  const Solver& solver_;
  const GameClass& games_;
  std::filesystem::path folder_;
  Seconds budget_;
  Clock::time_point start_ = Clock::now();
  std::unordered_set<std::size_t> tried_;
  /// The games that are still to be confirmed, largest first.
  std::vector<Subject> trail_;
};

}  // namespace

Counterexample shrink(const Counterexample& found, const Solver& solver, const GameClass& games,
                      const std::filesystem::path& folder, Seconds budget) {
  // To wait out every hang would leave time for few steps, so a short wait guides the descent.
  // Another fault must not use up the time by hanging on the way either.
  const bool is_hang = found.failure.fault == Fault::Hang;
  const Seconds timeout = solver.settings().timeout;
  const Seconds usual = solver.lasts() ? Seconds(0) : found.failure.execution.time;
  const Seconds wait =
      std::min(timeout, is_hang ? solver.short_wait() : std::max(Seconds(1), 10 * usual));
  Shrinker shrinker(solver, games, folder, budget);
  if (!solver.lasts() && (!is_hang || wait == timeout))
    return shrinker.descend(found, wait, budget);
  return shrinker.confirm(found,
                          shrinker.descend(found, wait, budget * (is_hang ? 0.6 : 0.9)).cut_short);
}

}  // namespace ssg::diff
