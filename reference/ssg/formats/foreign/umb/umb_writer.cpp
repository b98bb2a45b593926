#include <fmt/format.h>

#include <bit>

#include "ssg/formats/bytes/archive.hpp"
#include "ssg/formats/foreign/reward_numbers.hpp"
#include "ssg/formats/foreign/umb/umb.hpp"
#include "ssg/formats/foreign/umb/umb_index.hpp"
#include "ssg/formats/prism_numbers.hpp"
#include "ssg/language/expressions/real.hpp"
#include "ssg/model/written_model.hpp"

namespace ssg {
namespace {

void append_bytes(std::string& out, std::uint64_t value, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) out += static_cast<char>(value >> (8 * i));
}

/// For a number that is not negative, and a multiple of 32 bits.
void append_integer(std::string& out, const Integer& value, std::size_t bits) {
  if (bits == 32) return append_bytes(out, value.to_int64(), 4);
  const std::size_t low_bits = bits / 64 * 32;
  const Integer high = value >> low_bits;
  append_integer(out, value - (high << low_bits), low_bits);
  append_integer(out, high, bits - low_bits);
}

/// PRISM imports rationals only in its exact mode, which has no games. So doubles come first.
/// `read` is how we will read one.
UmbType umb_number_type(std::span<const Rational> numbers, Rational (*read)(std::string_view)) {
  std::size_t bits = 0;
  for (const Rational& number : numbers) bits = std::max(bits, language::bits_of(number));
  const auto survives = [&](const Rational& number) {
    return read(fmt::format("{}", language::nearest_double(number))) == number;
  };
  if (bits < 1000 && std::ranges::all_of(numbers, survives)) return {UmbType::Kind::Double, 64};
  // Each half keeps a bit for a sign.
  return {UmbType::Kind::Rational, (bits / 64 + 1) * 128};
}

void append_number(std::string& out, const Rational& number, UmbType type) {
  if (type.kind == UmbType::Kind::Double) {
    append_bytes(out, std::bit_cast<std::uint64_t>(language::nearest_double(number)), 8);
  } else {
    append_integer(out, number.numerator(), type.bits / 2);
    append_integer(out, number.denominator(), type.bits / 2);
  }
}

void check_room(UmbType type, std::size_t count, std::string_view what) {
  if (type.bits <= most_umb_value_bits && type.bits / 8 * count <= most_archived_bytes) return;
  throw Error(
      fmt::format("the {} are too long for UMB, which gives each the room of the longest", what));
}

void note_rationals(UmbType type, std::string_view what, std::vector<std::string>& notes) {
  if (type.kind == UmbType::Kind::Double) return;
  notes.push_back(
      fmt::format("doubles cannot hold the {}, so they are rationals; Storm imports those, but "
                  "PRISM needs a .tra file or the PRISM language",
                  what));
}

/// Returns the type of the numbers.
UmbType add_umb_rewards(std::vector<ArchivedFile>& files, const RewardStructure& rewards,
                        UmbIndex& index) {
  Values all = distinct_rewards(rewards.of_states);
  std::ranges::move(distinct_rewards(rewards.of_choices), std::back_inserter(all));
  const UmbType type = umb_number_type(all, recovered_reward);
  const std::string name(written_rewards_name);
  const auto add = [&](const Values& numbers, const char* kind) {
    if (numbers.empty()) return false;
    check_room(type, numbers.size(), "rewards");
    files.push_back({umb::rewards(name, kind), ""});
    for (const Rational& number : numbers) append_number(files.back().bytes, number, type);
    return true;
  };
  index.rewards.push_back(
      {name, name, type, add(rewards.of_states, "states"), add(rewards.of_choices, "choices")});
  return type;
}

std::string state_set_bytes(std::span<const Vertex> members, std::size_t states) {
  std::string bytes(umb::set_bytes(states), '\0');
  for (const Vertex state : members) bytes[state / 8] |= static_cast<char>(1U << (state % 8));
  return bytes;
}

void add_umb_transitions(std::vector<ArchivedFile>& files, const Transitions& transitions,
                         const UmbIndex& index, UmbType type) {
  std::vector<std::string> numbers;
  for (const Rational& number : transitions.numbers()) {
    append_number(numbers.emplace_back(), number, type);
  }
  ArchivedFile state_choices{umb::state_choices, std::string(8, '\0')};
  ArchivedFile choice_branches{umb::choice_branches, std::string(8, '\0')};
  ArchivedFile owners{umb::state_players, ""};
  ArchivedFile actions{umb::actions, ""};
  ArchivedFile targets{umb::targets, ""};
  ArchivedFile probabilities{umb::probabilities, ""};
  for (Vertex state = 0; state < transitions.states(); ++state) {
    for (std::size_t choice = 0; choice < transitions.choices(state); ++choice) {
      for (const auto [target, number] : transitions.branches(state, choice)) {
        append_bytes(targets.bytes, target, 8);
        probabilities.bytes += numbers[number];
      }
      append_bytes(choice_branches.bytes, targets.bytes.size() / 8, 8);
      // Action 0 has the empty name.
      const std::uint32_t action = transitions.action_index(state, choice);
      append_bytes(actions.bytes, action == no_vertex ? 0 : action + 1, 4);
    }
    append_bytes(state_choices.bytes, actions.bytes.size() / 4, 8);
    append_bytes(owners.bytes, transitions.owner(state), 4);
  }
  if (index.players > 0) files.push_back(std::move(state_choices));
  if (index.players > 1) files.push_back(std::move(owners));
  if (index.actions > 0) files.push_back(std::move(actions));
  for (ArchivedFile* file : {&choice_branches, &targets, &probabilities}) {
    files.push_back(std::move(*file));
  }
}

void add_umb_action_names(std::vector<ArchivedFile>& files, const Names& names) {
  ArchivedFile offsets{umb::action_offsets, std::string(16, '\0')};
  ArchivedFile strings{umb::action_strings, ""};
  for (Vertex i = 0; i < names.size(); ++i) {
    strings.bytes += names[i];
    append_bytes(offsets.bytes, strings.bytes.size(), 8);
  }
  files.push_back(std::move(offsets));
  files.push_back(std::move(strings));
}

}  // namespace

