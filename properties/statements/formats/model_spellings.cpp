#include "properties/statements/formats/model_spellings.hpp"

#include <fmt/format.h>
#include <rapidcheck.h>

#include <bit>
#include <map>

#include "properties/statements/families.hpp"

namespace ssg::properties {
namespace {

enum class Digits { Fraction, Sixteen, Shortest };

Digits any_digits() { return static_cast<Digits>(*between(0, 2)); }

double as_double(const ModelSample::Branch& branch) { return 1.0 * branch.weight / branch.total; }

std::string branch_probability(const ModelSample::Branch& branch, Digits digits) {
  if (digits == Digits::Fraction) return fmt::format("{}/{}", branch.weight, branch.total);
  return digits == Digits::Sixteen ? fmt::format("{:.16g}", as_double(branch))
                                   : fmt::format("{}", as_double(branch));
}

struct SampleCounts {
  explicit SampleCounts(const ModelSample& model) : states(model.states.size()) {
    for (const ModelSample::State& state : model.states) {
      choices += state.choices.size();
      for (const auto& choice : state.choices) branches += choice.size();
    }
  }

  std::size_t states;
  std::size_t choices = 0;
  std::size_t branches = 0;
};

std::string sample_rows(const ModelSample& model, std::size_t first_state) {
  const Digits digits = any_digits();
  std::vector<std::string> rows;
  for (std::size_t s = 0; s < model.states.size(); ++s) {
    const ModelSample::State& state = model.states[s];
    for (std::size_t c = 0; c < state.choices.size(); ++c) {
      for (const ModelSample::Branch& branch : state.choices[c]) {
        rows.push_back(fmt::format("{}{}{} {} {}{}\n", first_state + s,
                                   model.players > 1 ? fmt::format(":{}", state.owner) : "",
                                   model.players > 0 ? fmt::format(" {}", c) : "",
                                   first_state + branch.target, branch_probability(branch, digits),
                                   c == 1 ? " go" : ""));
      }
    }
  }
  std::string text;
  const bool shuffled = *chance(1, 3);
  const std::vector<Vertex> order = *generators::permutations(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) text += rows[shuffled ? order[i] : i];
  return text;
}

std::string thirds_text(const Rational& thirds, Digits digits) {
  const Rational number = thirds / 3;
  return branch_probability({0, static_cast<int>(number.numerator().to_int64()),
                             static_cast<int>(number.denominator().to_int64())},
                            digits);
}

std::string state_reward_rows(const ModelSample& model, std::size_t first_state) {
  const Digits digits = any_digits();
  std::string text;
  for (std::size_t s = 0; s < model.states.size(); ++s) {
    if (model.states[s].reward == 0) continue;
    text += fmt::format("{} {}\n", first_state + s, thirds_text(model.states[s].reward, digits));
  }
  return text;
}

std::string branch_reward_rows(const ModelSample& model, std::size_t first_state) {
  const Digits digits = any_digits();
  const bool is_reversed = *chance(1, 3);
  std::string text;
  for (std::size_t s = 0; s < model.states.size(); ++s) {
    const ModelSample::State& state = model.states[s];
    for (std::size_t c = 0; c < state.choices.size(); ++c) {
      for (const ModelSample::Branch& branch : state.choices[c]) {
        const int reward = state.fees[c] + model.states[branch.target].toll;
        if (reward == 0 || branch.weight == 0) continue;
        text.insert(is_reversed ? 0 : text.size(),
                    fmt::format("{}{} {} {}\n", first_state + s,
                                model.players > 0 ? fmt::format(" {}", c) : "",
                                first_state + branch.target, thirds_text(reward, digits)));
      }
    }
  }
  return text;
}

std::string label_words(const ModelSample& model, std::size_t s) {
  return fmt::format("{}{}{}", s == model.initial ? " init" : "", model.states[s].a ? " a" : "",
                     model.states[s].b ? " b" : "");
}

std::string declared_labels(const ModelSample& model, std::size_t first_state) {
  std::string text = "#DECLARATION\ninit deadlock a b\n#END\n";
  for (std::size_t s = 0; s < model.states.size(); ++s) {
    if (!label_words(model, s).empty())
      text += fmt::format("{}{}\n", first_state + s, label_words(model, s));
  }
  return text;
}

void put(std::string& bytes, std::uint64_t value, std::size_t count) {
  for (; count > 0; --count, value >>= 8U) bytes += static_cast<char>(value);
}

std::string sample_umb_index(const ModelSample& model, std::size_t number_bits) {
  const SampleCounts counts(model);
  std::string names;
  for (std::size_t i = 1; i <= model.players; ++i)
    names += fmt::format(R"({}"p{}")", i > 1 ? "," : "", i);
  return fmt::format(
      R"({{"format-version": 1, "format-revision": 0, "transition-system": {{"time": "discrete",
"#players": {0}, "#states": {1}, "#initial-states": 1, "#choices": {2}, "#branches": {3},
"#choice-actions": 0, "#branch-actions": 0, "#observations": 0, "player-names": [{6}],
"branch-probability-type": {{"type": "{4}", "size": {5}}}}},
"annotations": {{"aps": {{"a": {{}}, "second": {{"alias": "b"}}}},
"rewards": {{"other": {{}}, "r": {{"alias": "cost", "applies-to": ["states", "choices", "branches"],
"type": {{"type": "{4}", "size": {5}}}}}}}}},
"valuations": {{"states": {{"unique": false, "classes": [{{"variables": [
{{"name": "on", "type": {{"type": "bool"}}}}, {{"padding": 5}},
{{"name": "x", "type": {{"type": "int", "size": 4}}, "offset": -1}}, {{"padding": 6}}]}}]}}}}}})",
      model.players, counts.states, counts.choices, counts.branches,
      number_bits == 64 ? "double" : "rational", number_bits, names);
}

}  // namespace

