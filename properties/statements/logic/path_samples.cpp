#include "properties/statements/logic/path_samples.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <rapidcheck.h>

#include <array>

#include "properties/oracle/oracle.hpp"
#include "properties/statements/families.hpp"
#include "ssg/game/builder.hpp"

namespace ssg::properties {
namespace {

using SampleChoices = std::vector<std::vector<ModelSample::Branch>>;

/// A state without a choice stays where it is.
SampleChoices choices_or_loop(const ModelSample& model, Vertex s) {
  return model.states[s].choices.empty() ? SampleChoices{{{s, 1, 1}}} : model.states[s].choices;
}

int thirds_of_step(const ModelSample& model, Vertex s, std::size_t choice, Vertex target) {
  const ModelSample::State& state = model.states[s];
  return state.reward +
         (state.choices.empty() ? 0 : state.fees[choice] + model.states[target].toll);
}

struct PathSample {
  /// One of `FGUWR`.
  char word;
  const ConditionSample& left;
  const ConditionSample& right;
  int low = 0;
  std::optional<int> high{};

  /// Whether the path holds, if this state decides it and none before has.
  [[nodiscard]] std::optional<bool> decides(Vertex s, int count) const {
    if (high && count > *high) return holds_if_undecided();
    const bool counts = count >= low;
    const bool a = left.holds[s];
    const bool b = right.holds[s];
    if (word == 'G' || word == 'R') {
      if (counts && !b) return false;
      return word == 'R' && a ? std::optional(true) : std::nullopt;
    }
    if (counts && b) return true;
    return word != 'F' && !a ? std::optional(false) : std::nullopt;
  }
  [[nodiscard]] bool holds_if_undecided() const { return word != 'F' && word != 'U'; }

  [[nodiscard]] std::string text(const std::string& bound) const {
    return fmt::format("{} {}{} {}", word == 'F' || word == 'G' ? "" : left.text, word, bound,
                       right.text);
  }
};

/// A play so far: its states, and the reward that it has earned, in thirds.
struct History {
  std::vector<Vertex> states;
  int thirds = 0;
};

/// The players may choose by all of the history, and `payoff` is of the whole play.
Rational best_history(const ModelSample& model, const CoalitionSample& coalition, History& history,
                      std::size_t steps, const std::function<Rational(const History&)>& payoff) {
  if (steps == 0) return payoff(history);
  const Vertex s = history.states.back();
  const SampleChoices choices = choices_or_loop(model, s);
  Values worth(choices.size());
  for (std::size_t c = 0; c < choices.size(); ++c) {
    for (const auto [target, weight, total] : choices[c]) {
      history.states.push_back(target);
      history.thirds += thirds_of_step(model, s, c, target);
      worth[c] +=
          Rational(weight, total) * best_history(model, coalition, history, steps - 1, payoff);
      history.thirds -= thirds_of_step(model, s, c, target);
      history.states.pop_back();
    }
  }
  return coalition.maximises[model.states[s].owner] ? std::ranges::max(worth)
                                                    : std::ranges::min(worth);
}

Values best_histories(const ModelSample& model, const CoalitionSample& coalition, std::size_t steps,
                      const std::function<Rational(const History&)>& payoff) {
  Values values;
  for (Vertex s = 0; s < model.states.size(); ++s) {
    History history{{s}};
    values.push_back(best_history(model, coalition, history, steps, payoff));
  }
  return values;
}

/// The plays that start with one count, under one choice in each state.
struct CountedPlay {
  const ModelSample& model;
  const PathSample& path;
  bool on_reward;
  /// By the count. The last stands for all higher ones.
  std::vector<Values> values;

