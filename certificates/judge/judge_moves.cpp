#include "certificates/judge/judge_moves.hpp"

#include "certificates/judge/loops.hpp"

namespace ssg {
namespace {

/// By how much the successor `y` is proven to be worse for the player than `best`.
Amount worse_by(Kind player, const Enclosure& v, Vertex y, Vertex best) {
  return player == Kind::Max ? excess(v.lower[best], v.upper()[y])
                             : excess(v.lower[y], v.upper()[best]);
}

Achievement achievement_at(Vertex x, const Enclosure& achieved, const Enclosure& truth) {
  return {x, achieved.middle(x), truth.middle(x), achieved.radius(x), truth.radius(x)};
}

/// Finds the moves to change among those of one player.
class MistakeFinder {
 public:
  MistakeFinder(const Question& question, const Moves& moves, Kind player,
                const Enclosure& achieved, const Solved& truth)
      : game_(question.game),
        rewards_(question.rewards),
        moves_(moves),
        player_(player),
        achieved_(achieved),
        truth_(truth),
        v_(truth.values.lower) {}

  /// Gravest first.
  std::vector<Mistake> find() && {
    find_worse_moves();
    if (player_ == with_rewards::ending_player(rewards_)) find_looping_moves();
    const auto is_at_infinity = [](const Mistake& m) { return m.from_here.truth.is_infinite(); };
    if (player_ == Kind::Max && std::ranges::none_of(found_, is_at_infinity))
      find_missed_infinity();
    // The loss from a vertex may be the fault of later moves. The gap is this move's own.
    const auto gravity = [&](const Mistake& m) {
      if (m.cause == Mistake::Cause::WorseSuccessor) return m.gap;
      return player_ == Kind::Max ? m.from_here.truth : Amount::infinity();
    };
    std::stable_sort(found_.begin(), found_.end(),
                     [&](const Mistake& a, const Mistake& b) { return gravity(a) > gravity(b); });
    return std::move(found_);
  }

 private:
  [[nodiscard]] Vertex best(Vertex x) const {
    return player_ == Kind::Max ? truth_.sigma[x] : truth_.tau[x];
  }

  [[nodiscard]] Amount gap(Vertex x, Vertex y) const {
    return worse_by(player_, truth_.values, y, best(x));
  }

  void add(Vertex x, Vertex played, Mistake::Cause cause) {
    found_.push_back(
        {achievement_at(x, achieved_, truth_.values), played, best(x), cause, gap(x, played)});
  }

  /// Those to a successor of another value than the best.
  void find_worse_moves() {
    for (const Vertex x : game_.vertices(player_)) {
      if (moves_.options(x).empty()) continue;
      const Vertex played =
          std::ranges::min(moves_.options(x), {}, [&](Vertex y) { return gap(x, y); });
      if (gap(x, played) > 0) add(x, played, Mistake::Cause::WorseSuccessor);
    }
  }

  /// Those that keep a value which an endless play does not give, and close a loop without rewards
  /// that an optimal strategy leaves there.
  void find_looping_moves() {
    const Amount endless = player_ == Kind::Max ? 0 : Amount::infinity();
    VertexSet exits = with_rewards::seeds(game_, rewards_);
    Graph arcs;
    for (const Vertex x : game_.vertices()) {
      const bool is_own = game_.kind(x) == player_;
      const bool is_given = is_own && !moves_.options(x).empty();
      for (const Vertex y : is_given ? moves_.options(x) : game_.successors(x)) {
        if (!is_own || gap(x, y) == 0) arcs.push(y);
      }
      arcs.close();
      if (v_[x] == endless || arcs[x].empty()) exits.insert(x);
    }
    const VertexLists loops =
        endless_loops(arcs, exits, VertexSet(game_.size(), game_.vertices(opponent_of(player_))));
    std::vector<std::size_t> loop_of(game_.size(), loops.size());
    for (std::size_t i = 0; i < loops.size(); ++i) {
      for (const Vertex x : loops[i]) loop_of[x] = i;
      for (const Vertex x : loops[i]) {
        if (game_.kind(x) == player_ && loop_of[best(x)] != i) {
          add(x, arcs[x].front(), Mistake::Cause::Loops);
        }
      }
    }
  }

