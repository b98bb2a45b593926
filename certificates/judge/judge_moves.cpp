#include "certificates/judge/judge_moves.hpp"

#include "certificates/judge/loops.hpp"

namespace ssg {
namespace {

/// The moves to a successor of another value than the vertex has.
std::vector<Mistake> worse_moves(const Game& game, const Moves& moves, Kind player,
                                 const Values& achieved, const Solution& truth) {
  const Values& v = truth.values;
  std::vector<Mistake> found;
  for (const Vertex x : game.vertices(player)) {
    if (moves.options(x).empty()) continue;
    const auto gap = [&](Vertex y) { return abs(v[x] - v[y]); };
    const Vertex played = std::ranges::min(moves.options(x), {}, gap);
    const Vertex better = player == Kind::Max ? truth.sigma[x] : truth.tau[x];
    if (v[played] != v[x]) found.push_back({{x, achieved[x], v[x]}, played, better, gap(played)});
  }
  return found;
}

/// The MAX moves that keep a positive value, and close a loop that an optimal σ leaves there.
std::vector<Mistake> looping_moves(const Game& game, const Moves& moves, const Values& achieved,
                                   const Solution& truth) {
  const Values& v = truth.values;
  VertexSet exits(game.size(), game.sinks());
  Graph arcs;
  for (const Vertex x : game.vertices()) {
    const bool is_max = game.kind(x) == Kind::Max;
    const bool is_given = is_max && !moves.options(x).empty();
    for (const Vertex y : is_given ? moves.options(x) : game.successors(x)) {
      if (!is_max || v[y] == v[x]) arcs.push(y);
    }
    arcs.close();
    if (v[x] == 0 || arcs[x].empty()) exits.insert(x);
  }
  const VertexLists loops = endless_loops(arcs, exits, VertexSet(game.size(), game.min_vertices()));
  std::vector<std::size_t> loop_of(game.size(), loops.size());
  std::vector<Mistake> found;
  for (std::size_t i = 0; i < loops.size(); ++i) {
    for (const Vertex x : loops[i]) loop_of[x] = i;
    for (const Vertex x : loops[i]) {
      if (game.kind(x) == Kind::Max && loop_of[truth.sigma[x]] != i) {
        found.push_back({{x, achieved[x], v[x]}, arcs[x].front(), truth.sigma[x], 0});
      }
    }
  }
  return found;
}

std::vector<Mistake> mistakes(const Game& game, const Moves& moves, Kind player,
                              const Values& achieved, const Solution& truth) {
  std::vector<Mistake> found = worse_moves(game, moves, player, achieved, truth);
  if (player == Kind::Max) {
    for (Mistake& loop : looping_moves(game, moves, achieved, truth)) {
      found.push_back(std::move(loop));
    }
  }
  // The loss from a vertex may be the fault of later moves. The gap is this move's own.
  const auto gravity = [](const Mistake& m) -> const Rational& {
    return m.loops() ? m.from_here.truth : m.gap;
  };
  std::stable_sort(found.begin(), found.end(),
                   [&](const Mistake& a, const Mistake& b) { return gravity(a) > gravity(b); });
  return found;
}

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
                         const Values& achieved, const Solution& truth) {
  const Game& game = question.game;
  const auto from = [&](Vertex x) { return Achievement{x, achieved[x], truth.values[x]}; };
  MovesVerdict verdict{.player = player};
  verdict.worst = verdict.initial = from(game.initial());
  for (const Vertex x : game.vertices(player)) {
    ++(moves.options(x).empty() ? verdict.filled_in : verdict.given);
    if (moves.options(x).size() > 1) ++verdict.ambiguous;
  }
  // PRISM's choices are averages of states, so one of them is wrong only if a state is.
  Rational worst_loss = verdict.worst.loss();
  for (Vertex x = 0; x < question.states; ++x) {
    if (achieved[x] == truth.values[x]) continue;
    ++verdict.wrong;
    if (Rational loss = from(x).loss(); loss > worst_loss) {
      worst_loss = std::move(loss);
      verdict.worst = from(x);
    }
  }
  if (verdict.wrong > 0) verdict.mistakes = mistakes(game, moves, player, achieved, truth);
  return in_users_terms(question, std::move(verdict));
}

}  // namespace ssg
