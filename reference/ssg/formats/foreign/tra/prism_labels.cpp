#include "ssg/formats/prism_labels.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "ssg/game/text.hpp"

namespace ssg {

PrismLabels read_prism_labels(Input& input, std::size_t states) {
  return input.locating_errors([&] {
    const auto parse_label = [](std::string_view word) {
      return parse_count(word, "the number of a label", no_vertex);
    };
    PrismLabels labels;
    std::map<std::size_t, std::vector<Vertex>*> by_number;
    if (!input.next()) throw Error("expected PRISM's labels, but the file is empty");
    for (const std::string_view word : input.words()) {
      const std::size_t equals = word.find("=\"");
      if (equals == std::string_view::npos || word.size() < equals + 4 || !word.ends_with('"')) {
        throw Error(fmt::format(R"(expected PRISM's labels, as 0="init" 1="goal", and found '{}')",
                                printable(word)));
      }
      const auto [label, is_new] =
          labels.try_emplace(std::string(word.substr(equals + 2, word.size() - equals - 3)));
      if (!is_new ||
          !by_number.emplace(parse_label(word.substr(0, equals)), &label->second).second) {
        throw Error(fmt::format("{} repeats a name or a number", printable(word)));
      }
    }
    while (input.next()) {
      const std::string_view first = input.words()[0];
      if (!first.ends_with(':')) throw Error("expected 'STATE: LABEL...'");
      const Vertex state = parse_count(first.substr(0, first.size() - 1), "the state", no_vertex);
      if (state >= states) {
        throw Error(fmt::format("state {} is not among the model's {}; do the two files match?",
                                state, states));
      }
      for (const std::string_view word : input.words().subspan(1)) {
        const auto label = by_number.find(parse_label(word));
        if (label == by_number.end()) {
          throw Error(fmt::format("label {} is not in the first line", printable(word)));
        }
        label->second->push_back(state);
      }
    }
    return labels;
  });
}

std::string labels_path_for(const std::string& transitions_path) {
  std::filesystem::path path = transitions_path;
  const bool zipped = path.extension() == ".gz";
  if (zipped) path.replace_extension();
  return path.replace_extension(zipped ? ".lab.gz" : ".lab").string();
}

}  // namespace ssg
