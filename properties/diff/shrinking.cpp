#include "properties/diff/shrinking.hpp"

#include <unordered_set>

#include "ssg/formats/native.hpp"
#include "ssg/properties/generators/shrink.hpp"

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
    is_new(best.game);
    auto steps = generators::shrink_steps(best.game);
    for (std::size_t i = 0, failed = 0; failed < steps.size(); i %= steps.size()) {
      best.cut_short = elapsed() >= until;
      if (best.cut_short) break;
      std::optional<Game> smaller = games_.fitted(steps[i]().game);
      std::optional<Failure> failure;
      if (smaller && smaller->size() <= best.game.size() && is_new(*smaller)) {
        failure = failure_like(best.failure, *smaller, timeout);
      }
      if (smaller && failure) {
        best = {std::move(*smaller), std::move(*failure)};
        if (best.failure.fault == Fault::Hang) trail_.push_back(best.game);
        steps = generators::shrink_steps(best.game);
        failed = 0;
      } else {
        ++failed;
        ++i;
      }
    }
    return best;
  }

  /// To wait out every hang would leave time for few steps. So a short wait guides the descent, and
  /// the full one then confirms the result, or else a game from earlier on the way.
  Counterexample descend_hang(const Counterexample& found) {
    const Seconds timeout = solver_.settings().timeout;
    const Seconds usual = solver_.trial().time < timeout ? solver_.trial().time : Seconds(0);
    const Seconds wait = std::min(timeout, std::max(Seconds(0.2), 5 * usual));
    if (wait == timeout) return descend(found, timeout, budget_);
    const bool cut_short = descend(found, wait, budget_ * 0.6).cut_short;
    for (std::size_t back = 1; back <= trail_.size() && (back == 1 || has_time()); back *= 2) {
      const Game& game = trail_[trail_.size() - back];
      if (std::optional<Failure> failure = failure_like(found.failure, game, timeout)) {
        return {game, std::move(*failure), cut_short};
      }
    }
    return {found.game, found.failure, !has_time()};
  }

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] Seconds elapsed() const { return Clock::now() - start_; }
  [[nodiscard]] bool has_time() const { return elapsed() < budget_; }

  bool is_new(const Game& game) {
    return tried_.insert(std::hash<std::string>()(ssg::to_string(game))).second;
  }

  [[nodiscard]] std::optional<Failure> failure_like(const Failure& model, const Game& game,
                                                    Seconds timeout) const {
    std::optional<Failure> failure = solver_.attempt(game, folder_, timeout).failure;
    return failure && failure->resembles(model) ? failure : std::nullopt;
  }

  const Solver& solver_;
  const GameClass& games_;
  std::filesystem::path folder_;
  Seconds budget_;
  Clock::time_point start_ = Clock::now();
  std::unordered_set<std::size_t> tried_;
  /// The games that passed the short wait, largest first.
  std::vector<Game> trail_;
};

}  // namespace

Counterexample shrink(const Counterexample& found, const Solver& solver, const GameClass& games,
                      const std::filesystem::path& folder, Seconds budget) {
  Shrinker shrinker(solver, games, folder, budget);
  if (found.failure.fault == Fault::Hang) return shrinker.descend_hang(found);
  // Another fault must not use up the time by hanging on the way.
  const Seconds wait = std::max(Seconds(1), 10 * found.failure.execution.time);
  return shrinker.descend(found, std::min(solver.settings().timeout, wait), budget);
}

}  // namespace ssg::diff
