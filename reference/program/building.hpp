// Reads any input of the programs, and picks the builder for a model's source: ours, or Storm's.
#pragma once

#include "ssg/formats/game_file.hpp"
#include "ssg/language/property_file.hpp"
#include "ssg/model/unsupported.hpp"
#include "ssg/question/evaluation.hpp"

namespace ssg::cli {

struct Building {
  /// `ssg` or `storm`.
  std::string builder = "ssg";
  /// How to run Storm. If empty: `$SSG_STORM`, or ssg-storm beside this program, or on the PATH.
  std::vector<std::string> bridge{};
  Watching watching{};
  /// Work out how Storm would number the states, for judging its answers.
  bool keeps_search = false;
};

/// A model's file, which can be built more than once.
class ModelSource {
 public:
  /// An export that `shows_variables` is read with the `.sta` file beside it, if there is one.
  ModelSource(Input& input, PrismOptions options, Building how, bool shows_variables);

  [[nodiscard]] bool is_source() const { return text_.has_value(); }
  /// Nothing, if only Storm can tell.
  [[nodiscard]] std::optional<language::Outline> outline() const;

  /// Storm builds it if it is asked to, or if only Storm reads it. The vocabulary is then told so.
  RewardModel build(const std::string& constants, const Needs& needs, Vocabulary& vocabulary);
  /// For a model or a property that we did not read.
  RewardModel leave_to_storm(const NeedsStorm& ours, const Needs& needs, Vocabulary& vocabulary);

 private:
  RewardModel read_or_build(const Needs& needs, Vocabulary& vocabulary);
  RewardModel read_export(const Needs& needs, const Vocabulary& vocabulary);

  /// Null once it is read.
  Input* input_;
  std::string name_;
  PrismOptions options_;
  Building how_;
  bool shows_variables_;
  /// None for an export.
  std::optional<std::string> text_;
};

/// What is wanted of a question's game.
struct Asking {
  /// `Whole` or `FirstLayer`.
  Extent extent = Extent::Whole;
  /// If above 0, only bounds that are so far apart.
  Rational precision{};
  bool shows_variables = false;
};

/// As `with_rewards::read_game`, for any property and either builder.
Question read_or_build_game(Input& input, const PrismOptions& options, const Building& how,
                            const Asking& asking = {});

}  // namespace ssg::cli
