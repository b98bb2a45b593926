// A game from a file in any of the three formats, which are told apart by content.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ssg/formats/input.hpp"
#include "ssg/game/game.hpp"
#include "ssg/game/graph.hpp"

namespace ssg {

enum class Format { Native, Rudich, Prism };

/// What turns a PRISM export into a game.
struct PrismOptions {
  /// The `.lab` file. If empty, the one beside the `.tra` file.
  std::string labels{};
  /// States with this label become sinks of value 1. Required.
  std::string target{};
  /// Other states with this label become sinks of value 0.
  std::string avoid{};
  /// The players who are MAX, counted from 1. If empty, player 1.
  std::vector<std::size_t> coalition{};
  /// The coalition is MIN, and the others are MAX.
  bool minimise = false;

  friend bool operator==(const PrismOptions&, const PrismOptions&) = default;
};

/// PRISM's choices, which its exported strategies refer to.
struct PrismChoices {
  /// For each state and choice, the move that it became: `no_vertex` if the state is now a sink or
  /// a random vertex.
  VertexLists successors;
  /// For each state and choice, an index in `action_names`, or `no_vertex`.
  VertexLists actions;
  Names action_names;

  /// Empty if the choice has no action.
  [[nodiscard]] std::string_view action(Vertex state, std::size_t choice) const {
    const Vertex index = actions[state][choice];
    return index == no_vertex ? "" : action_names[index];
  }
};

struct GameFile {
  Game game;
  Format format = Format::Native;
  /// The file's own states are the first vertices. PRISM's choices may add random ones after them.
  std::size_t states = game.size();
  PrismChoices choices{};
  /// What the user should be told, a line each.
  std::vector<std::string> notes{};
};

/// `-` is standard input. The file may be gzipped.
GameFile read_game(const std::string& path, const PrismOptions& options = {});
GameFile read_game(Input& input, const PrismOptions& options = {});

/// Replaces `path` whole or not at all. PRISM's format adds the `.lab` file beside it.
void write_game(const std::string& path, const Game& game, Format format = Format::Native);

}  // namespace ssg
