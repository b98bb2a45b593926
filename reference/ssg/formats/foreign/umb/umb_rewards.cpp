#include "ssg/formats/foreign/umb/umb_rewards.hpp"

#include <fmt/format.h>

#include <bit>

#include "ssg/game/error.hpp"

namespace ssg {

UmbRewards::UmbRewards(const UmbArrays& arrays, const UmbReward& entry, RewardNumbers& numbers,
                       RewardStructure& structure)
    : entry_(entry),
      of_states_(arrays[umb::rewards(entry.folder, "states")]),
      of_choices_(arrays[umb::rewards(entry.folder, "choices")]),
      of_branches_(arrays[umb::rewards(entry.folder, "branches")]),
      numbers_(numbers),
      structure_(structure) {}

const Rational& UmbRewards::number(const UmbArray& array, std::size_t index,
                                   std::string_view place) {
  const auto [kind, bits] = *entry_.type;
  const std::size_t first = index * bits;
  const auto [known, is_new] = texts_.try_emplace(array.bytes().substr(first / 8, bits / 8));
  if (is_new) {
    using enum UmbType::Kind;
    known->second = kind == Double ? fmt::to_string(std::bit_cast<double>(array.bits(first, 64)))
                    : kind == Rational ? array.rational(first, bits).to_string()
                                       : array.integer(first, bits, kind == Int).to_string();
  }
  try {
    return numbers_.read(known->second, entry_.name);
  } catch (const Error& error) {
    throw Error(fmt::format("{}, at {} {}", error.what(), place, index));
  }
}

void UmbRewards::add_state(Vertex state) {
  if (entry_.on_states) structure_.of_states.push_back(number(of_states_, state, "state"));
}

void UmbRewards::add_choice(const Transitions& transitions, std::size_t choice,
                            std::span<const std::size_t> branches) {
  if (!entry_.on_choices && !entry_.on_branches) return;
  Rational& reward = structure_.of_choices.emplace_back();
  if (entry_.on_choices) reward = number(of_choices_, choice, "the archive's choice");
  if (!entry_.on_branches) return;
  const Vertex state = transitions.states() - 1;
  const auto taken = transitions.branches(state, transitions.choices(state) - 1);
  WeightedSum expected;
  const Rational* first = nullptr;
  for (std::size_t i = 0; i < taken.size(); ++i) {
    const Rational& own = number(of_branches_, branches[i], "the archive's branch");
    structure_.is_uneven |= first != nullptr && own != *first;
    if (first == nullptr) first = &own;
    expected.add(transitions.probability(taken[i]), own);
  }
  reward += expected.value();
}

}  // namespace ssg
