// What a solver printed: values, moves or both, in any of the forms that ssg-certify reads.
#pragma once

#include "certificates/judge/judge.hpp"

namespace ssg::diff {

/// What the lines of two words are. Where names are numbers, `3 1` could be a value or a move.
enum class Pairs : std::uint8_t { Either, Values, Moves };

struct Printout {
  Answer answer;
  /// What its pairs turned out to be: `Either` if it has both kinds, or none.
  Pairs pairs;
  /// It starts as a certificate does.
  bool is_certificate;
};

/// With `Pairs::Either`, each pair is read the one way that makes sense. If both do, it is an
/// error.
Printout read_printout(Input& input, const Question& question, Pairs pairs);

}  // namespace ssg::diff
