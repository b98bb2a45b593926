#include "properties/statements/formats/model_samples.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>

#include "properties/oracle/oracle.hpp"
#include "properties/statements/families.hpp"
#include "ssg/game/builder.hpp"

namespace ssg::properties {
namespace {

std::vector<ModelSample::Branch> sample_choice(std::size_t states) {
  std::vector<ModelSample::Branch> branches(*between(1, 3));
  int total = 0;
  for (ModelSample::Branch& branch : branches) {
    branch.target = *between(0, states - 1);
    total += branch.weight = *between(total == 0 ? 1 : 0, 5);
  }
  for (ModelSample::Branch& branch : branches) branch.total = total;
  return branches;
}

/// A state formula with no more brackets than it needs, and where it holds.
struct SampleFormula {
  enum Tightness { Or, And, Not, Atom };

  std::string text;
  Tightness tightness;
  std::vector<bool> holds;

  [[nodiscard]] std::string operand(Tightness least) const {
    return tightness >= least ? text : '(' + text + ')';
  }
};

SampleFormula sample_atom(const ModelSample& model, bool with_variables) {
  const std::size_t kind = *between(0, with_variables ? 6 : 1);
  const int k = static_cast<int>(*between(0, 4)) - 2;
  SampleFormula atom{"", SampleFormula::Atom, {}};
  for (const ModelSample::State& s : model.states) {
    const std::vector<std::pair<std::string, bool>> atoms{
        {"\"a\"", s.a},
        {"\"b\"", s.b},
        {"on", s.on},
        {fmt::format("x={}", k), s.x == k},
        {fmt::format("x!={}", k), s.x != k},
        {fmt::format("x>={}", k), s.x >= k},
        {fmt::format("1-2*x-1<{}", k), -2 * s.x < k}};
    atom.text = atoms[kind].first;
    atom.holds.push_back(atoms[kind].second);
  }
  return atom;
}

SampleFormula sample_formula(const ModelSample& model, bool with_variables, int depth = 2) {
  if (depth == 0 || *chance(1, 2)) return sample_atom(model, with_variables);
  const auto operation = static_cast<SampleFormula::Tightness>(*between(0, 2));
  SampleFormula left = sample_formula(model, with_variables, depth - 1);
  if (operation == SampleFormula::Not) {
    left.holds.flip();
    return {'!' + left.operand(operation), operation, left.holds};
  }
  const SampleFormula right = sample_formula(model, with_variables, depth - 1);
  const bool is_and = operation == SampleFormula::And;
  for (std::size_t i = 0; i < left.holds.size(); ++i) {
    left.holds[i] = is_and ? left.holds[i] && right.holds[i] : left.holds[i] || right.holds[i];
  }
  return {left.operand(operation) + (is_and ? " & " : "|") + right.operand(operation), operation,
          left.holds};
}

/// What a play pays: it stops in a state that has a payment, and otherwise pays `endless`.
struct Payments {
  std::vector<std::optional<int>> in_state;
  int endless;
};

Values chain_values(const ModelSample& model, const Payments& payments,
                    const std::vector<std::size_t>& choices) {
  GameBuilder builder;
  for (Vertex s = 0; s < model.states.size(); ++s) builder.declare(std::to_string(s));
  for (Vertex s = 0; s < model.states.size(); ++s) {
    if (payments.in_state[s] || model.states[s].choices.empty()) {
      builder.define(s, Node::sink(payments.in_state[s].value_or(payments.endless)));
      continue;
    }
    std::vector<std::pair<Vertex, Rational>> distribution;
    for (const auto [target, weight, total] : model.states[s].choices[choices[s]]) {
      if (weight > 0) distribution.emplace_back(target, Rational(weight, total));
    }
    builder.define(s, Node::random(distribution));
  }
  const Game chain = std::move(builder).build();
  return oracle::values(chain, MaxStrategy(chain), MinStrategy(chain), payments.endless);
}

QuestionSample sample_question(const ModelSample& model, bool with_variables, bool with_names) {
  const CoalitionSample coalition = sample_coalition(model, with_names);
  const char path = "FUG"[*between(0, 2)];
  const SampleFormula left = sample_formula(model, with_variables);
  const SampleFormula right = sample_formula(model, with_variables);
  Payments payments{std::vector<std::optional<int>>(model.states.size()), path == 'G' ? 1 : 0};
  PlayOrder order;
  for (Vertex s = 0; s < model.states.size(); ++s) {
    if ((path == 'U' && !left.holds[s]) || (path == 'G' && !right.holds[s]))
      payments.in_state[s] = 0;
    if (path != 'G' && right.holds[s]) payments.in_state[s] = 1;
    if (payments.in_state[s]) continue;
    add_to_order(order, s, coalition.maximises[model.states[s].owner]);
  }
  return {fmt::format("{}P{}=? [ {} {} {} ]", coalition.text, coalition.direction,
                      path == 'U' ? left.text : "", path, right.text),
          best_play(model, order, std::vector<std::size_t>(model.states.size()),
                    [&](const std::vector<std::size_t>& choices) {
                      return chain_values(model, payments, choices);
                    })};
}

/// Half are 0, so that there are loops without a reward.
int sample_reward() { return *chance(1, 2) ? 0 : static_cast<int>(*between(1, 4)); }

}  // namespace

Rational ModelSample::expected_thirds(Vertex state, std::size_t choice) const {
  Rational sum = states[state].fees[choice];
  for (const auto [target, weight, total] : states[state].choices[choice]) {
    sum += Rational(weight * states[target].toll, total);
  }
  return sum;
}

std::string sample_text(const ModelSample& model) {
  std::string text = fmt::format("{} players, initial state {}", model.players, model.initial);
  for (const ModelSample::State& state : model.states) {
    text += fmt::format("\nowner {} a={} b={} x={} on={} thirds: reward={} toll={} fees={}",
                        state.owner + 1, state.a, state.b, state.x, state.on, state.reward,
                        state.toll, fmt::join(state.fees, ","));
    for (const auto& choice : state.choices) {
      text += " |";
      for (const auto [target, weight, total] : choice)
        text += fmt::format(" {}:{}/{}", target, weight, total);
    }
  }
  return text;
}

CoalitionSample sample_coalition(const ModelSample& model, bool with_names) {
  const bool is_max = *chance(1, 2);
  std::vector<bool> maximises(std::max<std::size_t>(model.players, 1), is_max);
  std::vector<std::string> members;
  for (std::size_t i = 0; model.players > 1 && i < model.players; ++i) {
    if (*chance(1, 2)) {
      members.push_back(fmt::format("{}{}", with_names && *chance(1, 2) ? "p" : "", i + 1));
    } else {
      maximises[i] = !is_max;
    }
  }
  return {model.players > 1 ? fmt::format("<<{}>> ", fmt::join(members, ",")) : "",
          model.players == 0 ? ""
          : is_max           ? "max"
                             : "min",
          maximises};
}

rc::Gen<ModelSample> model_samples(std::size_t most_players) {
  return rc::gen::exec([most_players] {
    ModelSample model{*between(0, most_players), std::vector<ModelSample::State>(*between(4, 7)),
                      0};
    const std::size_t count = model.states.size();
    for (ModelSample::State& state : model.states) {
      state = {model.players > 1 ? *between(0, model.players - 1) : 0,
               {},
               *chance(1, 6),
               *chance(1, 2),
               static_cast<int>(*between(0, 4)) - 2,
               *chance(1, 2)};
      if (&state != &model.states.back() && *chance(1, 3)) continue;
      state.choices.resize(model.players == 0 ? 1 : *between(1, 3));
      for (auto& choice : state.choices) choice = sample_choice(count);
    }
    model.states[*between(0, count - 1)].a = true;
    model.states[*between(0, count - 1)].b = true;
    // Storm 2.0 does not name a boolean that is true.
    model.states[*between(0, count - 1)].on = false;
    model.initial = *between(0, count - 1);
    for (ModelSample::State& state : model.states) {
      state.reward = *chance(1, 2) ? 0 : sample_reward();
      state.toll = *chance(1, 2) ? 0 : sample_reward();
      state.fees.resize(state.choices.size());
      for (int& fee : state.fees) fee = sample_reward();
    }
    return model;
  });
}

rc::Gen<QuestionSample> questions(const ModelSample& model, bool with_variables, bool with_names) {
  return rc::gen::exec([=] {
    return with_a_fraction(6, [&] { return sample_question(model, with_variables, with_names); });
  });
}

}  // namespace ssg::properties
