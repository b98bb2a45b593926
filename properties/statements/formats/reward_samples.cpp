#include "properties/statements/formats/reward_samples.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>

#include <array>

#include "properties/statements/families.hpp"

namespace ssg::properties {
namespace {

/// It sums the rewards along the plays of the model itself, and makes no game.
struct RewardPlay {
  const ModelSample& model;
  bool has_targets;
  bool must_arrive;
  bool counts_steps;
  Rational discount;

  [[nodiscard]] bool is_target(Vertex s) const { return has_targets && model.states[s].a; }

  [[nodiscard]] Rational step_reward(Vertex s, std::size_t c) const {
    if (counts_steps) return 1;
    const Rational own(model.states[s].reward, 3);
    return model.states[s].choices.empty() ? own : own + Rational(model.expected_thirds(s, c)) / 3;
  }

  /// The chance of each next state, with the discount.
  [[nodiscard]] Values row(Vertex s, std::size_t c) const {
    Values chances(model.states.size());
    if (model.states[s].choices.empty()) {
      chances[s] = discount;
      return chances;
    }
    for (const auto [target, weight, total] : model.states[s].choices[c]) {
      chances[target] += discount * Rational(weight, total);
    }
    return chances;
  }

  [[nodiscard]] Amount after(Vertex s, std::size_t c, const Amounts& values) const {
    Rational sum = step_reward(s, c);
    const Values chances = row(s, c);
    for (Vertex t = 0; t < chances.size(); ++t) {
      if (chances[t] == 0) continue;
      if (values[t].is_infinite()) return values[t];
      sum += chances[t] * values[t].number();
    }
    return sum;
  }

  /// The states from which some path leads into `set`.
  static std::vector<bool> leading_to(std::vector<bool> set, const std::vector<Values>& rows) {
    for (std::size_t round = 0; round < set.size(); ++round) {
      for (Vertex s = 0; s < set.size(); ++s) {
        for (Vertex t = 0; t < set.size(); ++t) set[s] = set[s] || (set[t] && rows[s][t] != 0);
      }
    }
    return set;
  }

  /// Solves v = r + Pv, where each row is P's and then r.
  static Amounts eliminated(std::vector<Values> rows) {
    const std::size_t n = rows.size();
    for (Vertex s = 0; s < n; ++s) {
      const Rational leaving = 1 - std::exchange(rows[s][s], 0);
      for (Rational& entry : rows[s]) entry /= leaving;
      for (Values& other : rows) {
        const Rational share = std::exchange(other[s], 0);
        for (std::size_t i = 0; share != 0 && i <= n; ++i) other[i] += share * rows[s][i];
      }
    }
    Amounts values;
    for (const Values& solved : rows) values.emplace_back(solved[n]);
    return values;
  }

  [[nodiscard]] Amounts chain(const std::vector<std::size_t>& choices) const {
    const std::size_t n = choices.size();
    std::vector<Values> rows(n, Values(n + 1));
    std::vector<bool> targets(n);
    std::vector<bool> paying(n);
    for (Vertex s = 0; s < n; ++s) {
      targets[s] = is_target(s);
      if (targets[s]) continue;
      rows[s] = row(s, choices[s]);
      paying[s] = rows[s].emplace_back(step_reward(s, choices[s])) != 0;
    }
    std::vector<bool> over = leading_to(paying, rows);
    over.flip();
    if (must_arrive) over = targets;
    std::vector<bool> trapped = leading_to(over, rows);
    trapped.flip();
    const std::vector<bool> infinite =
        discount < 1 ? std::vector<bool>(n) : leading_to(trapped, rows);
    for (Vertex s = 0; s < n; ++s) {
      if (over[s] || infinite[s]) rows[s] = Values(n + 1);
    }
    Amounts values = eliminated(std::move(rows));
    for (Vertex s = 0; s < n; ++s) {
      if (infinite[s]) values[s] = Amount::infinity();
    }
    return values;
  }
};

RewardQuestionSample reward_question(const ModelSample& model, const std::string& structure) {
  const std::size_t kind = *between(0, 4);
  const Rational discount = kind == 4 ? Rational(*between(0, 3), 4) : 1;
  const RewardPlay play{model, kind <= 2, kind <= 1, kind == 0, discount};
  const CoalitionSample coalition = sample_coalition(model, false);
  PlayOrder order;
  for (Vertex s = 0; s < model.states.size(); ++s) {
    if (!play.is_target(s)) add_to_order(order, s, coalition.maximises[model.states[s].owner]);
  }
  const std::array<std::string, 5> paths{R"(F "a")", R"(F "a")", R"(Fc "a")", "C",
                                         "Cdiscount=" + discount.to_string()};
  RewardQuestionSample question{
      fmt::format("{}{}{}=? [ {} ]", coalition.text, kind == 0 ? "T" : "R" + structure,
                  coalition.direction, paths[kind]),
      best_play(model, order, std::vector<std::size_t>(model.states.size()),
                [&](const std::vector<std::size_t>& choices) { return play.chain(choices); }),
      std::vector<Amounts>(model.states.size())};
  for (Vertex s = 0; s < model.states.size(); ++s) {
    for (std::size_t c = 0; c < model.states[s].choices.size(); ++c) {
      question.after_choice[s].push_back(play.after(s, c, question.values));
    }
  }
  return question;
}

}  // namespace

bool has_fraction(const Amounts& values) {
  return std::ranges::any_of(values, [](const Amount& value) {
    return !value.is_infinite() && value.number().denominator() != 1;
  });
}

rc::Gen<RewardQuestionSample> reward_questions(const ModelSample& model,
                                               const std::string& structure) {
  return rc::gen::exec([=] { return reward_question(model, structure); });
}

}  // namespace ssg::properties
