// A game or a model from a file in any of the formats, which are told apart by content.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ssg/formats/input.hpp"
#include "ssg/model/model_game.hpp"

namespace ssg {

/// What turns the file of a model into a game.
struct PrismOptions {
  /// The `.lab` file. If empty, the one beside the `.tra` file.
  std::string labels{};
  /// States with this label become sinks of value 1. Required, unless there is a property.
  std::string target{};
  /// Other states with this label become sinks of value 0.
  std::string avoid{};
  /// The players who are MAX, counted from 1. If empty, player 1.
  std::vector<std::size_t> coalition{};
  /// The coalition is MIN, and the others are MAX.
  bool minimise = false;
  /// In PRISM's syntax, in place of the four above.
  std::string property{};
  /// In a model without players, the states with this label are MAX's, and the rest MIN's.
  std::string max_states{};
  /// Read each number exactly, and recover no fraction.
  bool as_written = false;
  /// The `.sta` file, for a model that has no variables of its own. If empty, the one beside the
  /// model, but only if the property needs it.
  std::string states{};
  /// For a model in the PRISM language or JANI, as in `N=10,p=0.7`.
  std::string constants{};

  friend bool operator==(const PrismOptions&, const PrismOptions&) = default;
};

/// The query of `property`, or else that of the other flags.
Query query_of(const PrismOptions& options);

/// A chain, an MDP or a game, from a file of PRISM, Storm or MRMC, or from its source in the PRISM
/// language or JANI. `-` is standard input.
Model read_model(const std::string& path, const PrismOptions& options = {});
Model read_model(Input& input, const PrismOptions& options = {});

/// Reads PRISM's `.sta` file, which must list exactly this many states.
Valuations read_valuations(Input& input, std::size_t states);

/// Reads `options.states`, or else the `.sta` file beside a `.tra` file, if there is one.
std::optional<Valuations> find_valuations(const std::string& game_path, const PrismOptions& options,
                                          std::size_t states);

/// `-` is standard input. The file may be compressed.
GameFile read_game(const std::string& path, const PrismOptions& options = {});
GameFile read_game(Input& input, const PrismOptions& options = {});

/// Replaces `path` whole or not at all. PRISM's format adds the `.lab` file beside it, and holds
/// `to_model(game)`. The other formats of models hold `to_simplest_model(game)`.
void write_game(const std::string& path, const Game& game, Format format = Format::Native);

/// The same for a model. Returns what the user should be told about the tools that will read it.
std::vector<std::string> write_model(const std::string& path, const Model& model, Format format);

}  // namespace ssg
