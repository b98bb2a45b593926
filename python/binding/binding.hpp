// The module ssg._core: the library in terms of positions and pairs of integers. The Python code in
// python/ssg/ gives it names and `Fraction`s. Nothing that comes from Python is trusted here.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/function.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include "python/binding/interpreter.hpp"
#include "python/binding/numbers.hpp"
#include "reference/program/building.hpp"

namespace ssg::python {

namespace nb = nanobind;
using namespace nb::literals;

void bind_games(nb::module_& module);
void bind_files(nb::module_& module);
void bind_solving(nb::module_& module);
void bind_verifying(nb::module_& module);
void bind_judging(nb::module_& module);
void bind_paper(nb::module_& module);

/// It hears signals as it goes.
inline cli::Building building(const std::string& builder,
                              const std::vector<std::filesystem::path>& bridge) {
  return {builder, {bridge.begin(), bridge.end()}, {[](const auto&) { hear_signals(); }}};
}

/// For each vertex, its successor if it has a move.
using MoveList = std::vector<std::optional<Vertex>>;
/// For each vertex, its rank if it has one. It is empty if none has.
using RankList = std::vector<std::optional<std::uint32_t>>;

/// A certificate with the values as the user means them. `upper` is empty if they are exact.
struct UsersCertificate {
  Amounts lower;
  Amounts upper;
  MoveList moves;
  RankList ranks;
};

UsersCertificate for_user(const Question& question, RewardSolution solution);
UsersCertificate for_user(const Question& question, RewardCertificate certificate);
RewardCertificate for_game(const Question& question, UsersCertificate certificate);

/// These throw an `Error` unless the vertex is one of the game's, and the list has one entry for
/// each.
Vertex checked(const Game& game, Vertex x);
void check_length(const Game& game, std::size_t entries);

/// Throws an `Error` unless each move is an arc out of a player's vertex.
Moves checked_moves(const Game& game, const MoveList& moves);

/// The player's part of `moves`, which must have each move that is not forced.
template <Kind Player>
Strategy<Player> strategy_of(const Game& game, const MoveList& moves);

template <Kind Player>
MoveList moves_of(const Game& game, const Strategy<Player>& strategy, MoveList moves = {}) {
  moves.resize(game.size());
  for (const Vertex x : game.vertices(Player)) moves[x] = strategy[x];
  return moves;
}

}  // namespace ssg::python
