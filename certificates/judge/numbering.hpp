// The ways in which an answer may count a model's states and choices. PRISM sorts the states by
// their variables. Storm numbers them as a search meets them, as we do, but by default it stops at
// the targets. An export has the numbers of the tool that wrote it.
#pragma once

#include "ssg/question/question.hpp"

namespace ssg {

struct Numbering {
  /// The state that each number stands for. If empty, the numbers are the model's own.
  std::vector<Vertex> order{};
  /// Whether each state in which the question is settled has one choice, as Storm leaves it.
  bool stops = false;
  /// Whether the choices of a state are counted as in the model.
  bool has_our_choices = true;
  /// As in `Reading`.
  std::string meaning = "in the model's own order of states (--numbering model)";
};

/// Whose form a file has.
enum class Author : std::uint8_t { Anyone, Us, Prism, Storm };

/// What the user has said with `--numbering`.
enum class Numbered : std::uint8_t { Unsaid, Model, Prism, Storm };

/// For `model`, `prism`, `storm`, or no word.
Numbered parse_numbered(std::string_view word);

struct Numberings {
  /// At least one.
  std::vector<Numbering> likely;
  /// Empty, or why the numbers may mean yet other states, with the way to settle it.
  std::string doubt{};
  /// Whether the `other_numberings` are possible too.
  bool has_others = false;
  /// Whether a tool other than the author has numbered the model.
  bool is_foreign = false;
};

Numberings numberings_for(const Question& question, Author author, Numbered said);

/// For a model that was built from its source: each known one that the author's form does not
/// imply.
std::vector<Numbering> other_numberings(const Question& question, Author author);

/// How many choices the tool counts at this state.
std::size_t choices_at(const Question& question, const Numbering& numbering, Vertex state);

/// Whether the question is settled in this state, so that no choice is made there.
bool is_end(const Question& question, Vertex state);

}  // namespace ssg