  [[nodiscard]] Values at(int count, const std::vector<std::size_t>& chosen) const {
    GameBuilder builder;
    for (Vertex s = 0; s < model.states.size(); ++s) builder.declare(std::to_string(s));
    for (Vertex s = 0; s < model.states.size(); ++s) {
      if (const std::optional<bool> holds = path.decides(s, count)) {
        builder.define(s, Node::sink(*holds ? 1 : 0));
        continue;
      }
      std::vector<std::pair<Vertex, Rational>> distribution;
      const SampleChoices choices = choices_or_loop(model, s);
      for (const auto [target, weight, total] : choices[chosen[s]]) {
        if (weight == 0) continue;
        const int cost = on_reward ? thirds_of_step(model, s, chosen[s], target) : 1;
        const int next = std::min(count + cost, static_cast<int>(values.size()) - 1);
        distribution.emplace_back(next == count ? target
                                                : builder.add(fmt::format("e{}", builder.size()),
                                                              Node::sink(values[next][target])),
                                  Rational(weight, total));
      }
      builder.define(s, Node::random(distribution));
    }
    const Game chain = std::move(builder).build();
    Values all = oracle::values(chain, MaxStrategy(chain), MinStrategy(chain),
                                path.holds_if_undecided() ? 1 : 0);
    all.resize(model.states.size());
    return all;
  }
};

int small_count(std::size_t least, std::size_t most) {
  return static_cast<int>(*between(least, most));
}

/// In each of the ways to write it. A reward is in thirds, and its bound may lie between two.
std::string bound_text(const PathSample& path, bool on_reward) {
  const auto end = [&](char sign, int count) {
    const int outwards = sign == '<' ? 1 : -1;
    const bool is_strict = count + outwards >= 0 && *chance(1, 3);
    const int written = count + (is_strict ? outwards : 0);
    const int sixths =
        2 * written +
        (count == 0 && sign == '>' ? 0 : (is_strict ? -1 : 1) * outwards * small_count(0, 1));
    return fmt::format("{}{}{}", sign, is_strict ? "" : "=",
                       on_reward ? fmt::format("{}/6", sixths) : std::to_string(written));
  };
  if (!on_reward && path.low > 0 && path.high && *chance(1, 2)) {
    return path.low == path.high ? fmt::format("={}", path.low)
                                 : fmt::format("[{},{}]", path.low, *path.high);
  }
  std::vector<std::string> ends;
  if (path.low > 0) ends.push_back(end('>', path.low));
  if (path.high) ends.push_back(end('<', *path.high));
  if (ends.empty()) return "";
  if (ends.size() == 1 && *chance(1, 2)) return (on_reward ? R"({"r"})" : "") + ends[0];
  const std::string counted = on_reward ? R"(rew{"r"})" : "steps";
  return fmt::format("^{{{}{}}}", counted, fmt::join(ends, ", " + counted));
}

OperatorSample probability_of(const CoalitionSample& coalition, const std::string& path,
                              bool is_negated, Values values) {
  return {coalition.text + 'P' + coalition.direction,
          is_negated ? fmt::format("[ !({}) ]", path) : fmt::format("[ {} ]", path),
          std::move(values)};
}

}  // namespace

ConditionSample sample_condition(const ModelSample& model) {
  const std::size_t kind = *between(0, 4);
  const int least = small_count(0, 4) - 2;
  ConditionSample condition{std::array<std::string, 5>{R"("a")", R"("b")", R"(!"a")", "on",
                                                       fmt::format("(x>={})", least)}[kind],
                            {}};
  for (const ModelSample::State& state : model.states) {
    condition.holds.push_back(
        std::array{state.a, state.b, !state.a, state.on, state.x >= least}[kind]);
  }
  return condition;
}

OperatorSample sample_step_bounded(const ModelSample& model, const ConditionSample& left,
                                   const ConditionSample& right) {
  const CoalitionSample coalition = sample_coalition(model, true);
  const char word = "FGUWRX"[*between(0, 5)];
  const bool is_negated = *chance(1, 6);
  const int high = word == 'X' ? 1 : small_count(0, 3);
  const PathSample path{word, left, right, word == 'W' || word == 'R' ? 0 : small_count(0, 2),
                        high};
  const auto holds = [&](const History& play) {
    if (word == 'X') return static_cast<bool>(right.holds[play.states[1]]);
    for (int i = 0; i <= high; ++i) {
      if (const std::optional<bool> decided = path.decides(play.states[i], i)) return *decided;
    }
    return path.holds_if_undecided();
  };
  return probability_of(
      coalition, word == 'X' ? "X " + right.text : path.text(bound_text(path, false)), is_negated,
      best_histories(model, coalition, high,
                     [&](const History& play) { return holds(play) != is_negated ? 1 : 0; }));
}

OperatorSample sample_bounded_reward(const ModelSample& model) {
  const CoalitionSample coalition = sample_coalition(model, true);
  const bool is_instant = *chance(1, 3);
  const int steps = small_count(0, 3);
  return {coalition.text + R"(R{"r"})" + coalition.direction,
          is_instant      ? fmt::format("[ I={} ]", steps)
          : *chance(1, 4) ? fmt::format("[ C<{} ]", steps + 1)
                          : fmt::format("[ C<={} ]", steps),
          best_histories(model, coalition, steps, [&](const History& play) {
            return Rational(is_instant ? model.states[play.states.back()].reward : play.thirds, 3);
          })};
}

OperatorSample sample_counted(const ModelSample& model, const ConditionSample& left,
                              const ConditionSample& right, bool on_reward) {
  const CoalitionSample coalition = sample_coalition(model, true);
  PathSample path{"FFGUUWR"[*between(0, 6)], left, right};
  if (path.word != 'W' && path.word != 'R' && *chance(1, 2)) path.low = small_count(1, 7);
  if (*chance(2, 3)) path.high = std::max(path.low - 1, 0) + small_count(0, 9);
  CountedPlay play{model, path, on_reward,
                   std::vector<Values>(std::max(path.low, path.high.value_or(-1) + 1) + 1)};
  for (int count = static_cast<int>(play.values.size()) - 1; count >= 0; --count) {
    PlayOrder order;
    for (Vertex s = 0; s < model.states.size(); ++s) {
      if (!path.decides(s, count))
        add_to_order(order, s, coalition.maximises[model.states[s].owner]);
    }
    play.values[count] = best_play(model, order, std::vector<std::size_t>(model.states.size()),
                                   [&](const auto& chosen) { return play.at(count, chosen); });
  }
  return probability_of(coalition, path.text(bound_text(path, on_reward)), false, play.values[0]);
}

}  // namespace ssg::properties
