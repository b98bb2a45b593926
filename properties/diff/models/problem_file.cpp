#include "properties/diff/models/problem_file.hpp"

#include "properties/diff/json_file.hpp"
#include "ssg/game/number_text.hpp"

namespace ssg::diff {
namespace {

/// The words for the three values of an enumeration, in their order.
using Words = std::array<std::string_view, 3>;
constexpr Words type_words{"dtmc", "mdp", "smg"};
constexpr Words path_words{"F", "U", "G"};
constexpr Words role_words{"plain", "target", "avoided"};
constexpr Words variables_words{"one", "two", "bits"};

template <typename Enum>
std::string word_for(Enum value, const Words& words) {
  return std::string(words.at(static_cast<std::size_t>(value)));
}

template <typename Enum>
Enum value_of(const Json& word, const Words& words) {
  const auto* const found = std::ranges::find(words, word.get<std::string>());
  if (found == words.end()) throw Error("unknown word " + word.dump());
  return static_cast<Enum>(found - words.begin());
}

Problem::State state_from(const Json& json) {
  Problem::State state{json.at("owner"), value_of<Problem::Role>(json.at("role"), role_words)};
  for (const Json& branches : json.at("choices")) {
    Problem::Choice& choice = state.choices.emplace_back();
    for (const auto& [target, probability] : branches.items()) {
      const Vertex y = parse_count(target, "a state", no_vertex - 1);
      choice[y] = parse_number(probability.get<std::string>());
      if (choice[y] <= 0) throw Error("a probability is not positive");
    }
  }
  if (state.choices.empty()) throw Error("a state has no choice");
  return state;
}

Problem problem_from(const Json& json) {
  Problem problem{value_of<ModelType>(json.at("type"), type_words),
                  json.at("coalition").get<std::vector<bool>>(),
                  {},
                  json.at("initial"),
                  value_of<Query::Path>(json.at("path"), path_words),
                  json.at("minimise"),
                  {value_of<PrismEncoding::Variables>(json.at("variables"), variables_words),
                   json.at("modules"), json.at("decimals")},
                  json.at("strategy"),
                  json.at("starts_anywhere")};
  for (const Json& state : json.at("states")) problem.states.push_back(state_from(state));
  check_model(model_of(problem));
  return reachable_part(problem);
}

}  // namespace

void write_problem(const std::string& path, const Problem& problem) {
  Json states = Json::array();
  for (const Problem::State& state : problem.states) {
    Json choices = Json::array();
    for (const Problem::Choice& choice : state.choices) {
      Json& branches = choices.emplace_back();
      for (const auto& [y, p] : choice) branches[std::to_string(y)] = p.to_string();
    }
    states.push_back(
        {{"owner", state.owner}, {"role", word_for(state.role, role_words)}, {"choices", choices}});
  }
  write_json(path, {{"type", word_for(problem.type, type_words)},
                    {"coalition", problem.coalition},
                    {"initial", problem.initial},
                    {"path", word_for(problem.path, path_words)},
                    {"minimise", problem.minimise},
                    {"variables", word_for(problem.encoding.variables, variables_words)},
                    {"modules", problem.encoding.modules},
                    {"decimals", problem.encoding.decimals},
                    {"strategy", problem.asks_strategy},
                    {"starts_anywhere", problem.starts_anywhere},
                    {"states", states}});
}

Problem read_problem(const std::string& path) {
  return read_json(path, "the problem.json of a finding", problem_from);
}

}  // namespace ssg::diff
