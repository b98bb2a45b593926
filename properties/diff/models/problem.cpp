#include "properties/diff/models/problem.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

namespace ssg::diff {

Model model_of(const Problem& problem) {
  Model model{problem.type, std::vector<std::string>(problem.coalition.size())};
  for (std::size_t i = 0; i < model.players.size() && problem.type == ModelType::Game; ++i) {
    model.players[i] = fmt::format("p{}", i + 1);
  }
  model.labels["init"] = {problem.initial};
  std::vector<Vertex>& targets =
      model.labels[problem.path == Query::Path::Globally ? "bad" : "goal"];
  if (problem.path == Query::Path::Until) model.labels["bad"] = {};
  for (const Problem::State& state : problem.states) {
    const Vertex x = model.transitions.add_state(state.owner);
    if (state.role == Problem::Role::Target) targets.push_back(x);
    if (state.role == Problem::Role::Avoided) model.labels["bad"].push_back(x);
    for (std::size_t i = 0; i < state.choices.size(); ++i) {
      const char letter = static_cast<char>('a' + state.owner);
      model.transitions.add_choice(
          problem.type == ModelType::Chain ? "" : fmt::format("{}{}", letter, i));
      for (const auto& [y, probability] : state.choices[i]) {
        model.transitions.add_branch(y, probability);
      }
    }
  }
  return model;
}

std::string property_of(const Problem& problem) {
  std::vector<std::size_t> members;
  for (std::size_t i = 0; i < problem.coalition.size(); ++i) {
    if (problem.coalition[i]) members.push_back(i + 1);
  }
  const std::array paths{R"(F "goal")", R"(!"bad" U "goal")", R"(G !"bad")"};
  const char* const direction = problem.minimise ? "min" : "max";
  return fmt::format(
      "{}P{}=? [ {} ]",
      problem.type == ModelType::Game ? fmt::format("<<{}>> ", fmt::join(members, ",")) : "",
      problem.type == ModelType::Chain ? "" : direction,
      paths.at(static_cast<std::size_t>(problem.path)));
}

Question question_of(const Problem& problem) {
  Question question = to_game(model_of(problem), parse_property(property_of(problem)));
  question.valuations = prism_valuations(problem.states.size(), problem.encoding);
  return question;
}

std::string text_of(const Problem& problem) {
  Model model = model_of(problem);
  if (problem.starts_anywhere)
    model.labels["init"] = VertexSet(problem.states.size()).complement().members();
  std::ostringstream text;
  write_prism_language(text, model, problem.encoding);
  return text.str();
}

Problem reachable_part(const Problem& problem) {
  VertexSet seen(problem.states.size());
  seen.insert(problem.initial);
  for (std::vector<Vertex> open{problem.initial}; !open.empty();) {
    const Problem::State& state = problem.states[open.back()];
    open.pop_back();
    for (const Problem::Choice& choice : state.choices) {
      for (const auto& [y, probability] : choice) {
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
      Problem::Choice renamed;
      for (auto& [y, probability] : choice) renamed[image[y]] = std::move(probability);
      choice = std::move(renamed);
    }
  }
  return result;
}

std::string_view to_string(ModelType type) {
  return type == ModelType::Game ? "smg" : type == ModelType::Mdp ? "mdp" : "dtmc";
}

std::string_view to_string(Query::Path path) {
  return path == Query::Path::Eventually ? "F" : path == Query::Path::Until ? "U" : "G";
}

}  // namespace ssg::diff
