// Answers any property on a model. Each operator becomes a `Question`. One that is nested is solved
// first, exactly, and its values are then to the formula around it what a variable's are.
#pragma once

#include "ssg/model/properties/operators.hpp"
#include "ssg/model/to_game.hpp"
#include "ssg/question/question.hpp"

namespace ssg {

/// The answer to a property. A truth is 0 or 1, and the two ends of an exact number are equal.
struct Result {
  struct Listed {
    /// As `(s=7,d=2)`, or a number.
    std::string state;
    Interval<Amount> value;
  };

  bool is_truth = false;
  /// Whether it is about several states. Their truths must all hold.
  bool is_range = false;
  /// From the least to the greatest value of those states.
  Interval<Amount> value;
  /// That of the first of them.
  Interval<Amount> first;
  /// What `filter(print, ...)` and its like ask for.
  std::vector<Listed> listed{};
};

/// The game of an operator, just solved.
struct SolvedGame {
  const RewardQuery& query;
  const Question& question;
  /// The states that were asked for, and their vertices.
  std::span<const Vertex> states;
  std::span<const Vertex> vertices;
  /// Of the game. They are at most `tolerance` apart.
  const Amounts& lower;
  const Amounts& upper;
  const Rational& tolerance;
  std::function<void(std::ostream&)> write_certificate;
};

/// Hears how an answer comes about, from the inside out.
struct Witness {
  std::function<void(const SolvedGame&)> game;
  /// For a filter, a formula, or an operator in several states. The values are those of the
  /// `states`.
  std::function<void(const std::string& text, const StateValues&, std::span<const Vertex> states)>
      step;
};

/// Hears of the work as it goes. Either function may be empty, and may throw to end it.
struct Watching {
  /// Called often, with a function that says what is being done.
  std::function<void(const std::function<std::string()>&)> progress{};
  /// As in `Monitor`.
  std::function<void()> long_values{};

  void show(const std::function<std::string()>& text) const {
    if (progress) progress(text);
  }
  /// It lasts as long as this object and the game.
  [[nodiscard]] Monitor monitor(const Game& game) const;
};

class Evaluation {
 public:
  struct Options {
    /// As in `Query`.
    std::string max_states{};
    Watching watching{};
    /// If there is one, each game is whole.
    std::optional<Witness> witness{};
  };

  Evaluation(const RewardModel& model, Vocabulary vocabulary, Options options);
  Evaluation(const Evaluation&) = delete;
  Evaluation& operator=(const Evaluation&) = delete;

  /// With a `precision` above 0, a number may be bounds that are so far apart. A truth is exact.
  Result answer(const std::string& property, const Rational& precision = 0);

  /// The game of an operator, for all states. `extent` is `Whole` or `FirstLayer`. The game's
  /// `slack` leaves room for this `precision`.
  Question question(RewardQuery query, Extent extent, const Rational& precision = 0);
  /// The same for any property. Unless it is one operator, it has no whole game.
  Question question(const std::string& property, Extent extent, const Rational& precision = 0);

  /// What the user should be told, a line each.
  [[nodiscard]] std::vector<std::string> notes() const;

 private:
  StateValues values_of(const std::string& text, const VertexSet& states,
                        const Rational& precision);
  StateValues solve(RewardQuery query, const VertexSet& states, Rational precision);
  StateValues solve(const Filter& filter, const VertexSet& states, const Rational& precision);
  Question game_of(RewardQuery& query, Unrolling unrolling, const Rational& precision);
  VertexSet states_of(const Filter& filter);
  /// Takes off a filter that names the states which the answer is about, and returns those.
  VertexSet take_reported(std::string& property, std::optional<Filter::Kind>& kind);
  Question game_of_values(std::string property);

  const RewardModel& model_;
  Vocabulary vocabulary_;
  Options options_;
  VertexSet all_;
  VertexSet initial_;
  language::Doubts doubts_;
  std::vector<std::string> notes_;
  /// The nested operators that are solved for all states.
  std::map<std::string, StateValues> solved_;
  /// If above 0, each threshold is first tried on bounds that are so far apart, also a nested one.
  Rational threshold_gap_;
  std::size_t depth_ = 0;
};

}  // namespace ssg
