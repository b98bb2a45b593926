// Turns what the solver's parts know of their own progress into the calls of a `Monitor`.
#pragma once

#include "ssg/fast/solve.hpp"

namespace ssg::fast {

class Tracker {
 public:
  Tracker(const Monitor& monitor, std::size_t vertices) : monitor_(monitor), vertices_(vertices) {}

  void report(std::string_view stage) const {
    if (monitor_.progress) monitor_.progress(stage, finished_);
  }

  /// Reports once in many calls, for steps that take next to no time.
  void tick(std::string_view stage) {
    if (ticks_++ % 64 == 0) report(stage);
  }

  void start_pass(std::size_t settled) { finished_ = settled; }
  void start_component(std::size_t size) { current_ = size; }
  void finish_component() { finished_ += std::exchange(current_, 0); }

  /// The exact values of this component will have at least so many bits, both terms together.
  void expect_bits(std::size_t bits) { consider(bits_so_far_ + bits * current_); }

  void count_exact_value(const Rational& value) {
    bits_so_far_ += value.numerator().bits() + value.denominator().bits();
    // A tenth of the way there, the average so far says enough of the rest.
    if (bits_so_far_ > huge_bits / 10) consider(bits_so_far_ / (finished_ + current_) * vertices_);
  }

 private:
  static constexpr std::size_t huge_bits = huge_certificate * 10 / 3;

  void consider(std::size_t total_bits) {
    if (total_bits < huge_bits || std::exchange(warned_, true)) return;
    if (monitor_.long_values) monitor_.long_values();
  }

  const Monitor& monitor_;
  std::size_t vertices_;
  std::size_t finished_ = 0;
  std::size_t current_ = 0;
  std::size_t bits_so_far_ = 0;
  std::size_t ticks_ = 0;
  bool warned_ = false;
};

}  // namespace ssg::fast
