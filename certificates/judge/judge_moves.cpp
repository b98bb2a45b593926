#include "certificates/judge/judge_moves.hpp"

#include "certificates/judge/loops.hpp"

namespace ssg {
namespace {

/// Finds the moves to change among those of one player.
class MistakeFinder {
 public:
  MistakeFinder(const Question& question, const Moves& moves, Kind player, const Amounts& achieved,
                const RewardSolution& truth)
      : game_(question.game),
        rewards_(question.rewards),
        moves_(moves),
        player_(player),
        achieved_(achieved),
        truth_(truth),
        v_(truth.values) {}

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

  void add(Vertex x, Vertex played, Mistake::Cause cause) {
    found_.push_back(
        {{x, achieved_[x], v_[x]}, played, best(x), cause, distance(v_[played], v_[best(x)])});
  }

  /// Those to a successor of another value than the best.
  void find_worse_moves() {
    for (const Vertex x : game_.vertices(player_)) {
      if (moves_.options(x).empty()) continue;
      const auto gap = [&](Vertex y) { return distance(v_[best(x)], v_[y]); };
      const Vertex played = std::ranges::min(moves_.options(x), {}, gap);
      if (v_[played] != v_[best(x)]) add(x, played, Mistake::Cause::WorseSuccessor);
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
        if (!is_own || v_[y] == v_[best(x)]) arcs.push(y);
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
      if (v_[x].is_infinite() && !achieved_[x].is_infinite() && !options.empty() &&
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
  const Amounts& achieved_;
  const RewardSolution& truth_;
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

}  // namespace

MovesVerdict judge_moves(const Question& question, const Moves& moves, Kind player,
                         const Amounts& achieved, const RewardSolution& truth) {
  const Game& game = question.game;
  const auto from = [&](Vertex x) { return Achievement{x, achieved[x], truth.values[x]}; };
  MovesVerdict verdict{.player = player};
  verdict.worst = verdict.initial = from(game.initial());
  for (const Vertex x : game.vertices(player)) {
    ++(moves.options(x).empty() ? verdict.filled_in : verdict.given);
    if (moves.options(x).size() > 1) ++verdict.ambiguous;
  }
  // PRISM's choices are averages of states, so one of them is wrong only if a state is.
  Amount worst_loss = verdict.worst.loss();
  for (Vertex x = 0; x < question.states; ++x) {
    if (achieved[x] == truth.values[x]) continue;
    ++verdict.wrong;
    if (Amount loss = from(x).loss(); loss > worst_loss) {
      worst_loss = std::move(loss);
      verdict.worst = from(x);
    }
  }
  if (verdict.wrong > 0)
    verdict.mistakes = MistakeFinder(question, moves, player, achieved, truth).find();
  return in_users_terms(question, std::move(verdict));
}

}  // namespace ssg
