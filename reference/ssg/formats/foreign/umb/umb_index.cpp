#include "ssg/formats/foreign/umb/umb_index.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "ssg/game/error.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/text.hpp"
#include "ssg/language/jani/json.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg {
namespace {

using Json = nlohmann::json;

constexpr std::size_t most_variables = 10'000;

/// The member of `object`, or null.
const Json& json_member(const Json& object, const char* key) {
  static const Json null;
  const auto found = object.find(key);
  return found == object.end() ? null : *found;
}

std::size_t json_count(const Json& object, const char* key, std::size_t most,
                       std::optional<std::size_t> otherwise = std::nullopt) {
  const Json& value = json_member(object, key);
  if (value.is_null() && otherwise) return *otherwise;
  if (!value.is_number_unsigned())
    throw Error(fmt::format("index.json gives no count for {}", key));
  const auto count = value.get<std::uint64_t>();
  if (count <= most) return count;
  throw Error(fmt::format("index.json gives {} as {}, past the limit of {}", key, count, most));
}

UmbType umb_type(const Json& type) {
  using enum UmbType::Kind;
  const std::map<std::string, UmbType> defaults{
      {"bool", {Bool, 1}},      {"int", {Int, 64}},       {"uint", {Uint, 64}},
      {"double", {Double, 64}}, {"string", {String, 64}}, {"rational", {Rational, 128}}};
  const auto name = type.at("type").get<std::string>();
  if (name.ends_with("-interval")) refuse_model(Unsupported::Intervals);
  const auto found = defaults.find(name);
  if (found == defaults.end()) {
    throw Error(fmt::format("index.json has the unknown type '{}'", printable(name)));
  }
  const auto [kind, usual] = found->second;
  const std::size_t bits = json_count(type, "size", most_umb_value_bits, usual);
  if (((kind == Double || kind == String) && bits != usual) ||
      (kind == Rational && (bits == 0 || bits % 2 != 0))) {
    throw Error(fmt::format("index.json has a {} of {} bits", name, bits));
  }
  return {kind, bits};
}

void read_umb_system(const Json& system, UmbIndex& index) {
  if (system.at("time").get<std::string>() != "discrete") refuse_model(Unsupported::ContinuousTime);
  if (json_count(system, "#observations", SIZE_MAX, 0) > 0) {
    refuse_model(Unsupported::PartiallyObservable);
  }
  index.players = json_count(system, "#players", most_players);
  index.states = json_count(system, "#states", limits::vertices);
  index.initial_states = json_count(system, "#initial-states", index.states);
  index.choices = json_count(system, "#choices", no_vertex - 1);
  index.actions = json_count(system, "#choice-actions", no_vertex, 0);
  index.branches = json_count(system, "#branches", no_vertex - 1);
  if (const Json& type = json_member(system, "branch-probability-type"); !type.is_null()) {
    const UmbType number = umb_type(type);
    if (number.kind != UmbType::Kind::Double &&
        (number.kind != UmbType::Kind::Rational || number.bits % 128 != 0)) {
      throw Error("in index.json, a probability must be a double, or a rational of 128·k bits");
    }
    index.probability = number;
  }
  for (const Json& name : json_member(system, "player-names")) {
    index.player_names.push_back(name.get<std::string>());
  }
  if (index.players > 1 && !index.player_names.empty() &&
      index.player_names.size() != index.players) {
    throw Error(fmt::format("index.json has {} players, and {} names for them", index.players,
                            index.player_names.size()));
  }
}

std::vector<UmbField> umb_fields(const Json& variables) {
  if (variables.size() > most_variables) {
    throw Error(fmt::format("index.json is past the limit of {} variables", most_variables));
  }
  std::vector<UmbField> fields;
  for (const Json& variable : variables) {
    if (variable.contains("padding")) {
      fields.push_back(
          {{UmbType::Kind::Padding, json_count(variable, "padding", most_umb_value_bits)}});
      continue;
    }
    const Json& offset = json_member(variable, "offset");
    if (!offset.is_null() && !offset.is_number_integer()) {
      throw Error("index.json has an offset that is not a whole number");
    }
    fields.push_back({umb_type(variable.at("type")), variable.at("name").get<std::string>(),
                      variable.value("is-optional", false),
                      offset.is_null() ? 0 : offset.get<std::int64_t>()});
  }
  return fields;
}

void read_umb_reward(const Json& annotation, UmbReward& reward) {
  using enum UmbType::Kind;
  const auto [kind, bits] = reward.type.emplace(umb_type(annotation.at("type")));
  if (kind == Bool || kind == String || bits == 0 || bits % 8 != 0) {
    throw Error(fmt::format("in index.json, {} must have numbers of whole bytes",
                            describe_rewards(reward.name)));
  }
  for (const Json& entry : annotation.at("applies-to")) {
    const auto place = entry.get<std::string>();
    if (place != "states" && place != "choices" && place != "branches") {
      throw Error(fmt::format("{} applies to {}; only states, choices and branches are supported",
                              describe_rewards(reward.name), printable(place)));
    }
    (place == "states"    ? reward.on_states
     : place == "choices" ? reward.on_choices
                          : reward.on_branches) = true;
  }
}

Maker umb_maker(const Json& root) {
  const Json& tool = json_member(json_member(root, "file-data"), "tool");
  const std::string name = tool.is_string() ? tool.get<std::string>() : "";
  if (name.starts_with("PRISM")) return Maker::Prism;
  return name.starts_with("Storm") ? Maker::Storm : Maker::Unknown;
}

/// PRISM lists them as the source does, and Storm sorts them.
void read_umb_rewards(std::string_view text, const Json& root, const WantedRewards& wanted,
                      UmbIndex& index) {
  const Json& annotations = json_member(json_member(root, "annotations"), "rewards");
  if (annotations.empty()) return;
  // This parser keeps the order of the keys.
  const std::deque<language::jani::Json> in_order = language::jani::parse_json(text);
  std::vector<std::string> names;
  for (const language::jani::Json* entry : in_order[0]["annotations"]["rewards"].items) {
    names.push_back(annotations.at(entry->key).value("alias", entry->key));
    index.rewards.push_back({entry->key, names.back()});
  }
  const std::vector<RewardStructure> listed =
      list_rewards(names, index.maker == Maker::Prism, wanted);
  for (std::size_t i = 0; i < listed.size(); ++i) {
    if (listed[i].is_read)
      read_umb_reward(annotations.at(index.rewards[i].folder), index.rewards[i]);
  }
}

Json umb_number_json(UmbType type) {
  return {{"type", type.kind == UmbType::Kind::Double ? "double" : "rational"},
          {"size", type.bits}};
}

UmbIndex umb_index_of(const Json& root) {
  if (const std::size_t version = json_count(root, "format-version", SIZE_MAX); version != 1) {
    throw Error(fmt::format("this is UMB version {}, and this release reads version 1", version));
  }
  UmbIndex index;
  read_umb_system(root.at("transition-system"), index);
  for (const auto& label : json_member(json_member(root, "annotations"), "aps").items()) {
    index.labels[label.key()] = label.value().value("alias", label.key());
  }
  const Json& valuations = json_member(json_member(root, "valuations"), "states");
  for (const Json& layout : json_member(valuations, "classes")) {
    index.valuation_classes.push_back(umb_fields(layout.at("variables")));
  }
  return index;
}

}  // namespace

