#include "properties/agreement/readers.hpp"

#include <algorithm>
#include <span>
#include <sstream>
#include <vector>

#include "checker/rule.hpp"
#include "ssg/formats/native/versions.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/text.hpp"
#include "ssg/lemmas/optimality.hpp"
#include "ssg/rewards/rule.hpp"

namespace ssg::agreement {
namespace {

/// All that a reader made of the two files, a fact a line. The last may be a refusal.
struct Reading {
  std::vector<std::string> facts;
  std::string refusal;

  void add(std::string_view subject, std::string_view fact) {
    facts.push_back(std::string(subject).append(": ").append(fact));
  }
  void refuse(const std::exception& error) {
    facts.emplace_back("not well formed");
    refusal = error.what();
  }
  void judge(bool valid, bool exact) {
    add("accepted at tolerance 1", valid ? "yes" : "no");
    add("accepted at tolerance 0", exact ? "yes" : "no");
  }
  [[nodiscard]] std::string shown(std::size_t i) const {
    const bool is_refusal = i + 1 == facts.size() && !refusal.empty();
    return printable(is_refusal ? refusal : facts[i], 200);
  }
};

bool is_version_1(std::string_view text, Content content) {
  Input input = Input::from_text(std::string(text));
  return read_version(input, content) == 1;
}

/// The library keeps only the order of the ranks, so this says how each stands to its successors'.
template <typename Rank>
std::string order_of(const Rank& own, const Rank& other) {
  return own < other ? " <" : other < own ? " >" : " =";
}

void read_with_library(std::string_view game_text, std::string_view certificate_text,
                       Reading& reading) {
  const RewardGame read = with_rewards::parse_game(std::string(game_text));
  const auto& [game, rewards] = read;
  reading.add("endless", rewards.endless() == Endless::Zero ? "0" : "inf");
  reading.add("vertices", std::to_string(game.size()));
  reading.add("init", game.name(game.initial()));
  for (const Vertex x : game.vertices()) {
    std::string node(to_string(game.kind(x)));
    node +=
        " " + (game.kind(x) == Kind::Sink ? with_rewards::sink_value(game, rewards, x) : rewards[x])
                  .to_string();
    for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
      node.append(" ").append(game.name(game.successors(x)[i]));
      if (game.kind(x) == Kind::Random) node += ":" + game.probabilities(x)[i].to_string();
    }
    reading.add(game.name(x), node);
  }
  Input input = Input::from_text(std::string(certificate_text));
  const RewardCertificate certificate = with_rewards::read_certificate(input, game);
  for (const Vertex x : game.vertices()) {
    std::string claim = certificate.lower[x].to_string() + " " + certificate.upper[x].to_string();
    if (game.kind(x) == Kind::Max) claim.append(" ").append(game.name(certificate.sigma[x]));
    if (game.kind(x) == Kind::Min) claim.append(" ").append(game.name(certificate.tau[x]));
    if (certificate.ranks.has(x)) claim += " ranked";
    for (const Vertex y : game.successors(x))
      claim += order_of(certificate.ranks[x], certificate.ranks[y]);
    reading.add(game.name(x), claim);
  }
  const bool valid =
      is_version_1(game_text, Content::NativeGame) &&
              is_version_1(certificate_text, Content::Certificate)
          ? is_valid(game, {numbers_of(certificate.lower), numbers_of(certificate.upper),
                            certificate.sigma, certificate.tau})
          : with_rewards::is_valid(game, rewards, certificate);
  reading.judge(valid && with_rewards::is_within(certificate, 1),
                valid && with_rewards::is_within(certificate, 0));
}

/// The library has one arc for a repeated successor, and the checker has them as they are written.
std::vector<ssg_check::Arc> merged(std::span<const ssg_check::Arc> written) {
  std::vector<ssg_check::Arc> arcs;
  for (const ssg_check::Arc& arc : written) {
    const auto same = std::ranges::find(arcs, arc.to, &ssg_check::Arc::to);
    if (same == arcs.end()) {
      arcs.push_back(arc);
    } else {
      same->probability = same->probability + arc.probability;
    }
  }
  return arcs;
}

void read_with_checker(std::string_view game_text, std::string_view certificate_text,
                       Reading& reading) {
  using CheckerKind = ssg_check::Kind;
  std::istringstream game_in{std::string(game_text)};
  const ssg_check::Game game(game_in, "<text>");
  reading.add("endless", game.endless_is_infinite() ? "inf" : "0");
  reading.add("vertices", std::to_string(game.size()));
  reading.add("init", game.name(game.initial()));
  for (ssg_check::Vertex x = 0; x < game.size(); ++x) {
    std::string node = game.kind(x) == CheckerKind::max      ? "max"
                       : game.kind(x) == CheckerKind::min    ? "min"
                       : game.kind(x) == CheckerKind::random ? "random"
                                                             : "sink";
    node += " " + (game.kind(x) == CheckerKind::sink ? game.sink_value(x) : game.reward(x)).str();
    for (const ssg_check::Arc& arc : merged(game.arcs(x))) {
      node.append(" ").append(game.name(arc.to));
      if (game.kind(x) == CheckerKind::random) node += ":" + arc.probability.str();
    }
    reading.add(game.name(x), node);
  }
  std::istringstream certificate_in{std::string(certificate_text)};
  const ssg_check::Certificate certificate(certificate_in, "<text>", game);
  for (ssg_check::Vertex x = 0; x < game.size(); ++x) {
    std::string claim = certificate.low(x).str() + " " + certificate.high(x).str();
    const ssg_check::Vertex move = certificate.move(x);
    if (move != ssg_check::kNoVertex) claim.append(" ").append(game.name(move));
    if (certificate.has_rank(x)) claim += " ranked";
    for (const ssg_check::Arc& arc : merged(game.arcs(x)))
      claim += order_of(certificate.rank(x), certificate.rank(arc.to));
    reading.add(game.name(x), claim);
  }
  reading.judge(ssg_check::check(game, certificate, 1).accepted,
                ssg_check::check(game, certificate, 0).accepted);
}

bool is_gzipped(std::string_view text) { return text.starts_with("\x1f\x8b"); }

}  // namespace

std::optional<std::string> difference(std::string_view game_text,
                                      std::string_view certificate_text) {
  if (is_gzipped(game_text) || is_gzipped(certificate_text)) return std::nullopt;
  const Texts texts{game_text, certificate_text};
  return difference(texts, texts);
}

std::optional<std::string> difference(Texts for_library, Texts for_checker) {
  Reading library;
  Reading checker;
  try {
    read_with_library(for_library.game, for_library.certificate, library);
  } catch (const Error& error) {
    library.refuse(error);
  }
  try {
    read_with_checker(for_checker.game, for_checker.certificate, checker);
  } catch (const ssg_check::InputError& error) {
    checker.refuse(error);
  }
  // Equal facts so far mean that both readers go on, or that both have ended.
  for (std::size_t i = 0; i < library.facts.size(); ++i) {
    if (library.facts[i] == checker.facts.at(i)) continue;
    return "the library has '" + library.shown(i) + "' where the checker has '" + checker.shown(i) +
           "'";
  }
  return std::nullopt;
}

}  // namespace ssg::agreement