  /// Those that differ from an optimal strategy where infinity is missed, lowest rank first.
  void find_missed_infinity() {
    std::vector<Vertex> places;
    for (const Vertex x : game_.max_vertices()) {
      const std::span<const Vertex> options = moves_.options(x);
      if (v_[x].is_infinite() && !achieved_.lower[x].is_infinite() && !options.empty() &&
          std::ranges::count(options, best(x)) == 0) {
        places.push_back(x);
      }
    }
    std::ranges::sort(places, {}, [&](Vertex x) { return std::pair(truth_.ranks[x], x); });
    for (const Vertex x : places) add(x, moves_.options(x).front(), Mistake::Cause::MissesInfinity);
  }

  const Game& game_;
  const Rewards& rewards_;
  const Moves& moves_;
  Kind player_;
  const Enclosure& achieved_;
  const Solved& truth_;
  const Amounts& v_;
  std::vector<Mistake> found_;
};

MovesVerdict in_users_terms(const Question& question, MovesVerdict verdict) {
  const auto turn = [&](Achievement& from) {
    from.achieved = question.to_user(std::move(from.achieved));
    from.truth = question.to_user(std::move(from.truth));
  };
  verdict.player = question.to_user(verdict.player);
  turn(verdict.worst);
  turn(verdict.initial);
  for (Mistake& mistake : verdict.mistakes) turn(mistake.from_here);
  return verdict;
}

/// Counts the states from which too much is lost, and returns the worst.
Vertex weigh_losses(const Question& question, const Enclosure& achieved, const Enclosure& truth,
                    const Tolerance& tolerance, MovesVerdict& verdict) {
  const Enclosure& high = verdict.player == Kind::Max ? truth : achieved;
  const Enclosure& low = verdict.player == Kind::Max ? achieved : truth;
  const auto allowed_at = [&](Vertex x) -> Interval<Amount> {
    if (!tolerance.relative) return {tolerance.loss, tolerance.loss};
    if (truth.lower[x].is_infinite()) return {0, 0};
    const auto [least, most] = question.to_user(Interval<Amount>{truth.lower[x], truth.upper()[x]});
    return {tolerance.loss * least.number(), tolerance.loss * most.number()};
  };
  std::pair<bool, Amount> gravest{false, 0};
  Vertex worst = question.game.initial();
  // PRISM's choices are averages of states, so one of them is wrong only if a state is.
  for (Vertex x = 0; x < question.states; ++x) {
    Amount most = excess(high.upper()[x], low.lower[x]);
    if (most == 0) continue;
    verdict.is_optimal = false;
    const Interval<Amount> allowed = allowed_at(x);
    const bool may_be_wrong = most > allowed.low;
    const bool is_wrong = may_be_wrong && excess(high.lower[x], low.upper()[x]) > allowed.high;
    if (may_be_wrong) ++(is_wrong ? verdict.wrong : verdict.open);
    std::pair<bool, Amount> gravity{is_wrong, std::move(most)};
    if (gravity > gravest || (gravity == gravest && x == question.game.initial())) {
      gravest = std::move(gravity);
      worst = x;
    }
  }
  return worst;
}

}  // namespace

bool leave_all_best_moves(const Game& game, const Moves& moves, Kind player, const Enclosure& v) {
  return std::ranges::all_of(game.vertices(player), [&](Vertex x) {
    const std::span<const Vertex> options = moves.options(x);
    if (options.empty()) return true;
    const Vertex best = with_rewards::best_move(game, v.lower, x);
    return std::ranges::all_of(game.successors(x), [&](Vertex y) {
      return std::ranges::count(options, y) > 0 || worse_by(player, v, y, best) > 0;
    });
  });
}

MovesVerdict judge_moves(const Question& question, const Moves& moves, Kind player,
                         const Enclosure* achieved, const Solved& truth,
                         const Tolerance& tolerance) {
  const Game& game = question.game;
  MovesVerdict verdict{.player = player};
  for (const Vertex x : game.vertices(player)) {
    ++(moves.options(x).empty() ? verdict.filled_in : verdict.given);
    if (moves.options(x).size() > 1) ++verdict.ambiguous;
  }
  verdict.worst = verdict.initial =
      achievement_at(game.initial(), achieved == nullptr ? truth.values : *achieved, truth.values);
  if (achieved != nullptr) {
    const Vertex worst = weigh_losses(question, *achieved, truth.values, tolerance, verdict);
    verdict.worst = achievement_at(worst, *achieved, truth.values);
    if (verdict.wrong > 0)
      verdict.mistakes = MistakeFinder(question, moves, player, *achieved, truth).find();
  }
  return in_users_terms(question, std::move(verdict));
}

}  // namespace ssg
