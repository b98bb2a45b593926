#include "certificates/judge/answers/induced.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "ssg/game/number_text.hpp"

namespace ssg {
namespace {

using Outcomes = std::map<Vertex, Rational>;

struct KeptChoice {
  std::size_t line = 0;
  std::string number;
  std::string action;
  Outcomes outcomes;
};

/// Of `17:1`, a state or a count with its player or players.
std::size_t number_before_colon(std::string_view word, std::string_view what) {
  return parse_count(word.substr(0, word.find(':')), what, no_vertex);
}

/// Of the move `y`, or of a state that became a random vertex.
Outcomes outcomes_of(const Question& question, Vertex state, Vertex y) {
  if (y < question.states) return {{y, 1}};
  const Vertex coin = y == no_vertex ? state : y;
  Outcomes outcomes;
  for (std::size_t i = 0; i < question.game.successors(coin).size(); ++i) {
    outcomes[question.game.successors(coin)[i]] = question.game.probabilities(coin)[i];
  }
  return outcomes;
}

bool are_alike(const Outcomes& a, const Outcomes& b, const Rational& relative_error) {
  return std::ranges::equal(a, b, [&](const auto& x, const auto& y) {
    return x.first == y.first && abs(x.second - y.second) <= x.second * relative_error;
  });
}

/// Those that agree to a double's digits, or else to the six that old versions print.
std::vector<std::size_t> matching_choices(const Question& question, Vertex state,
                                          const KeptChoice& kept) {
  const std::span<const Vertex> moves = question.choices.successors[state];
  std::vector<std::size_t> found;
  for (const Rational& error : {Rational(1, 10'000'000'000'000), Rational(1, 100'000)}) {
    for (std::size_t i = 0; i < moves.size(); ++i) {
      if (are_alike(outcomes_of(question, state, moves[i]), kept.outcomes, error))
        found.push_back(i);
    }
    if (!found.empty()) break;
  }
  const auto has_other_action = [&](std::size_t i) {
    return question.choices.action(state, i) != kept.action;
  };
  if (!std::ranges::all_of(found, has_other_action)) std::erase_if(found, has_other_action);
  return found;
}

void add_kept(Vertex state, const KeptChoice& kept, StrategyReader& reader) {
  const Question& question = reader.states().question();
  if (question.game.kind(state) == Kind::Sink) return;
  const std::vector<std::size_t> choices = matching_choices(question, state, kept);
  if (!choices.empty()) return reader.add_choices(state, choices);
  Rational total = 0;
  for (const auto& outcome : kept.outcomes) total += outcome.second;
  // Where choices share an action, PRISM adds up all of them.
  if (total > Rational(3, 2)) return reader.add_choice(state, kept.action);
  throw Error(fmt::format(
      "no choice of state {} has these transitions; do the files match? A randomised strategy "
      "cannot be judged",
      state));
}

/// `STATE [CHOICE] TARGET P [ACTION]`.
void read_transition(std::vector<std::string_view> words, std::size_t line,
                     const StateFinder& states, std::map<Vertex, KeptChoice>& kept) {
  std::string_view action;
  if (!looks_like_number(words.back())) {
    action = words.back();
    words.pop_back();
  }
  if (words.size() != 3 && words.size() != 4) {
    throw Error("expected a transition, as 'STATE [CHOICE] TARGET PROBABILITY [ACTION]'");
  }
  const std::string number(words.size() == 4 ? words[1] : "");
  const Vertex state = states.at(number_before_colon(words[0], "the state"));
  KeptChoice& choice =
      kept.try_emplace(state, KeptChoice{line, number, std::string(action), {}}).first->second;
  if (choice.number != number) {
    throw Error(
        fmt::format("state {} has several choices, so this is a model and not a strategy", state));
  }
  const Vertex target = states.at(parse_count(words[words.size() - 2], "the target", no_vertex));
  if (const Rational p = parse_number(words.back()); p != 0) choice.outcomes[target] += p;
}

void each_row(const Printed& printed,
              const std::function<void(std::vector<std::string_view>, std::size_t)>& read) {
  printed.each_line([&](std::string_view line, std::size_t number) {
    if (!trimmed(line).starts_with('#')) read(words_of(line), number);
  });
}

}  // namespace

bool looks_like_transitions(const Printed& printed) {
  std::vector<std::vector<std::string_view>> rows;
  const Printed start{printed.text.substr(0, 10'000)};
  each_row(start, [&](auto words, std::size_t /*line*/) { rows.push_back(std::move(words)); });
  const auto has_numbers = [](std::span<const std::string_view> words, std::size_t count) {
    return words.size() >= count && std::ranges::all_of(words.first(count), looks_like_number);
  };
  return rows.size() > 1 && rows[0].size() <= 3 && has_numbers(rows[0], 2) &&
         has_numbers(rows[1], 3);
}

void read_induced(const Printed& printed, StrategyReader& reader) {
  const Question& question = reader.states().question();
  std::map<Vertex, KeptChoice> kept;
  std::optional<std::size_t> announced;
  std::size_t rows = 0;
  each_row(printed, [&](std::vector<std::string_view> words, std::size_t line) {
    if (announced) {
      ++rows;
      return read_transition(std::move(words), line, reader.states(), kept);
    }
    if (!question.is_model()) {
      throw Error("a strategy as transitions needs the game as a model, such as PRISM's .tra file");
    }
    if (const std::size_t states = number_before_colon(words[0], "the states");
        states != question.states) {
      throw Error(fmt::format(
          "these transitions have {} states, and the model has {}; export the strategy with "
          "'-explicit -exportstrat FILE.tra:reach=false'",
          states, question.states));
    }
    announced = parse_count(words.back(), "the number of transitions", SIZE_MAX);
  });
  if (rows < announced) {
    throw FileError(printed.name, 0,
                    "it has fewer transitions than its header says; is it cut short?");
  }
  for (const auto& entry : kept) {
    printed.at_line(entry.second.line, [&] { add_kept(entry.first, entry.second, reader); });
  }
}

}  // namespace ssg
