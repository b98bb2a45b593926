#include "reference/program/model_listing.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "ssg/formats/foreign/reward_numbers.hpp"
#include "ssg/formats/input.hpp"
#include "ssg/game/text.hpp"

namespace ssg::cli {
namespace {

using Json = nlohmann::json;

/// The entries of one list, in turn.
class Column {
 public:
  explicit Column(const Json& list) : list_(list) {}
  const Json& next() { return list_.at(next_++); }
  std::uint32_t next_number() { return next().get<std::uint32_t>(); }

 private:
  const Json& list_;
  std::size_t next_ = 0;
};

void read_listed_transitions(const Json& listing, Distributions::Reading reading, Model& model) {
  Distributions distributions(model, reading);
  std::vector<std::uint32_t> numbers;
  for (const Json& text : listing.at("numbers")) {
    numbers.push_back(distributions.intern(text.get<std::string>()));
  }
  Column choices(listing.at("choices"));
  Column actions(listing.at("actions"));
  Column branches(listing.at("branches"));
  Column targets(listing.at("targets"));
  Column probabilities(listing.at("probabilities"));
  std::vector<Distributions::Written> written;
  for (const Json& owner : listing.at("owners")) {
    model.transitions.add_state(owner.get<std::uint32_t>());
    for (std::uint32_t left = choices.next_number(); left > 0; --left) {
      model.transitions.add_choice(actions.next().get_ref<const std::string&>());
      written.clear();
      for (const std::uint32_t count = branches.next_number(); written.size() < count;) {
        written.push_back({targets.next_number(), numbers.at(probabilities.next_number())});
      }
      distributions.add(written);
    }
  }
  distributions.finish();
}

Valuations read_listed_valuations(const Json& variables, std::size_t states) {
  std::vector<std::string> names;
  for (const Json& variable : variables) names.push_back(variable.at(0).get<std::string>());
  Valuations valuations(names);
  std::vector<std::string> texts(names.size());
  for (std::size_t state = 0; state < states && !names.empty(); ++state) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      const Json& value = variables[i].at(1).at(state);
      texts[i] = value.is_boolean() ? fmt::to_string(value.get<bool>())
                                    : fmt::to_string(value.get<std::int64_t>());
    }
    valuations.add_state(texts);
  }
  return valuations;
}

void read_listed_rewards(const Json& listing, Distributions::Reading reading,
                         const WantedRewards& wanted, RewardModel& model) {
  const Json& listed = listing.at("rewards");
  std::vector<std::string> names;
  for (const Json& structure : listed) names.push_back(structure.at(0).get<std::string>());
  listing.at("rewards_in_order").get_to(model.rewards_are_in_order);
  model.rewards = list_rewards(names, model.rewards_are_in_order, wanted);
  RewardNumbers numbers(reading);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!model.rewards[i].is_read) continue;
    const auto read = [&](const Json& texts, std::string_view place, Values& rewards) {
      try {
        for (const Json& text : texts)
          rewards.push_back(numbers.read(text.get_ref<const std::string&>(), names[i]));
      } catch (const Error& error) {
        throw Error(fmt::format("{}, at {} {}", error.what(), place, rewards.size()));
      }
    };
    read(listed[i].at(1), "state", model.rewards[i].of_states);
    read(listed[i].at(2), "the model's choice", model.rewards[i].of_choices);
  }
  numbers.report(model.origin.file, model.origin);
}

RewardModel read_listed_model(const Json& listing, const std::string& file, bool as_written,
                              const WantedRewards& wanted) {
  const std::string type = listing.at("type").get<std::string>();
  RewardModel model{{.type = type == "chain" ? ModelType::Chain
                             : type == "mdp" ? ModelType::Mdp
                                             : ModelType::Game,
                     .origin = {.file = file}}};
  listing.at("players").get_to(model.players);
  listing.at("labels").get_to(model.labels);
  using enum Distributions::Reading;
  const bool is_exact = as_written || listing.at("exact").get<bool>();
  read_listed_transitions(listing, is_exact ? AsWritten : Recover, model);
  if (is_exact) model.origin.rounding = 0;
  if (!wanted.empty()) read_listed_rewards(listing, is_exact ? AsWritten : Recover, wanted, model);
  model.valuations = read_listed_valuations(listing.at("variables"), model.transitions.states());
  return model;
}

}  // namespace

RewardModel read_listing(std::string_view json, const std::string& file, bool as_written,
                         const WantedRewards& wanted) {
  std::string cause;
  std::size_t line = 0;
  try {
    const Json listing = Json::parse(json);
    if (!listing.contains("error")) return read_listed_model(listing, file, as_written, wanted);
    cause = printable(listing.at("error").get<std::string>(), 1000);
    listing.at("line").get_to(line);
  } catch (const Error& error) {
    cause = error.what();
  } catch (const Json::exception&) {
    cause = "what ssg-storm printed is no model; install the Python package of this release";
  }
  if (file.empty()) throw Error(cause);
  throw FileError(file, line, cause);
}

}  // namespace ssg::cli
