#include "python/binding/binding.hpp"

#include <fmt/format.h>

#include "ssg/game/text.hpp"

namespace ssg::python {
namespace {

RankList listed_ranks(const Game& game, const Ranks& ranks) {
  RankList list;
  for (const Vertex x : game.vertices()) {
    if (!ranks.has(x)) continue;
    list.resize(game.size());
    list[x] = ranks[x];
  }
  return list;
}

Ranks ranks_of(const Game& game, const RankList& list) {
  if (!list.empty()) check_length(game, list.size());
  Ranks ranks;
  for (Vertex x = 0; x < list.size(); ++x) ranks.set(x, list[x].value_or(no_rank));
  return ranks;
}

}  // namespace

UsersCertificate for_user(const Question& question, RewardCertificate certificate) {
  auto [lower, upper] = question.to_user(
      Interval<Amounts>{std::move(certificate.lower), std::move(certificate.upper)});
  const Game& game = question.game;
  return {std::move(lower), std::move(upper),
          moves_of(game, certificate.tau, moves_of(game, certificate.sigma)),
          listed_ranks(game, certificate.ranks)};
}

UsersCertificate for_user(const Question& question, RewardSolution solution) {
  const Game& game = question.game;
  return {question.to_user(std::move(solution.values)),
          {},
          moves_of(game, solution.tau, moves_of(game, solution.sigma)),
          listed_ranks(game, solution.ranks)};
}

RewardCertificate for_game(const Question& question, UsersCertificate certificate) {
  auto [lower, upper, moves, ranks] = std::move(certificate);
  if (upper.empty()) upper = lower;
  check_length(question.game, lower.size());
  check_length(question.game, upper.size());
  auto [low, high] = question.to_game(Interval<Amounts>{std::move(lower), std::move(upper)});
  return {std::move(low), std::move(high), strategy_of<Kind::Max>(question.game, moves),
          strategy_of<Kind::Min>(question.game, moves), ranks_of(question.game, ranks)};
}

Vertex checked(const Game& game, Vertex x) {
  if (x >= game.size()) throw Error(fmt::format("there is no vertex at position {}", x));
  return x;
}

void check_length(const Game& game, std::size_t entries) {
  if (entries == game.size()) return;
  throw Error(fmt::format("there are {} entries for {} vertices", entries, game.size()));
}

Moves checked_moves(const Game& game, const MoveList& moves) {
  check_length(game, moves.size());
  Moves known(game);
  for (const Vertex x : game.vertices()) {
    if (moves[x]) known.add(game, x, checked(game, *moves[x]));
  }
  return known;
}

template <Kind Player>
Strategy<Player> strategy_of(const Game& game, const MoveList& moves) {
  const Moves known = checked_moves(game, moves);
  for (const Vertex x : game.vertices(Player)) {
    if (known.has(x) || game.successors(x).size() == 1) continue;
    throw Error(fmt::format("there is no move for {}", printable(game.name(x))));
  }
  return known.over(game, Strategy<Player>(game));
}

template MaxStrategy strategy_of(const Game&, const MoveList&);
template MinStrategy strategy_of(const Game&, const MoveList&);

}  // namespace ssg::python

NB_MODULE(_core, module) {
  using namespace ssg::python;
  guard_allocations();
  // A game that is still alive when the interpreter ends is no fault.
  nb::set_leak_warnings(false);
  module.attr("__version__") = SSG_VERSION;
  const nb::exception<ssg::Error> error(module, "Error", PyExc_ValueError);
  error.attr("__doc__") = "Bad input. The message is one line, as the programs print it.";
  bind_numbers(module);
  bind_games(module);
  bind_files(module);
  bind_solving(module);
  bind_verifying(module);
  bind_judging(module);
  bind_paper(module);
}
