#include "properties/diff/models/problem.hpp"

#include <fmt/format.h>

#include <sstream>

namespace ssg::diff {

bool Problem::is_absorbing(Vertex x) const {
  return states[x].choices.size() == 1 && states[x].choices[0].next == Choice::sure(x).next;
}

bool Problem::has_action_rewards() const {
  return std::ranges::any_of(states, [](const State& state) {
    return std::ranges::any_of(state.choices, [](const Choice& c) { return c.reward != 0; });
  });
}

RewardModel model_of(const Problem& problem) {
  RewardModel model{{problem.type, std::vector<std::string>(problem.coalition.size())}};
  for (std::size_t i = 0; i < model.players.size() && problem.type == ModelType::Game; ++i) {
    model.players[i] = fmt::format("p{}", i + 1);
  }
  model.labels["init"] = {problem.initial};
  const char* const target = problem.path == Objective::Path::Globally ? "bad" : "goal";
  if (problem.has_targets()) model.labels[target] = {};
  if (problem.path == Objective::Path::Until) model.labels["bad"] = {};
  RewardStructure& rewards = model.rewards.emplace_back();
  const bool has_action_rewards = problem.has_action_rewards();
  for (const Problem::State& state : problem.states) {
    const Vertex x = model.transitions.add_state(state.owner);
    if (state.role == Problem::Role::Target) model.labels[target].push_back(x);
    if (state.role == Problem::Role::Avoided) model.labels["bad"].push_back(x);
    if (problem.is_about_rewards()) rewards.of_states.push_back(state.reward);
    for (std::size_t i = 0; i < state.choices.size(); ++i) {
      const char letter = static_cast<char>('a' + state.owner);
      model.transitions.add_choice(
          problem.type == ModelType::Chain ? "" : fmt::format("{}{}", letter, i));
      if (has_action_rewards) rewards.of_choices.push_back(state.choices[i].reward);
      for (const auto& [y, probability] : state.choices[i].next) {
        model.transitions.add_branch(y, probability);
      }
    }
  }
  return model;
}

Question question_of(const Problem& problem) {
  RewardModel model = model_of(problem);
  model.valuations = prism_valuations(problem.states.size(), problem.encoding);
  return question_of(model, problem);
}

std::string text_of(const Problem& problem) {
  RewardModel model = model_of(problem);
  if (problem.starts_anywhere)
    model.labels["init"] = VertexSet(problem.states.size()).complement().members();
  std::ostringstream text;
  write_prism_language(text, model, problem.encoding, model.rewards[0]);
  return text.str();
}

Problem reachable_part(const Problem& problem) {
  VertexSet seen(problem.states.size());
  seen.insert(problem.initial);
  for (std::vector<Vertex> open{problem.initial}; !open.empty();) {
    const Problem::State& state = problem.states[open.back()];
    open.pop_back();
    for (const Problem::Choice& choice : state.choices) {
      for (const auto& [y, probability] : choice.next) {
        if (!seen.contains(y)) open.push_back(y);
        seen.insert(y);
      }
    }
  }
  return reordered(problem, seen.members());
}

Problem reordered(const Problem& problem, const std::vector<Vertex>& order) {
  std::vector<Vertex> image(problem.states.size(), no_vertex);
  for (Vertex i = 0; i < order.size(); ++i) image[order[i]] = i;
  Problem result = problem;
  result.initial = image[problem.initial];
  result.states.clear();
  for (const Vertex x : order) {
    for (Problem::Choice& choice : result.states.emplace_back(problem.states[x]).choices) {
      Problem::Branches renamed;
      for (auto& [y, probability] : choice.next) renamed[image[y]] = std::move(probability);
      choice.next = std::move(renamed);
    }
  }
  return result;
}

}  // namespace ssg::diff
