#include "certificates/judge/proofs/storm_certificate.hpp"

#include "certificates/judge/truth.hpp"

namespace ssg {
namespace {

std::uint32_t least_rank(std::span<const Vertex> vertices, const RankList& ranks) {
  return ranks[std::ranges::min(vertices, {}, [&](Vertex y) { return ranks[y]; })];
}

/// A finite rank at a state shows that the play can avoid the targets, so the value is infinite.
/// That of a choice is its least successor's, and one more unless all are alike.
void add_infinite_ranks(const Question& question, RankList ranks, RewardCertificate& certificate) {
  const Game& game = question.game;
  for (const Vertex x : game.vertices()) {
    if (x >= question.states) {
      const std::uint32_t least = least_rank(game.successors(x), ranks);
      const bool are_alike =
          std::ranges::all_of(game.successors(x), [&](Vertex y) { return ranks[y] == least; });
      ranks[x] = are_alike ? least : least + 1;
    }
    if (ranks[x] == no_rank) continue;
    certificate.ranks.set(x, ranks[x]);
    certificate.lower[x] = Amount::infinity();
  }
  for (const Vertex x : game.max_vertices()) {
    if (ranks[x] == no_rank) continue;
    certificate.sigma[x] =
        std::ranges::min(game.successors(x), {}, [&](Vertex y) { return ranks[y]; });
  }
}

/// These ranks count the steps to a target. The player who must end the play takes the best of the
/// choices that lower the rank, and each choice of the other must lower it. `v` holds the bounds
/// that need this. Returns a state whose rank is at fault.
template <Kind Player>
std::optional<Vertex> follow_ranks(const Question& question, std::span<const Vertex> states,
                                   const RankList& ranks, const Amounts& v,
                                   Strategy<Player>& strategy) {
  const Game& game = question.game;
  const Amount endless = Player == Kind::Max ? 0 : Amount::infinity();
  std::optional<Vertex> bad;
  for (const Vertex x : states) {
    const auto lowers = [&](Vertex y) {
      return (y < question.states ? ranks[y] : least_rank(game.successors(y), ranks)) < ranks[x];
    };
    bool holds = false;
    if (question.outline.targets.contains(x)) {
      holds = Player == Kind::Max || ranks[x] != no_rank || v[x] == endless;
    } else if (ranks[x] == no_rank) {
      holds = v[x] == endless;
    } else if (game.kind(x) == opponent_of(Player)) {
      holds = std::ranges::all_of(game.successors(x), lowers);
    } else {
      for (const Vertex y : game.successors(x)) {
        if (!lowers(y)) continue;
        if (game.kind(x) == Player &&
            (!holds || (Player == Kind::Max ? v[y] > v[strategy[x]] : v[y] < v[strategy[x]]))) {
          strategy[x] = y;
        }
        holds = true;
      }
    }
    if (!holds && !bad) bad = x;
  }
  return bad;
}

}  // namespace

Translation from_storm(const Printed& printed, const JsonTree& json, const Question& question,
                       const Numbering& numbering, Decimals decimals) {
  const StormFile file(printed, json, question, numbering, decimals);
  file.check_question();
  const Game& game = question.game;
  const Amount top = question.is_about_rewards ? Amount::infinity() : 1;
  Translation made{{file.bounds("lower", 0, top), file.bounds("upper", top, top), MaxStrategy(game),
                    MinStrategy(game)},
                   VertexSet(game.size(), file.states())};
  auto& [l, u, sigma, tau, ranks] = made.certificate;
  for (const Vertex x : game.vertices().subspan(question.states)) {
    l[x] = after_step(question, l, x, no_vertex);
    u[x] = after_step(question, u, x, no_vertex);
  }
  for (const Vertex x : game.max_vertices()) sigma[x] = with_rewards::best_move(game, l, x);
  for (const Vertex x : game.min_vertices()) tau[x] = with_rewards::best_move(game, u, x);
  if (question.is_about_rewards) {
    add_infinite_ranks(question, file.ranks("lower"), made.certificate);
    made.bad_rank = follow_ranks(question, file.states(), file.ranks("upper"), u, tau);
  } else {
    made.bad_rank = follow_ranks(question, file.states(), file.ranks("lower"), l, sigma);
  }
  return made;
}

}  // namespace ssg
