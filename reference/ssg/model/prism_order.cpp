#include "ssg/model/prism_order.hpp"

#include "ssg/game/error.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"
#include "ssg/game/values.hpp"

namespace ssg {
namespace {

Rational place_of_value(const std::string& value) {
  try {
    return parse_number(value);
  } catch (const Error&) {
    return is_keyword(value, "true") ? 1 : 0;
  }
}

}  // namespace

void sort_as_prism(std::vector<Vertex>& states, const Valuations& valuations) {
  std::vector<Values> places(valuations.variables().size());
  for (std::size_t i = 0; i < places.size(); ++i) {
    for (const std::string& value : valuations.range(i)) places[i].push_back(place_of_value(value));
  }
  std::stable_sort(states.begin(), states.end(), [&](Vertex a, Vertex b) {
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (valuations.code(a, i) != valuations.code(b, i)) {
        return places[i][valuations.code(a, i)] < places[i][valuations.code(b, i)];
      }
    }
    return false;
  });
}

}  // namespace ssg
