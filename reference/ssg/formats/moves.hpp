// Files of moves: a strategy for one player or both, whole or in part.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "ssg/formats/game_file.hpp"
#include "ssg/formats/prism_states.hpp"
#include "ssg/game/strategy.hpp"

namespace ssg {

/// At most one move for each MAX and MIN vertex, and each an arc.
class Moves {
 public:
  explicit Moves(const Game& game) : successor_(game.size(), no_vertex) {}

  /// Throws an `Error` if no player owns `x`, if it has a move already, or if x→y is no arc.
  void add(const Game& game, Vertex x, Vertex y);
  /// As `add`, for a move that is known only to be one of `options`: PRISM's choices may share an
  /// action. Unless they are all the same, `has(x)` stays false.
  void add_one_of(const Game& game, Vertex x, std::vector<Vertex> options);

  [[nodiscard]] bool has(Vertex x) const { return successor_[x] != no_vertex; }
  Vertex operator[](Vertex x) const { return successor_[x]; }
  /// What is known of the move at `x`: nothing, its successor, or several that it may be.
  [[nodiscard]] std::span<const Vertex> options(Vertex x) const;

  /// `strategy`, with these moves in place of its own.
  template <Kind Player>
  [[nodiscard]] Strategy<Player> over(const Game& game, Strategy<Player> strategy) const {
    for (const Vertex x : game.vertices(Player)) {
      if (!options(x).empty()) strategy[x] = options(x).front();
    }
    return strategy;
  }

 private:
  void check(const Game& game, Vertex x, Vertex y) const;

  std::vector<Vertex> successor_;
  std::map<Vertex, std::vector<Vertex>> ambiguous_;
};

/// The two sides of PRISM's `STATE=CHOICE` or `STATE:CHOICE`. Throws an `Error` if the state comes
/// with a memory.
std::pair<std::string_view, std::string_view> split_prism_choice(std::string_view word);

/// Adds the move that a choice of the model's `state` became, if it became one. `choice` is its
/// index from 0, its action, or one of PRISM's marks for none.
void add_choice(Moves& moves, const GameFile& file, Vertex state, std::string_view choice);

/// Opens PRISM's `.sta` file, or returns nothing if there is none.
using StatesOpener = std::function<std::optional<Input>()>;

/// Reads moves a line at a time, for files that hold other lines too.
class MoveReader {
 public:
  explicit MoveReader(const GameFile& file, StatesOpener open_states = {})
      : file_(file), open_states_(std::move(open_states)), moves_(file.game) {}

  /// Reads `move VERTEX SUCCESSOR`, `VERTEX SUCCESSOR`, or a line of PRISM's `-exportstrat`:
  /// `STATE=CHOICE`, with `:` for `=` in older versions. STATE is an index, or a tuple of variables
  /// that the `.sta` file lists. CHOICE is an index or an action.
  void read(std::span<const std::string_view> words);

  [[nodiscard]] Moves finish() && { return std::move(moves_); }

 private:
  Vertex prism_state(std::string_view text);

  const GameFile& file_;
  StatesOpener open_states_;
  std::optional<PrismStates> states_;
  Moves moves_;
};

/// Reads the lines of `MoveReader`. A certificate will do: its other lines are skipped.
Moves read_moves(Input& input, const GameFile& file, const StatesOpener& open_states = {});

/// Whether the line is `value NAME V` or `bounds NAME LOW HIGH`.
bool is_value_line(std::span<const std::string_view> words);

/// Whether the line is `move VERTEX SUCCESSOR`.
bool is_move_line(std::span<const std::string_view> words);

/// At the start of a file of moves or values: reads a certificate's first line if it is there, and
/// throws an error if the file is a game or a part of one. `wanted` names what it should be.
void read_answer_header(Input& input, const Game& game, std::string_view wanted);

}  // namespace ssg
