#include "reference/program/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace ssg::cli {
namespace {

using Clock = std::chrono::steady_clock;
constexpr auto progress_period = std::chrono::milliseconds(200);

const Clock::time_point program_start = Clock::now();
const bool on_terminal = isatty(STDERR_FILENO) != 0;
std::atomic<bool> progress_is_shown = false;

void replace_line(std::string_view text) {
  for (const std::string_view part : {std::string_view("\r\033[K"), text}) {
    [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, part.data(), part.size());
  }
}

/// A thread redraws the line, so that the seconds run on through a long step.
class Ticker {
 public:
  Ticker() = default;
  Ticker(const Ticker&) = delete;
  Ticker& operator=(const Ticker&) = delete;

  ~Ticker() {
    {
      const std::scoped_lock lock(mutex_);
      is_stopped_ = true;
    }
    stopping_.notify_one();
    thread_.join();
  }

  void show(const std::function<std::string()>& text) {
    const std::scoped_lock lock(mutex_);
    if (text_.empty() || std::exchange(is_stale_, false)) text_ = text();
  }

  void clear() {
    const std::scoped_lock lock(mutex_);
    text_.clear();
    abandon_progress();
  }

 private:
  void run() {
    std::unique_lock lock(mutex_);
    while (!stopping_.wait_for(lock, progress_period, [&] { return is_stopped_; })) {
      is_stale_ = true;
      const auto seconds = (Clock::now() - program_start) / std::chrono::seconds(1);
      if (seconds == 0 || text_.empty()) continue;
      progress_is_shown = true;
      replace_line(fmt::format("{} s: {}", seconds, text_));
    }
  }

  std::mutex mutex_;
  std::string text_;
  bool is_stale_ = false;
  bool is_stopped_ = false;
  std::condition_variable stopping_;
  std::thread thread_{[this] { run(); }};
};

Ticker& ticker() {
  static Ticker one;
  return one;
}

}  // namespace

void show_progress(const std::function<std::string()>& text) {
  if (on_terminal) ticker().show(text);
}

void clear_progress() {
  if (on_terminal) ticker().clear();
}

void abandon_progress() noexcept {
  if (progress_is_shown.exchange(false)) replace_line("");
}

}  // namespace ssg::cli
