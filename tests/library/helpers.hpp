// Short ways to write games and strategies in a test, and the checker as a function.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <sstream>

#include "checker/rule.hpp"
#include "ssg/ssg.hpp"
#include "tests/support/scratch.hpp"

namespace ssg::test {

inline std::string with_newlines(std::string text) {
  std::ranges::replace(text, ';', '\n');
  return text;
}

/// Lines are separated by `;`, and the sinks `lose` and `win` are added.
inline Game game_of(const std::string& lines) {
  return parse_game(with_newlines("ssg 1;" + lines + ";sink lose 0;sink win 1"));
}

inline Moves moves_of(const Game& game, const std::string& pairs) {
  Input input = Input::from_text(with_newlines(pairs));
  return read_moves(input, {game});
}

inline MaxStrategy sigma_of(const Game& game, const std::string& pairs) {
  return moves_of(game, pairs).over(game, MaxStrategy(game));
}

inline MinStrategy tau_of(const Game& game, const std::string& pairs) {
  return moves_of(game, pairs).over(game, MinStrategy(game));
}

inline ArcSet arcs_of(const Game& game, const std::string& pairs) {
  Input input = Input::from_text(with_newlines(pairs));
  return read_arcs(input, game);
}

/// The names, with a space between them.
inline std::string names_of(const Game& game, const VertexSet& set) {
  std::string text;
  for (const Vertex x : set.members()) text.append(text.empty() ? "" : " ").append(game.name(x));
  return text;
}

/// The message of the `Error` that `action` throws.
template <typename Action>
std::string error_of(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

template <typename Claim>
bool checker_accepts(const Game& game, const Claim& claim, const std::string& tolerance = "0") {
  std::stringstream game_text(to_string(game));
  std::stringstream certificate_text;
  write_certificate(certificate_text, game, claim);
  const ssg_check::Game theirs(game_text, "game");
  const ssg_check::Certificate certificate(certificate_text, "certificate", theirs);
  return check(theirs, certificate, ssg_check::Number::parse(tolerance)).accepted;
}

}  // namespace ssg::test

using namespace ssg;
using namespace ssg::test;
