#include "ssg/fast/search/guess.hpp"

#include "ssg/fast/graph/levels.hpp"
#include "ssg/fast/linear/float_system.hpp"
#include "ssg/fast/search/chain.hpp"
#include "ssg/fast/search/sweep_orders.hpp"
#include "ssg/fast/search/untrap.hpp"

namespace ssg::fast {
namespace {

template <typename Real>
class Guesser {
 public:
  Guesser(Arena<Real>& arena, double floor, const Tracker& tracker)
      : arena_(arena), tracker_(tracker), solver_(floor, tracker), floor_(floor) {}

  void run() {
    if (!ender_has_choice_ && !arena_.has_choice(other_)) {
      evaluate(Accuracy::Full);
      return;
    }
    if (arena_.start == Start::Values) {
      improve(ender_, 1);
    } else if (arena_.reward.empty() && ender_ == Kind::Max) {
      improve(ender_, first_sweeps);
    } else if (arena_.start == Start::Nothing) {
      start_from_distances();
      improve(ender_, first_sweeps);
    }
    keep_plays_ending();
    if (improve_together() == Accuracy::Rough) improve_in_turn();
  }

 private:
  static constexpr std::size_t first_sweeps = 3;
  static constexpr std::size_t most_sweeps = 100;
  static constexpr std::size_t most_rounds = 300;

  /// From values of 0, MIN would put off paying for as long as possible, and the values of such
  /// moves can be too large for any float. From these, MIN heads for the exits.
  void start_from_distances() {
    if (!arena_.has_choice(Kind::Min)) return;
    Real step = 0;
    for (const Real& reward : arena_.reward) step = std::max(step, reward);
    for (Vertex x = 0; x < arena_.size(); ++x) {
      if (arena_.kind[x] == Kind::Sink) step = std::max(step, arena_.value[x]);
    }
    for (const Vertex x : orders_.from_sinks()) {
      Real nearest = -1;
      for (const Vertex y : arena_.arcs[x]) {
        const bool is_known = arena_.kind[y] == Kind::Sink || 0 < arena_.value[y];
        if (is_known && (nearest < 0 || arena_.value[y] < nearest)) nearest = arena_.value[y];
      }
      arena_.value[x] = std::max<Real>(nearest, 0) + 4 * step;
    }
  }

  /// Both players improve after each evaluation, which is rough for as long as moves change. That
  /// takes few rounds as a rule, but it can go round in circles; it then gives up as `Rough`.
  Accuracy improve_together() {
    Accuracy wanted = arena_.start == Start::Values ? Accuracy::Full : Accuracy::Rough;
    std::size_t fewest = std::numeric_limits<std::size_t>::max();
    for (std::size_t setbacks = 0; setbacks < 8;) {
      const Accuracy reached = evaluate(wanted);
      if (reached == Accuracy::None) return reached;
      const std::optional<std::size_t> improved = improve_both();
      const std::size_t changes = improved.value_or(0);
      // A switch into a trap is undone, but it may have hidden one of the other player.
      if (changes == 0 && reached == Accuracy::Full) return improved ? Accuracy::Rough : reached;
      wanted = changes == 0 ? Accuracy::Full : Accuracy::Rough;
      if (changes >= fewest && ++setbacks == 4) try_ties();
      if (changes > 0) fewest = std::min(fewest, changes);
    }
    return Accuracy::Rough;
  }

  /// Hoffman–Karp: the ender improves once the other has a best response. Each such round gains
  /// somewhere, unless the switches were only rounding.
  void improve_in_turn() {
    std::vector<Real> best;
    for (std::size_t round = 0; round < most_rounds; ++round) {
      if (evaluate(Accuracy::Full) == Accuracy::None) return;
      if (improve(other_, 1)) {
        if (has_costly_loops_) leave_costly_loops(arena_, orders_.predecessors());
        continue;
      }
      bool has_gained = best.empty();
      if (best.empty()) best = arena_.value;
      for (Vertex x = 0; x < arena_.size(); ++x) {
        if (!is_clearly_better(ender_, arena_.value[x], best[x])) continue;
        has_gained = true;
        best[x] = arena_.value[x];
      }
      if (!has_gained || improve_both().value_or(0) == 0) return;
    }
  }

  /// A gain that fades along a chain of ties is soon lost in rounding, so each round would switch
  /// only a short stretch of the chain. Taking the tied moves costs nothing, and does it all at
  /// once.
  void try_ties() {
    for (Vertex x = 0; x < arena_.size(); ++x) {
      if (!arena_.is_player(x)) continue;
      const Vertex move = arena_.move[x];
      for (const Vertex y : arena_.arcs[x]) {
        if (y != move && !is_clearly_less(arena_.value[y], arena_.value[move]) &&
            !is_clearly_less(arena_.value[move], arena_.value[y])) {
          arena_.move[x] = y;
        }
      }
    }
    keep_plays_ending();
  }

  /// Returns how many moves have changed in the end, or nothing if no switch was even tried.
  std::optional<std::size_t> improve_both() {
    const std::vector<Vertex> before = arena_.move;
    if (!improve(ender_, 1)) return std::nullopt;
    keep_plays_ending();
    std::size_t changes = 0;
    for (Vertex x = 0; x < arena_.size(); ++x) changes += before[x] != arena_.move[x] ? 1 : 0;
    return changes;
  }

