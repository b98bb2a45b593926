#include <fmt/format.h>

#include <bit>
#include <unordered_map>

#include "ssg/formats/bytes/words.hpp"
#include "ssg/formats/foreign/drn/drn.hpp"
#include "ssg/formats/foreign/umb/umb.hpp"
#include "ssg/formats/foreign/umb/umb_rewards.hpp"
#include "ssg/formats/foreign/umb/umb_valuations.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

class UmbReader {
 public:
  UmbReader(const UmbArrays& arrays, const std::string& name, Distributions::Reading reading)
      : arrays_(arrays),
        index_(arrays.index()),
        distributions_(model_, reading),
        reward_numbers_(reading) {
    model_.origin.file = name;
  }

  RewardModel read() {
    // With these, the archive has shown data for each state, choice and branch that it claims.
    state_choices_.check_ranges(index_.states, index_.choices);
    choice_branches_.check_ranges(index_.choices, index_.branches);
    if (index_.branches > 0) check_claim("branches", index_.branches, targets_.bytes().size() / 8);

    model_.type = index_.players == 0   ? ModelType::Chain
                  : index_.players == 1 ? ModelType::Mdp
                                        : ModelType::Game;
    if (!index_.player_names.empty()) model_.players = index_.player_names;
    model_.players.resize(std::max<std::size_t>(index_.players, 1));
    read_action_names();
    prepare_rewards();
    model_.transitions.reserve(index_.states, index_.choices, index_.branches);
    for (Vertex state = 0; state < index_.states; ++state) read_state(state);
    distributions_.finish();
    reward_numbers_.report(model_.origin.file, model_.origin);
    read_umb_labels();
    model_.valuations = read_umb_valuations(arrays_);
    check_shape(model_);
    return std::move(model_);
  }

 private:
  void read_action_names() {
    const UmbArray offsets = arrays_[umb::action_offsets];
    const UmbArray strings = arrays_[umb::action_strings];
    for (std::size_t i = 0; offsets.exists() && i < index_.actions; ++i) {
      action_names_.push_back(model_.transitions.intern_action(offsets.string(i, strings)));
    }
  }

  void prepare_rewards() {
    model_.rewards_are_in_order = index_.maker == Maker::Prism;
    model_.exporter = index_.maker;
    model_.rewards.reserve(index_.rewards.size());
    for (const UmbReward& entry : index_.rewards) {
      model_.rewards.push_back({.name = entry.name, .is_read = entry.type.has_value()});
      if (entry.type) rewards_.emplace_back(arrays_, entry, reward_numbers_, model_.rewards.back());
    }
  }

  /// After the model has got this choice, which has lost its branches of probability 0.
  void read_choice_rewards(std::size_t choice) {
    const std::size_t first = choice_branches_.range(choice, index_.branches).first;
    kept_.clear();
    for (std::size_t i = 0; i < branches_.size(); ++i) {
      if (distributions_.written(branches_[i].number) != 0) kept_.push_back(first + i);
    }
    for (UmbRewards& rewards : rewards_) rewards.add_choice(model_.transitions, choice, kept_);
  }

  void read_state(Vertex state) {
    model_.transitions.add_state(owners_.item(state, 32, model_.players.size()));
    for (UmbRewards& rewards : rewards_) rewards.add_state(state);
    const auto [first, end] = state_choices_.range(state, index_.choices);
    for (std::size_t choice = first; choice < end; ++choice) {
      branches_.clear();
      for (auto [i, last] = choice_branches_.range(choice, index_.branches); i < last; ++i) {
        branches_.push_back({static_cast<Vertex>(targets_.item(i, 64, index_.states)), number(i)});
      }
      if (branches_.empty() && end == first + 1) return;
      model_.transitions.add_numbered_choice(
          action_names_.empty() ? no_vertex
                                : action_names_[actions_.item(choice, 32, action_names_.size())]);
      distributions_.add(branches_);
      if (!rewards_.empty()) read_choice_rewards(choice);
    }
  }

  std::uint32_t number(std::size_t branch) {
    if (!index_.probability) return distributions_.intern("1");
    const auto [kind, bits] = *index_.probability;
    const auto [known, is_new] =
        numbers_.try_emplace(probabilities_.bytes().substr(branch * bits / 8, bits / 8));
    if (!is_new) return known->second;
    return known->second = kind == UmbType::Kind::Double
                               ? distributions_.intern(
                                     std::bit_cast<double>(probabilities_.bits(branch * 64, 64)))
                               : distributions_.intern(
                                     probabilities_.rational(branch * bits, bits).to_string());
  }

  [[nodiscard]] std::vector<Vertex> members(const std::string& file) const {
    std::vector<Vertex> states;
    const UmbArray set = arrays_[file];
    for (Vertex state = 0; set.exists() && state < index_.states; ++state) {
      if (set.bits(state, 1) == 1) states.push_back(state);
    }
    return states;
  }

  void read_umb_labels() {
    for (const auto& [folder, label] : index_.labels) {
      if (!model_.labels.emplace(label, members(umb::label(folder))).second) {
        throw Error(fmt::format("index.json has the label '{}' twice", printable(label)));
      }
    }
    model_.labels["init"] = members(umb::initial_states);
    check_claim("initial states", index_.initial_states, initial_states(model_).size());
  }

  const UmbArrays& arrays_;
  const UmbIndex& index_;
  const UmbArray owners_ = arrays_[umb::state_players];
  const UmbArray state_choices_ = arrays_[umb::state_choices];
  const UmbArray actions_ = arrays_[umb::actions];
  const UmbArray choice_branches_ = arrays_[umb::choice_branches];
  const UmbArray targets_ = arrays_[umb::targets];
  const UmbArray probabilities_ = arrays_[umb::probabilities];
  RewardModel model_;
  Distributions distributions_;
  RewardNumbers reward_numbers_;
  std::vector<UmbRewards> rewards_;
  std::vector<std::size_t> kept_;
  std::vector<std::uint32_t> action_names_;
  /// For the bytes of a probability, its number in `distributions_`.
  std::unordered_map<std::string_view, std::uint32_t> numbers_;
  std::vector<Distributions::Written> branches_;
};

}  // namespace

RewardModel read_umb(Input& input, Distributions::Reading reading, const WantedRewards& wanted) {
  return input.locating_errors([&] {
    TarReader archive([&](std::string& out) { return input.read_block(out); });
    const std::optional<TarReader::Entry> first = archive.next();
    if (!first || !first->name.ends_with(".drn")) {
      return UmbReader(UmbArrays(archive, first, wanted), input.name(), reading).read();
    }
    Input text = Input::from_source(archive.bytes(), input.name());
    RewardModel model = read_drn(text, reading, wanted);
    if (archive.next()) throw Error("the archive has more than the DRN file; unpack it");
    return model;
  });
}

}  // namespace ssg
