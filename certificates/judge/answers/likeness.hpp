// Whether two properties ask the same: by their text, or by the games that they make.
#pragma once

#include "ssg/question/question.hpp"

namespace ssg {

/// The closest comes first.
enum class Likeness : std::uint8_t {
  Same,
  SameGame,   ///< written otherwise, as a label and its formula are
  SameValue,  ///< the log has the value, and the question a threshold on it
  Unsure,     ///< written otherwise, and the model does not know the log's words
  Other
};

/// Against the question of the options. Without the model, much is `Unsure`.
Likeness compare_texts(const std::string& logged, const PrismOptions& options);

Likeness compare_games(const Question& theirs, const Question& ours);

}  // namespace ssg
