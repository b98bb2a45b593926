#include "properties/agreement/readers.hpp"

#include <algorithm>
#include <span>
#include <sstream>
#include <vector>

#include "checker/rule.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/native.hpp"
#include "ssg/game/text.hpp"
#include "ssg/lemmas/optimality.hpp"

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
    add("valid", valid ? "yes" : "no");
    add("accepted at tolerance 0", exact ? "yes" : "no");
  }
  [[nodiscard]] std::string shown(std::size_t i) const {
    const bool is_refusal = i + 1 == facts.size() && !refusal.empty();
    return printable(is_refusal ? refusal : facts[i], 200);
  }
};

void read_with_library(std::string_view game_text, std::string_view certificate_text,
                       Reading& reading) {
  const Game game = parse_game(std::string(game_text));
  reading.add("vertices", std::to_string(game.size()));
  reading.add("init", game.name(game.initial()));
  for (const Vertex x : game.vertices()) {
    std::string node(to_string(game.kind(x)));
    if (game.kind(x) == Kind::Sink) node += " " + game.sink_value(x).to_string();
    for (std::size_t i = 0; i < game.successors(x).size(); ++i) {
      node.append(" ").append(game.name(game.successors(x)[i]));
      if (game.kind(x) == Kind::Random) node += ":" + game.probabilities(x)[i].to_string();
    }
    reading.add(game.name(x), node);
  }
  Input input = Input::from_text(std::string(certificate_text));
  const Certificate certificate = read_certificate(input, game);
  for (const Vertex x : game.vertices()) {
    std::string claim = certificate.lower[x].to_string() + " " + certificate.upper[x].to_string();
    if (game.kind(x) == Kind::Max) claim.append(" ").append(game.name(certificate.sigma[x]));
    if (game.kind(x) == Kind::Min) claim.append(" ").append(game.name(certificate.tau[x]));
    reading.add(game.name(x), claim);
  }
  const bool valid = is_valid(game, certificate);
  reading.judge(valid, valid && largest_gap(certificate) == 0);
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
  reading.add("vertices", std::to_string(game.size()));
  reading.add("init", game.name(game.initial()));
  for (ssg_check::Vertex x = 0; x < game.size(); ++x) {
    std::string node = game.kind(x) == CheckerKind::max      ? "max"
                       : game.kind(x) == CheckerKind::min    ? "min"
                       : game.kind(x) == CheckerKind::random ? "random"
                                                             : "sink " + game.sink_value(x).str();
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
