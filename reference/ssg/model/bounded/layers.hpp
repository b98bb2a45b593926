// The values of the counted states, a layer at a time from the highest count down. A step never
// lowers the count, so a layer needs only itself and the few above it, and the rest are dropped.
#pragma once

#include <deque>

#include "ssg/model/bounded/counted_model.hpp"
#include "ssg/model/bounded/unrolling.hpp"

namespace ssg {

class Layers {
 public:
  /// Works down to the count 1, for what the `roots` can reach from the count 0.
  Layers(const CountedModel& counted, std::span<const CountedState> roots,
         const Unrolling& unrolling);

  /// For a counted state that one step from the count 0 can reach, and whose count is above 0.
  [[nodiscard]] const Rational& value(CountedState at) const {
    return at.count > counted_.last ? zero_ : window_[at.count - count_][at.state];
  }
  /// How far below the truth the values can be.
  [[nodiscard]] Rational slack() const { return has_rounded_ ? slack_ : 0; }

 private:
  void find_least_counts(std::span<const CountedState> roots);
  void order_states();
  void add_layer();
  /// Whether the counter stays where it is, so that the layer at hand is one game.
  [[nodiscard]] bool is_stopped() const {
    return !counted_.has_upper_bound && count_ == counted_.last;
  }
  void back_up(Vertex state);
  void solve_together(std::span<const Vertex> states);
  void store(Vertex state, const Rational& value);
  [[nodiscard]] bool repeats_the_layer_above() const;

  const CountedModel& counted_;
  /// For each state, the least count with which a root reaches it. Below that, it is left out.
  std::vector<std::int64_t> least_count_;
  /// The states, in groups. A step that costs nothing stays in its group, or leads to an earlier.
  VertexLists groups_;
  /// For each group, whether such steps can circle in it, other than by a choice that surely stays.
  std::vector<bool> circles_;
  std::vector<std::uint32_t> group_of_;

  /// The layers from `count_` up.
  std::deque<Values> window_;
  std::int64_t count_;
  Rational zero_;

  Rational slack_;
  /// Values are rounded down to multiples of 1/`grid_`, unless that is 0.
  Integer grid_;
  bool has_rounded_ = false;
};

}  // namespace ssg