std::vector<std::string> write_umb(std::ostream& out, const Model& model,
                                   const RewardStructure& rewards) {
  check_model(model);
  const Transitions transitions = in_normal_form(model.transitions);
  const std::size_t states = transitions.states();
  const UmbType type = umb_number_type(transitions.numbers(), parse_prism_number);
  check_room(type, transitions.branch_count(), "probabilities");
  const std::size_t players = model.type == ModelType::Chain ? 0 : model.players.size();
  const std::size_t actions = players == 0 ? 0 : transitions.action_names().size();
  UmbIndex index{.players = players,
                 .states = states,
                 .initial_states = VertexSet(states, initial_states(model)).size(),
                 .choices = transitions.choice_count(),
                 .actions = actions == 0 ? 0 : actions + 1,
                 .branches = transitions.branch_count(),
                 .probability = type};
  for (std::size_t i = 0; players > 1 && i < players; ++i) {
    const std::string& name = model.players[i];
    index.player_names.push_back(name.empty() ? fmt::format("player{}", i + 1) : name);
  }
  std::vector<ArchivedFile> files{
      {umb::index, ""}, {umb::initial_states, state_set_bytes(initial_states(model), states)}};
  add_umb_transitions(files, transitions, index, type);
  if (actions > 0) add_umb_action_names(files, transitions.action_names());
  for (const auto& [label, members] : model.labels) {
    if (label == "init") continue;
    // A folder's name has few letters to choose from, and the label is its alias.
    const std::string folder = fmt::format("label{}", index.labels.size());
    index.labels[folder] = label;
    files.push_back({umb::label(folder), state_set_bytes(members, states)});
  }
  std::vector<std::string> notes;
  note_rationals(type, "probabilities", notes);
  if (rewards.has_numbers())
    note_rationals(add_umb_rewards(files, rewards, index), "rewards", notes);
  files[0].bytes = umb_index_text(index);
  write_tar(out, files, true);
  return notes;
}

}  // namespace ssg
