#include "properties/diff/models/problem_file.hpp"

#include "properties/diff/json_file.hpp"
#include "ssg/game/number_text.hpp"

namespace ssg::diff {
namespace {

/// The words for the values of an enumeration, in their order.
using Words = std::span<const std::string_view>;
constexpr std::array<std::string_view, 3> type_words{"dtmc", "mdp", "smg"};
constexpr std::array<std::string_view, 3> role_words{"plain", "target", "avoided"};
constexpr std::array<std::string_view, 3> variables_words{"one", "two", "bits"};

template <typename Enum>
std::string word_for(Enum value, Words words) {
  return std::string(words[static_cast<std::size_t>(value)]);
}

template <typename Enum>
Enum value_of(const Json& word, Words words) {
  const auto found = std::ranges::find(words, word.get<std::string>());
  if (found == words.end()) throw Error("unknown word " + word.dump());
  return static_cast<Enum>(found - words.begin());
}

Rational reward_from(const Json& json) {
  Rational reward = parse_number(json.get<std::string>());
  if (reward < 0) throw Error("a reward is negative");
  return reward;
}

Problem::State state_from(const Json& json) {
  Problem::State state{json.at("owner"), value_of<Problem::Role>(json.at("role"), role_words)};
  if (json.contains("reward")) state.reward = reward_from(json.at("reward"));
  for (const Json& branches : json.at("choices")) {
    Problem::Choice& choice = state.choices.emplace_back();
    for (const auto& [key, number] : branches.items()) {
      if (key == "reward") {
        choice.reward = reward_from(number);
        continue;
      }
      const Vertex y = parse_count(key, "a state", no_vertex - 1);
      choice.next[y] = parse_number(number.get<std::string>());
      if (choice.next[y] <= 0) throw Error("a probability is not positive");
    }
  }
  if (state.choices.empty()) throw Error("a state has no choice");
  return state;
}

Objective objective_from(const Json& json) {
  Objective objective{value_of<ModelType>(json.at("type"), type_words),
                      json.at("coalition").get<std::vector<bool>>(),
                      value_of<Objective::Path>(json.at("path"), path_words), json.at("minimise")};
  if (!json.contains("bound")) return objective;
  const Json& bound = json.at("bound");
  const auto steps = [&](const char* key) { return parse_count(bound.at(key).dump(), key, 1000); };
  objective.bound = {static_cast<std::uint32_t>(steps("low")), {}, bound.at("strict")};
  if (bound.contains("high")) objective.bound->high = steps("high");
  return objective;
}

Json json_of(const Objective& objective) {
  Json json{{"type", word_for(objective.type, type_words)},
            {"coalition", objective.coalition},
            {"path", word_for(objective.path, path_words)},
            {"minimise", objective.minimise}};
  if (const auto& bound = objective.bound) {
    json["bound"] = {{"low", bound->low}, {"strict", bound->is_strict}};
    if (bound->high) json["bound"]["high"] = *bound->high;
  }
  return json;
}

/// To make the game shows whether the model and the property are valid.
std::variant<Problem, ProgramText> problem_from(const Json& json) {
  if (json.contains("program")) {
    ProgramText program{objective_from(json), json.at("program")};
    question_of(program);
    return program;
  }
  Problem problem{objective_from(json),
                  {},
                  json.at("initial"),
                  {value_of<PrismEncoding::Variables>(json.at("variables"), variables_words),
                   json.at("modules"), json.at("decimals")},
                  json.at("strategy"),
                  json.at("starts_anywhere")};
  for (const Json& state : json.at("states")) problem.states.push_back(state_from(state));
  check_model(model_of(problem));
  question_of(problem);
  return reachable_part(problem);
}

}  // namespace

void write_problem(const std::string& path, const Problem& problem) {
  Json states = Json::array();
  for (const Problem::State& state : problem.states) {
    Json choices = Json::array();
    for (const auto& [next, reward] : state.choices) {
      Json& branches = choices.emplace_back();
      for (const auto& [y, p] : next) branches[std::to_string(y)] = p.to_string();
      if (reward != 0) branches["reward"] = reward.to_string();
    }
    states.push_back(
        {{"owner", state.owner}, {"role", word_for(state.role, role_words)}, {"choices", choices}});
    if (state.reward != 0) states.back()["reward"] = state.reward.to_string();
  }
  Json json = json_of(problem);
  json.update({{"initial", problem.initial},
               {"variables", word_for(problem.encoding.variables, variables_words)},
               {"modules", problem.encoding.modules},
               {"decimals", problem.encoding.decimals},
               {"strategy", problem.asks_strategy},
               {"starts_anywhere", problem.starts_anywhere},
               {"states", states}});
  write_json(path, json);
}

void write_problem(const std::string& path, const ProgramText& program) {
  Json json = json_of(program);
  json["program"] = program.text;
  write_json(path, json);
}

std::variant<Problem, ProgramText> read_problem(const std::string& path) {
  return read_json(path, "the problem.json of a finding", problem_from);
}

}  // namespace ssg::diff
