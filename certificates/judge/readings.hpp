// A solver's files may allow more than one reading: tools number states and choices in their own
// ways, and print only some digits. An answer is called wrong only if it is wrong in all of them.
#pragma once

#include <functional>

#include "certificates/judge/judge.hpp"

namespace ssg {

struct Reading {
  Answer answer;
  /// With the flag that selects it, as in `in PRISM's order of states (--numbering prism)`.
  std::string meaning{};
};

/// Of values, or of moves.
struct Readings {
  /// At least one. The form of the file says that it is one of these.
  std::vector<Reading> likely{};
  /// For messages.
  std::string file{};
  /// Those that the form does not rule out. They are read only if the likely ones are wrong.
  std::function<std::vector<Reading>()> possible{};
  /// One more of them, which is worth a note if it turns a right answer wrong.
  std::optional<Reading> rival{};
  /// Why there may be yet others, each with the way to settle it.
  std::vector<std::string> doubts{};
  /// If values may be in any order of the states: why, and the way to settle it.
  std::string doubt_of_order{};
  /// Whether a model checker printed it, which need not have read the numbers that we have.
  bool is_tools = false;
  /// For a report that says `wrong`, and for one that says `right`.
  std::vector<std::string> notes_if_wrong{};
  std::vector<std::string> notes_if_right{};
};

struct Submission {
  std::optional<Readings> values{};
  std::optional<Readings> moves{};
};

/// If the readings leave the verdict open, it throws a `FileError` that says how to settle it.
Verdict judge(const Submission& submission, const Tolerance& tolerance, Truth& truth);

}  // namespace ssg