SavedFiles as_prism_files(const ModelSample& model) {
  const SampleCounts counts(model);
  const std::string header = fmt::format(
      "{}{}{} {}\n", counts.states, model.players > 1 ? fmt::format(":{}", model.players) : "",
      model.players > 0 ? fmt::format(" {}", counts.choices) : "", counts.branches);
  std::string labels = "0=\"init\" 1=\"deadlock\" 2=\"a\" 3=\"b\"\n";
  std::string states = "# States\n(x,on)\n";
  for (std::size_t s = 0; s < counts.states; ++s) {
    const ModelSample::State& state = model.states[s];
    labels += fmt::format("{}:{}{}{}\n", s, s == model.initial ? " 0" : "", state.a ? " 2" : "",
                          state.b ? " 3" : "");
    states += fmt::format("{}:({},{})\n", s, state.x, state.on);
  }
  const auto with_header = [&](const std::string& choices, const std::string& rows) {
    return fmt::format("# Reward structure \"cost\"\n{}{} {}\n{}", counts.states, choices,
                       std::ranges::count(rows, '\n'), rows);
  };
  return {{"m.tra", header + sample_rows(model, 0)},
          {"m.lab", labels},
          {"m.sta", states},
          {"m1.srew", "not asked for"},
          {"m2.srew", with_header("", state_reward_rows(model, 0))},
          {"m2.trew", with_header(model.players > 0 ? fmt::format(" {}", counts.choices) : "",
                                  branch_reward_rows(model, 0))}};
}

SavedFiles as_storm_files(const ModelSample& model) {
  return {{"m.tra", (model.players == 0 ? "dtmc\n" : "mdp\n") + sample_rows(model, 0)},
          {"m.lab", declared_labels(model, 0)},
          {"m.cost.state.rew", state_reward_rows(model, 0)},
          {"m.cost.trans.rew", branch_reward_rows(model, 0)}};
}

SavedFiles as_mrmc_files(const ModelSample& model) {
  const SampleCounts counts(model);
  return {{"m.tra", fmt::format("STATES {}\nTRANSITIONS {}\n{}", counts.states, counts.branches,
                                sample_rows(model, 1))},
          {"m.lab", declared_labels(model, 1)},
          {"m.rew", state_reward_rows(model, 1)},
          {"m.rewi", branch_reward_rows(model, 1)}};
}

