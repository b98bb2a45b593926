#include "ssg/formats/prism_states.hpp"

#include <fmt/format.h>

#include "ssg/game/text.hpp"

namespace ssg {

PrismStates read_prism_states(Input& input, std::size_t count) {
  return input.locating_errors([&] {
    if (!input.next() || !input.words()[0].starts_with('(')) {
      throw Error("expected PRISM's states, which start with the variables, as (x,y)");
    }
    PrismStates states;
    while (input.next()) {
      const std::string_view word = input.words()[0];
      const std::string start = fmt::format("{}:(", states.size());
      if (input.words().size() != 1 || !word.starts_with(start)) {
        throw Error(fmt::format("expected '{}...)'", start));
      }
      const std::string_view tuple = word.substr(start.size() - 1);
      if (!states.emplace(tuple, states.size()).second) {
        throw Error(fmt::format("{} is listed twice", printable(tuple)));
      }
    }
    if (states.size() != count) {
      throw Error(fmt::format("the file lists {} states, and the model has {}; do they match?",
                              states.size(), count));
    }
    return states;
  });
}

}  // namespace ssg
