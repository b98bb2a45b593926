#include "ssg/model/bounded/bounded_game.hpp"

#include "ssg/model/bounded/counted_game.hpp"
#include "ssg/model/bounded/layers.hpp"

namespace ssg {
namespace {

Valuations counted_valuations(const CountedModel& counted, std::span<const CountedState> states,
                              bool with_counter) {
  const Valuations& original = counted.model.valuations;
  Valuations valuations;
  if (original.empty()) return valuations;
  std::vector<std::uint32_t> codes(states.size());
  if (with_counter) {
    std::map<std::int64_t, std::uint32_t> known;
    std::vector<std::string> texts;
    for (std::size_t i = 0; i < states.size(); ++i) {
      const auto [entry, is_new] = known.try_emplace(states[i].count, texts.size());
      if (is_new) texts.push_back(count_text(counted, states[i].count));
      codes[i] = entry->second;
    }
    std::string name = counted.counts_steps ? "steps" : "spent";
    while (std::ranges::count(original.variables(), name) > 0) name += '_';
    valuations.add_variable(name, std::move(texts), codes);
  }
  for (std::size_t v = 0; v < original.variables().size(); ++v) {
    for (std::size_t i = 0; i < states.size(); ++i) codes[i] = original.code(states[i].state, v);
    valuations.add_variable(original.variables()[v], original.range(v), codes);
  }
  return valuations;
}

}  // namespace

AskedGame bounded_game(const CountedModel& counted, const Unrolling& unrolling) {
  const std::size_t size = counted.model.transitions.states();
  const VertexSet initial(size, initial_states(counted.model));
  std::vector<CountedState> roots;
  std::vector<Vertex> reported;
  for (const Vertex state : unrolling.states.value_or(VertexSet(size).complement()).members()) {
    if (initial.contains(state)) reported.push_back(roots.size());
    roots.push_back({state, 0});
  }
  const bool is_whole = unrolling.extent == Extent::Whole;
  std::optional<Layers> layers;
  if (!is_whole) layers.emplace(counted, roots, unrolling);
  const auto known = [&](CountedState at) {
    return layers && at.count > 0 ? &layers->value(at) : nullptr;
  };
  CountedGame made = counted_game(counted, std::move(roots), known, unrolling.progress);
  AskedGame file{std::move(made.file), unrolling.extent, true, std::move(reported)};
  file.states = made.states.size();
  file.valuations = counted_valuations(counted, made.states, is_whole);
  if (layers) file.slack = layers->slack();
  return file;
}

}  // namespace ssg