  /// Without a choice, the ender's only strategy is the one that makes the play end.
  void keep_plays_ending() {
    if (ender_has_choice_ && !arena_.is_stopping) untrap(arena_, orders_.predecessors());
    if (has_costly_loops_) leave_costly_loops(arena_, orders_.predecessors());
  }

  /// The values under the current moves.
  Accuracy evaluate(Accuracy wanted) {
    tracker_.report("guessing the moves");
    Chain<Real> chain(arena_);
    const VertexLists parts = components(chain.steps());
    Accuracy reached = Accuracy::Full;
    std::vector<Real> x;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const std::span<const Vertex> part = parts[i];
      if (arena_.kind[part[0]] != Kind::Random) continue;
      if (!is_cyclic(chain.steps(), part)) {
        arena_.value[part[0]] = average(part[0], chain.earned(part[0]), chain.steps()[part[0]]);
        continue;
      }
      const std::vector<Vertex> unknowns = chain.breadth_first(part);
      x.clear();
      for (const Vertex y : unknowns) x.push_back(arena_.value[y]);
      reached = std::min(reached, solver_.solve(chain.system(unknowns), x, wanted));
      if (reached == Accuracy::None) return reached;
      for (std::size_t j = 0; j < part.size(); ++j) arena_.value[unknowns[j]] = std::move(x[j]);
    }
    chain.copy_to_players();
    return reached;
  }

  /// What a random vertex is worth if the vertices `next` are worth their values.
  [[nodiscard]] Real average(Vertex x, Real reward, std::span<const Vertex> next) const {
    Real sum = std::move(reward);
    const Real* probability = arena_.probabilities(x).data();
    for (const Vertex y : next) sum += *probability++ * arena_.value[y];
    return sum;
  }

  /// Sweeps of value iteration, for as long as they switch: they carry a gain much further than one
  /// round of switches does, at a fraction of the cost of an evaluation.
  bool improve(Kind player, std::size_t least_sweeps) {
    bool switched = false;
    for (std::size_t count = 1; count <= sweeps_; ++count) {
      const std::span<const Vertex> order = orders_.of_sweep(count);
      if (arena_.reward.empty() ? sweep<false>(player, order) : sweep<true>(player, order)) {
        switched = true;
      } else if (count >= least_sweeps) {
        break;
      }
      tracker_.report("guessing the moves");
    }
    sweeps_ = std::min(2 * sweeps_, most_sweeps);
    return switched;
  }

  /// The ender switches only in the ender's turn, and the other player always.
  template <bool HasRewards>
  bool sweep(Kind player, std::span<const Vertex> order) {
    std::vector<Real>& value = arena_.value;
    const Kind waiting = player == ender_ ? Kind::Sink : ender_;
    bool switched = false;
    for (const Vertex x : order) {
      const Kind kind = arena_.kind[x];
      const std::span<const Vertex> next = arena_.arcs[x];
      if (kind == Kind::Random) {
        value[x] = average(x, HasRewards ? arena_.reward[x] : Real(0), next);
        continue;
      }
      Vertex& move = arena_.move[x];
      if (next.size() > 1 && kind != waiting) {
        switched |= kind == Kind::Max ? take_better<Kind::Max>(next, move)
                                      : take_better<Kind::Min>(next, move);
      }
      value[x] = value[move];
      if constexpr (HasRewards) value[x] += arena_.reward[x];
    }
    return switched;
  }

  /// Returns whether `move` has changed.
  template <Kind Player>
  bool take_better(std::span<const Vertex> options, Vertex& move) const {
    const Vertex before = move;
    Vertex best = before;
    for (const Vertex y : options) {
      if (is_clearly_better(Player, arena_.value[y], arena_.value[best])) best = y;
    }
    move = best;
    return best != before;
  }

  /// A smaller difference may be rounding.
  [[nodiscard]] bool is_clearly_less(const Real& a, const Real& b) const {
    return a + (a + floor_) * slack_ < b;
  }
  [[nodiscard]] bool is_clearly_better(Kind player, const Real& a, const Real& b) const {
    return player == Kind::Max ? is_clearly_less(b, a) : is_clearly_less(a, b);
  }

  Arena<Real>& arena_;
  const Tracker& tracker_;
  FloatSolver<Real> solver_;
  /// Few at first, since an evaluation does more for values that are far off.
  std::size_t sweeps_ = 8;
  SweepOrders orders_{arena_.arcs};
  Kind ender_ = arena_.ender;
  Kind other_ = opponent_of(ender_);
  bool ender_has_choice_ = arena_.has_choice(ender_);
  bool has_costly_loops_ = arena_.has_costly_loops();
  Real floor_;
  Real slack_ = Float<Real>::noise(6);
};

}  // namespace

template <typename Real>
void guess(Arena<Real>& arena, double floor, const Tracker& tracker) {
  Guesser<Real>(arena, floor, tracker).run();
}

template void guess(Arena<double>&, double, const Tracker&);
template void guess(Arena<DoubleDouble>&, double, const Tracker&);
template void guess(Arena<WideFloat>&, double, const Tracker&);

}  // namespace ssg::fast