UmbIndex parse_umb_index(std::string_view json, const WantedRewards& wanted) {
  try {
    const Json root = Json::parse(json);
    UmbIndex index = umb_index_of(root);
    index.maker = umb_maker(root);
    if (!wanted.empty()) read_umb_rewards(json, root, wanted, index);
    return index;
  } catch (const Json::exception& error) {
    const std::string_view cause = error.what();
    throw Error("index.json is not that of a UMB file: " +
                printable(cause.substr(cause.find(' ') + 1), 200));
  }
}

std::string umb_index_text(const UmbIndex& index) {
  Json root{{"format-version", 1}, {"format-revision", 0}, {"file-data", {{"tool", "ssg"}}}};
  Json& system = root["transition-system"];
  system = {{"time", "discrete"},          {"#players", index.players},
            {"#states", index.states},     {"#initial-states", index.initial_states},
            {"#choices", index.choices},   {"#choice-actions", index.actions},
            {"#branches", index.branches}, {"#branch-actions", 0},
            {"#observations", 0}};
  if (index.probability) system["branch-probability-type"] = umb_number_json(*index.probability);
  if (!index.player_names.empty()) system["player-names"] = index.player_names;
  for (const auto& [folder, label] : index.labels) {
    root["annotations"]["aps"][folder] = {{"alias", label},
                                          {"applies-to", Json::array({"states"})},
                                          {"type", {{"type", "bool"}, {"size", 1}}}};
  }
  for (const UmbReward& reward : index.rewards) {
    Json places = Json::array();
    if (reward.on_states) places.push_back("states");
    if (reward.on_choices) places.push_back("choices");
    root["annotations"]["rewards"][reward.folder] = {
        {"alias", reward.name}, {"applies-to", places}, {"type", umb_number_json(*reward.type)}};
  }
  return root.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace ssg
