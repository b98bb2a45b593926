#include "ssg/formats/prism_states.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "ssg/formats/game_file.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

/// The parts of `(a,b,c)`.
void split_tuple(std::string_view tuple, std::vector<std::string_view>& parts) {
  parts.clear();
  for (std::size_t start = 1; start < tuple.size();) {
    const std::size_t end = std::min(tuple.find(',', start), tuple.size() - 1);
    parts.push_back(tuple.substr(start, end - start));
    start = end + 1;
  }
}

/// Calls `take` with the tuple of each state, once `take_names` has had that of the variables.
void read_tuples(Input& input, std::size_t count, const auto& take_names, const auto& take) {
  input.locating_errors([&] {
    if (!input.next() || !input.words()[0].starts_with('(')) {
      throw Error("expected PRISM's states, which start with the variables, as (x,y)");
    }
    take_names(fmt::to_string(fmt::join(input.words(), "")));
    std::size_t state = 0;
    for (; input.next(); ++state) {
      const std::string_view word = input.words()[0];
      const std::string start = fmt::format("{}:(", state);
      if (input.words().size() != 1 || !word.starts_with(start) || !word.ends_with(')')) {
        throw Error(fmt::format("expected '{}...)'", start));
      }
      take(word.substr(start.size() - 1));
    }
    if (state != count) {
      throw Error(fmt::format("the file lists {} states, and the model has {}; do they match?",
                              state, count));
    }
  });
}

}  // namespace

PrismStates read_prism_states(Input& input, std::size_t count) {
  PrismStates states;
  read_tuples(
      input, count, [](std::string_view) {},
      [&](std::string_view tuple) {
        if (!states.emplace(tuple, states.size()).second) {
          throw Error(fmt::format("{} is listed twice", printable(tuple)));
        }
      });
  return states;
}

Valuations read_valuations(Input& input, std::size_t states) {
  Valuations valuations;
  std::vector<std::string_view> parts;
  read_tuples(
      input, states,
      [&](std::string_view names) {
        split_tuple(names, parts);
        valuations = Valuations({parts.begin(), parts.end()});
      },
      [&](std::string_view tuple) {
        split_tuple(tuple, parts);
        valuations.add_state(parts);
      });
  return valuations;
}

}  // namespace ssg
