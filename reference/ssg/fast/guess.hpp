// Strategy improvement in floating point. It is capped, and its moves are only a guess; but Z(σ) is
// always empty at the end.
#pragma once

#include "ssg/fast/float_chain.hpp"
#include "ssg/fast/untrap.hpp"

namespace ssg::fast {

template <typename Real>
class Guesser {
 public:
  Guesser(Arena<Real>& arena, const Tracker& tracker)
      : arena_(arena), tracker_(tracker), predecessors_(arena.arcs.reversed()) {}

  /// Starts from the arena's moves and values.
  void run() {
    improve(Kind::Max, first_sweeps);
    untrap(arena_, predecessors_);
    if (arena_.size() > 100) alternate(Effort::Rough, 30);
    alternate(Effort::Full, 300);
  }

 private:
  static constexpr std::size_t first_sweeps = 3;
  static constexpr std::size_t most_sweeps = 100;

  /// Evaluates and improves in turn. MAX improves once MIN has a best response.
  void alternate(Effort effort, std::size_t most_rounds) {
    for (std::size_t round = 0; round < most_rounds; ++round) {
      tracker_.report("guessing the moves");
      if (!evaluate_in_floats(arena_, effort, tracker_)) return;
      if (effort == Effort::Full && improve(Kind::Min, 1)) continue;
      const std::vector<Vertex> before = arena_.move;
      if (!improve(Kind::Max, 1)) return;
      untrap(arena_, predecessors_);
      if (arena_.move == before) return;
    }
  }

  /// Sweeps of value iteration, for as long as they switch: they carry a gain much further than one
  /// round of switches does, at a fraction of the cost of an evaluation.
  bool improve(Kind player, std::size_t least_sweeps) {
    bool switched = false;
    for (std::size_t count = 1; count <= most_sweeps; ++count) {
      if (sweep(player)) {
        switched = true;
      } else if (count >= least_sweeps) {
        break;
      }
    }
    return switched;
  }

  /// MIN always takes the lowest successor. MAX takes the highest only if it is MAX's turn.
  bool sweep(Kind player) {
    std::vector<Real>& value = arena_.value;
    bool switched = false;
    for (Vertex x = 0; x < arena_.size(); ++x) {
      const Kind kind = arena_.kind[x];
      if (kind == Kind::Random) value[x] = float_average(arena_, x, arena_.arcs[x]);
      if (!arena_.is_player(x)) continue;
      Vertex& move = arena_.move[x];
      if (kind == Kind::Min || player == Kind::Max) {
        for (const Vertex y : arena_.arcs[x]) {
          if (kind == Kind::Max ? value[move] * slack_ < value[y]
                                : value[y] * slack_ < value[move]) {
            move = y;
            switched = true;
          }
        }
      }
      value[x] = value[move];
    }
    return switched;
  }

  Arena<Real>& arena_;
  const Tracker& tracker_;
  Graph predecessors_;
  /// A smaller gain may be rounding.
  Real slack_ = 1 + Float<Real>::noise(6);
};

}  // namespace ssg::fast
