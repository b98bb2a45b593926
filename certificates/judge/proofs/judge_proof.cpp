#include "certificates/judge/proofs/judge_proof.hpp"

#include <stdexcept>

#include "certificates/judge/proofs/storm_certificate.hpp"
#include "certificates/judge/value_causes.hpp"
#include "ssg/formats/native/versions.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/edit.hpp"

namespace ssg {
namespace {

JudgedProof judge_ours(const Printed& printed, const Question& question) {
  Input input = Input::from_text(printed.text, printed.name);
  RewardCertificate certificate = with_rewards::read_certificate(input, question.game);
  Input again = Input::from_text(printed.text, printed.name);
  ProofVerdict verdict{
      gravest_breach(question, certificate, read_version(again, Content::Certificate) == 1)};
  return {std::move(verdict), std::move(certificate), VertexSet(question.game.size()).complement()};
}

JudgedProof judge_translation(const Question& question, Translation made) {
  ProofVerdict verdict{gravest_breach(question, made.certificate, false)};
  // A fault in a rank shows in ours as a loop, or not at all. Beside a step that fails, it is only
  // the consequence: Storm gives no rank where no choice holds.
  if (made.bad_rank && (!verdict.breach || verdict.breach->condition == Breach::Condition::Loop)) {
    verdict.holds_as_ours = !verdict.breach;
    verdict.breach = {Breach::Condition::Rank, *made.bad_rank};
  }
  verdict.left_out = question.states - made.covered.size();
  return {std::move(verdict), std::move(made.certificate), std::move(made.covered)};
}

/// What is a proof in any reading is a proof for this model. If none is, the nearest is returned.
JudgedProof judge_storms(const Printed& printed, const Question& question, Numbered numbered) {
  const JsonTree json = parse_json(printed);
  const Numberings numberings = numberings_for(question, Author::Storm, numbered);
  std::optional<JudgedProof> nearest;
  std::exception_ptr misfit;
  for (const Numbering& numbering : numberings.likely) {
    try {
      for (const Decimals decimals : {Decimals::AsWritten, Decimals::AsDoubles}) {
        JudgedProof proof =
            judge_translation(question, from_storm(printed, json, question, numbering, decimals));
        if (!proof.verdict.breach) return proof;
        if (!nearest || proof.verdict.breach->gravity() < nearest->verdict.breach->gravity()) {
          nearest = std::move(proof);
        }
      }
    } catch (const OtherSize&) {
      if (!misfit) misfit = std::current_exception();
    } catch (const FileError&) {
      misfit = std::current_exception();
    }
  }
  if (!nearest) std::rethrow_exception(misfit);
  const auto doubt = [&](const std::string& cause) {
    throw FileError(printed.name, 0, "no verdict: as read here, it is no proof, but " + cause);
  };
  if (!numberings.doubt.empty()) doubt(numberings.doubt);
  if (!question.outline.differs_in_storm.empty()) doubt(question.outline.differs_in_storm);
  const Breach& breach = *nearest->verdict.breach;
  if (rounding_explains(question, breach.miss(), breach.bound)) {
    doubt(
        "that may be the rounding of the model's probabilities; judge on an exact source or "
        "export");
  }
  return std::move(*nearest);
}

/// The states that are left out, in the game whose other states are sinks worth `v`.
RewardCertificate solve_rest(const Question& question, const JudgedProof& proof, const Amounts& v,
                             const Monitor& monitor) {
  const Game& game = question.game;
  Values rewards(game.size());
  const Game rest = redefined(game, [&](Vertex x) {
    if (!proof.covered.contains(x)) {
      rewards[x] = question.rewards[x];
      return game.node(x);
    }
    if (v[x].is_infinite()) return Node::random({{x, 1}});
    if (!question.is_about_rewards) return Node::sink(v[x].number());
    rewards[x] = v[x].number();
    return Node::sink(0);
  });
  const Amount& gap = proof.verdict.gap;
  return with_rewards::solve_within(rest, Rewards(std::move(rewards), question.rewards.endless()),
                                    gap.is_infinite() ? 1 : gap.number(), monitor);
}

}  // namespace

JudgedProof judge_proof(const Printed& printed, const Question& question, Numbered numbered,
                        const std::optional<Tolerance>& tolerance) {
  JudgedProof proof = looks_like_json(printed) ? judge_storms(printed, question, numbered)
                                               : judge_ours(printed, question);
  ProofVerdict& verdict = proof.verdict;
  const auto bounds_at = [&](Vertex x) {
    return question.to_user(
        Interval<Amount>{proof.certificate.lower[x], proof.certificate.upper[x]});
  };
  verdict.initial = bounds_at(question.game.initial());
  verdict.is_only_rounding =
      verdict.breach && is_only_rounding(verdict.breach->miss(), verdict.breach->bound, {});
  for (const Vertex x : proof.covered.members()) {
    const auto [low, high] = bounds_at(x);
    verdict.gap = std::max(verdict.gap, distance(low, high));
    if (tolerance && !verdict.breach && !verdict.too_wide &&
        !is_right({Claim::Form::Bounds, low, high}, low, *tolerance)) {
      verdict.too_wide = x;
    }
  }
  return proof;
}

void complete_proof(const Question& question, JudgedProof& proof, const Monitor& monitor) {
  if (proof.verdict.breach) return;
  const Game& game = question.game;
  auto& [l, u, sigma, tau, ranks] = proof.certificate;
  if (proof.verdict.left_out > 0) {
    // No state that is covered leads to one that is not, and nor do its choices.
    for (const Vertex x : proof.covered.members()) {
      for (const Vertex y : game.successors(x)) proof.covered.insert(y);
    }
    const RewardCertificate below = solve_rest(question, proof, l, monitor);
    const RewardCertificate above = solve_rest(question, proof, u, monitor);
    for (const Vertex x : proof.covered.complement().members()) {
      l[x] = below.lower[x];
      u[x] = above.upper[x];
      if (game.kind(x) == Kind::Max) sigma[x] = below.sigma[x];
      if (game.kind(x) == Kind::Min) tau[x] = above.tau[x];
      if (below.ranks.has(x)) ranks.set(x, question.states + 1 + below.ranks[x]);
    }
  }
  // A game without rewards is written in version 1, and so is its certificate.
  for (const Vertex x : game.vertices()) {
    if (question.rewards.empty()) u[x] = std::min<Amount>(u[x], 1);
    proof.verdict.gap = std::max(proof.verdict.gap, distance(l[x], u[x]));
  }
  if (!question.confirms(proof.certificate))
    throw std::logic_error("a completed proof is not valid");
}

}  // namespace ssg
