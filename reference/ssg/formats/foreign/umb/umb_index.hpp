// `index.json`, which says what a UMB archive holds. Only what a game needs is kept.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ssg/model/reward_model.hpp"

namespace ssg {

/// No probability, no reward, and no value of a variable, may be longer.
constexpr std::size_t most_umb_value_bits = std::size_t{1} << 23U;

struct UmbType {
  enum class Kind { Padding, Bool, Int, Uint, Double, Rational, String };

  Kind kind;
  std::size_t bits;
};

/// A variable, or padding, in the bits of a valuation.
struct UmbField {
  UmbType type;
  std::string name{};
  bool is_optional = false;
  std::int64_t offset = 0;
};

struct UmbReward {
  std::string folder;
  std::string name;
  /// The rest is known only of one that is wanted.
  std::optional<UmbType> type{};
  bool on_states = false;
  bool on_choices = false;
  bool on_branches = false;
};

struct UmbIndex {
  /// 0 for a chain.
  std::size_t players = 0;
  std::vector<std::string> player_names{};
  std::size_t states = 0;
  std::size_t initial_states = 0;
  std::size_t choices = 0;
  std::size_t actions = 0;
  std::size_t branches = 0;
  /// None if no choice is left to chance.
  std::optional<UmbType> probability{};
  /// For the name of each label's folder, the label.
  std::map<std::string, std::string> labels{};
  /// Empty if none is wanted.
  std::vector<UmbReward> rewards{};
  /// The tool that wrote the file.
  Maker maker = Maker::Unknown;
  /// The layouts that the valuation of a state may have.
  std::vector<std::vector<UmbField>> valuation_classes{};
};

/// Throws an `Error` that names the kind of a model that is not supported.
UmbIndex parse_umb_index(std::string_view json, const WantedRewards& wanted);

/// Leaves out the valuations. No reward is on the branches.
std::string umb_index_text(const UmbIndex& index);

/// The names of the other files.
namespace umb {

constexpr const char* index = "index.json";
constexpr const char* state_choices = "state-to-choices.bin";
constexpr const char* state_players = "state-to-player.bin";
constexpr const char* initial_states = "state-is-initial.bin";
constexpr const char* choice_branches = "choice-to-branches.bin";
constexpr const char* targets = "branch-to-target.bin";
constexpr const char* probabilities = "branch-to-probability.bin";
constexpr const char* actions = "actions/choices/values.bin";
constexpr const char* action_offsets = "actions/choices/string-mapping.bin";
constexpr const char* action_strings = "actions/choices/strings.bin";
constexpr const char* valuations = "valuations/states/valuations.bin";
constexpr const char* valuation_classes = "valuations/states/valuation-to-class.bin";
constexpr const char* valuation_offsets = "valuations/states/string-mapping.bin";
constexpr const char* valuation_strings = "valuations/states/strings.bin";

inline std::string label(const std::string& folder) {
  return "annotations/aps/" + folder + "/states/values.bin";
}

/// `kind` is `states`, `choices` or `branches`.
inline std::string rewards(const std::string& folder, const char* kind) {
  return "annotations/rewards/" + folder + '/' + kind + "/values.bin";
}

/// The bytes of a set of states.
constexpr std::size_t set_bytes(std::size_t states) { return (states + 63) / 64 * 8; }

}  // namespace umb
}  // namespace ssg
