#include "ssg/formats/foreign/tra/labels.hpp"

#include <fmt/format.h>

#include "ssg/formats/bytes/words.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

/// Reads the names between `#DECLARATION` and `#END`, which `Input::next` would take for comments.
PrismLabels read_declaration(Input& input) {
  PrismLabels labels;
  while (input.next_line()) {
    std::string_view rest = input.text();
    while (true) {
      const std::string_view word = take_word(rest);
      if (word == "#END") return labels;
      if (word == "#DECLARATION") continue;
      if (word.empty() || word.starts_with('#')) break;
      check_characters(word);
      labels.try_emplace(std::string(word));
    }
  }
  throw Error("#DECLARATION has no #END");
}

PrismLabels read_declared_labels(Input& input, Vertex first_state, std::size_t states) {
  PrismLabels labels = read_declaration(input);
  while (input.next()) {
    const std::size_t state = parse_count(input.words()[0], "the state", no_vertex);
    if (state < first_state || state - first_state >= states) {
      throw Error(
          fmt::format("state {} is not among the model's, {} to {}; do the two files match?", state,
                      first_state, first_state + states - 1));
    }
    for (const std::string_view word : input.words().subspan(1)) {
      const auto label = labels.find(std::string(word));
      if (label == labels.end()) {
        throw Error(fmt::format("the label '{}' is not declared", printable(word)));
      }
      label->second.push_back(state - first_state);
    }
  }
  return labels;
}

}  // namespace

void read_labels(Input& input, Model& model) {
  const std::size_t states = model.transitions.states();
  const Vertex first_state = model.origin.first_state;
  const bool is_declared = input.peek(4096).find("#DECLARATION") != std::string_view::npos;
  model.labels = input.locating_errors([&] {
    if (is_declared) return read_declared_labels(input, first_state, states);
    if (first_state != 0) throw Error("expected MRMC's labels, which start with #DECLARATION");
    return read_prism_labels(input, states);
  });
  model.origin.labels_file = input.name();
}

}  // namespace ssg