SavedFiles as_drn_file(const ModelSample& model) {
  const SampleCounts counts(model);
  const Digits digits = any_digits();
  const bool has_other = *chance(1, 2);
  const auto rewards = [&](const Rational& thirds) {
    return fmt::format(" [{}{}]", has_other ? "-2.5, " : "", thirds_text(thirds, digits));
  };
  const std::string_view truth = *chance(1, 2) ? "on" : "";
  std::string text = fmt::format(
      "// Exported by storm\n@type: {}\n@value_type: {}\n@parameters\n\n@reward_models\n{}\n"
      "@nr_states\n{}\n@nr_choices\n{}\n@model\n",
      model.players == 0 ? "DTMC" : "MDP", digits == Digits::Fraction ? "rational" : "double",
      has_other ? "time cost " : "cost ", counts.states, counts.choices);
  for (std::size_t s = 0; s < counts.states; ++s) {
    const ModelSample::State& state = model.states[s];
    text += fmt::format("state {}{}{}\n//[{}\t& x={}]\n", s, rewards(state.reward),
                        label_words(model, s), state.on ? truth : "!on", state.x);
    for (std::size_t c = 0; c < state.choices.size(); ++c) {
      text += fmt::format("\taction {}{}\n", c == 1 ? "go" : std::to_string(c),
                          rewards(model.expected_thirds(s, c)));
      for (const ModelSample::Branch& branch : state.choices[c]) {
        text += fmt::format("\t\t{} : {}\n", branch.target, branch_probability(branch, digits));
      }
    }
  }
  return {{"m.drn", text}};
}

SavedFiles as_umb_files(const ModelSample& model) {
  const std::size_t number_bits = 64U << *between(0, 2);
  std::map<std::string, std::string> files;
  std::string& choices = files["state-to-choices.bin"] = std::string(8, '\0');
  std::string& branches = files["choice-to-branches.bin"] = std::string(8, '\0');
  std::string& targets = files["branch-to-target.bin"];
  std::string& numbers = files["branch-to-probability.bin"];
  const auto put_number = [&](std::string& bytes, const ModelSample::Branch& number) {
    if (number_bits == 64) return put(bytes, std::bit_cast<std::uint64_t>(as_double(number)), 8);
    for (const int half : {number.weight, number.total}) put(bytes, half, number_bits / 16);
  };
  const auto put_reward = [&](const std::string& kind, int thirds) {
    put_number(files["annotations/rewards/r/" + kind + "/values.bin"], {0, thirds, 3});
  };
  std::uint64_t a = 0;
  std::uint64_t b = 0;
  for (std::size_t s = 0; s < model.states.size(); ++s) {
    const ModelSample::State& state = model.states[s];
    for (const auto& choice : state.choices) {
      for (const ModelSample::Branch& branch : choice) {
        put(targets, branch.target, 8);
        put_number(numbers, branch);
        put_reward("branches", model.states[branch.target].toll);
      }
      put(branches, targets.size() / 8, 8);
    }
    put_reward("states", state.reward);
    for (const int fee : state.fees) put_reward("choices", fee);
    put(choices, branches.size() / 8 - 1, 8);
    if (model.players > 1) put(files["state-to-player.bin"], state.owner, 4);
    put(files["valuations/states/valuations.bin"],
        (state.on ? 1U : 0U) | ((state.x + 1) & 15U) << 6U, 2);
    a |= (state.a ? 1U : 0U) << s;
    b |= (state.b ? 1U : 0U) << s;
  }
  put(files["state-is-initial.bin"], 1U << model.initial, 8);
  put(files["annotations/aps/a/states/values.bin"], a, 8);
  put(files["annotations/aps/second/states/values.bin"], b, 8);
  SavedFiles saved;
  for (const auto& [name, bytes] : files) saved.push_back({name, bytes});
  saved.insert(*chance(3, 4) ? saved.begin() : saved.end(),
               {"index.json", sample_umb_index(model, number_bits)});
  return saved;
}

}  // namespace ssg::properties
