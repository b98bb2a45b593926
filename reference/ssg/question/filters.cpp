#include "ssg/question/filters.hpp"

#include <fmt/format.h>

#include "ssg/model/prism_order.hpp"

namespace ssg {
namespace {

Amount combined(Filter::Kind kind, const Amounts& values, std::span<const Vertex> states) {
  using enum Filter::Kind;
  Amount result = values[states[0]];
  for (const Vertex x : states.subspan(1)) {
    if (kind == Min || kind == ArgMin || kind == ForAll) result = std::min(result, values[x]);
    if (kind == Max || kind == ArgMax || kind == Exists) result = std::max(result, values[x]);
    if (kind == Sum || kind == Average || kind == Count) result = result + values[x];
  }
  return kind == Average && !result.is_infinite() ? result.number() / states.size() : result;
}

}  // namespace

bool only_shows(Filter::Kind kind) {
  using enum Filter::Kind;
  return kind == Range || kind == Each || kind == Print || kind == PrintAll || kind == Store;
}

Rational precision_for(Filter::Kind kind, std::size_t states, const Rational& precision) {
  using enum Filter::Kind;
  if (kind == ArgMin || kind == ArgMax) return 0;
  return kind == Sum ? precision / states : precision;
}

StateValues filtered(const Model& model, Filter::Kind kind, const StateValues& given,
                     std::vector<Vertex> states) {
  using enum Filter::Kind;
  using language::Type;
  if (kind == Unstated) kind = given.is_truth() ? ForAll : State;
  const bool is_for_truths = kind == Count || kind == ForAll || kind == Exists;
  if (kind != First && kind != State && is_for_truths != given.is_truth()) {
    throw Error(is_for_truths ? "this filter is for truths, and is given a number; compare it"
                              : "this filter is for numbers, and is given a truth");
  }
  if (kind == State && states.size() > 1) {
    throw Error(fmt::format("this filter needs exactly one state, and has {}", states.size()));
  }
  if (kind == First && model.origin.definitions) sort_as_prism(states, model.valuations);
  const std::size_t size = model.transitions.states();
  const Amount value = combined(kind, given.values, states);
  if (kind == ArgMin || kind == ArgMax) {
    StateValues result{Type::Truth, Amounts(size)};
    for (const Vertex x : states) result.values[x] = given.values[x] == value ? 1 : 0;
    return result;
  }
  const bool is_real =
      kind == Average || (kind == Sum && !value.is_infinite() && !value.number().is_small());
  return {kind == Count ? Type::Whole
          : is_real     ? Type::Real
                        : given.type,
          Amounts(size, value),
          given.upper.empty() ? Amounts() : Amounts(size, combined(kind, given.upper, states)),
          true};
}

}  // namespace ssg
