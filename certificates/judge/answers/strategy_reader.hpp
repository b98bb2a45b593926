// Gathers a strategy, however its moves are named: by successor, by choice or by action.
#pragma once

#include "certificates/judge/state_finder.hpp"
#include "ssg/formats/moves.hpp"

namespace ssg {

/// What the second of two bare numbers is.
enum class MovesAs : std::uint8_t { Successors, Choices };

class StrategyReader {
 public:
  StrategyReader(StateFinder states, MovesAs moves_as)
      : states_(std::move(states)), moves_as_(moves_as), moves_(states_.question().game) {}

  /// Reads `move VERTEX SUCCESSOR`, a pair, or PRISM's `STATE=CHOICE`.
  void read(std::span<const std::string_view> words);

  /// `move` is a successor, an action, or a number that `MovesAs` explains.
  void add(Vertex x, std::string_view move);
  void add_successor(Vertex x, std::string_view successor);
  /// `choice` is an index from 0, or an action.
  void add_choice(Vertex state, std::string_view choice);
  /// The choice is one of these indices.
  void add_choices(Vertex state, std::span<const std::size_t> choices);

  [[nodiscard]] const StateFinder& states() const { return states_; }
  [[nodiscard]] const Moves& moves() const { return moves_; }

  struct Seen {
    /// Whether `MovesAs` has mattered.
    bool bare_numbers = false;
    /// Whether a real choice was given by its index.
    bool indices = false;
    /// How many states a scheduler lists.
    std::size_t listed = 0;
    /// If its choices are counted through the model: the first state whose index would mean another
    /// choice, had the tool built more choices at a target.
    Vertex first_shifted = no_vertex;
    /// Whether its choices have labels that the model knows.
    bool labels = false;
  };
  [[nodiscard]] const Seen& seen() const { return seen_; }
  Seen& seen() { return seen_; }
  /// As in `Answer`.
  [[nodiscard]] std::optional<VertexSet> built() const;

 private:
  [[nodiscard]] const Question& question() const { return states_.question(); }

  StateFinder states_;
  MovesAs moves_as_;
  Moves moves_;
  Seen seen_;
};

/// Whether the word is PRISM's `STATE=CHOICE` or `STATE:CHOICE`.
bool is_prism_choice(std::string_view word);

}  // namespace ssg
