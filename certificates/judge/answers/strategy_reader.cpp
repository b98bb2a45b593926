#include "certificates/judge/answers/strategy_reader.hpp"

#include "certificates/judge/answer.hpp"

namespace ssg {
namespace {

[[noreturn]] void refuse_foreign_indices() {
  throw Error(
      "choices are given by number, but by another tool than the one that built this model, and "
      "tools number them differently; give them by action, as PRISM does with '-explicit "
      "-exportstrat FILE:type=actions,reach=false'");
}

}  // namespace

bool is_prism_choice(std::string_view word) {
  return word.find_first_of("=:") != std::string_view::npos;
}

void StrategyReader::read(std::span<const std::string_view> words) {
  if (is_move_line(words)) return add_successor(states_.find(words[1]), words[2]);
  if (words.size() == 2) return add(states_.find(words[0]), words[1]);
  if (!question().is_model()) {
    throw Error(
        "expected 'move VERTEX SUCCESSOR' or 'VERTEX SUCCESSOR'; 'STATE=CHOICE' needs the game as "
        "a model with choices, such as PRISM's .tra file");
  }
  if (words.size() != 1 || !is_prism_choice(words[0])) {
    throw Error(
        "expected 'STATE=CHOICE', 'move VERTEX SUCCESSOR' or 'VERTEX SUCCESSOR'; in PRISM, export "
        "with '-explicit -exportstrat FILE:type=indices,reach=false'");
  }
  const auto [key, choice] = split_prism_choice(words[0]);
  const Vertex state = states_.find(key);
  // Even where the state offers no choice, lest the file should seem to fit this numbering.
  if (question().built_by_storm && is_digits(choice) && states_.numbering().has_our_choices) {
    refuse_foreign_indices();
  }
  add_choice(state, choice);
}

void StrategyReader::add(Vertex x, std::string_view move) {
  if (!question().is_model()) return add_successor(x, move);
  if (!is_digits(move)) {
    const bool is_successor = move.starts_with('(') || question().game.find(move);
    return is_successor ? add_successor(x, move) : add_choice(x, move);
  }
  seen_.bare_numbers = true;
  if (moves_as_ == MovesAs::Choices) return add_choice(x, move);
  try {
    add_successor(x, move);
  } catch (const Error& error) {
    throw Error(std::string(error.what()) +
                "; if the second number is a choice, as Storm prints it, give --moves-as choices");
  }
}

void StrategyReader::add_successor(Vertex x, std::string_view successor) {
  moves_.add(question().game, x, states_.find(successor));
}

void StrategyReader::add_choice(Vertex state, std::string_view choice) {
  if (!question().is_model()) {
    throw Error("this game has no numbered choices and no actions; name each move's successor");
  }
  if (state >= question().states)
    throw Error("this vertex is no state of the model, and has no choice");
  if (is_digits(choice) && is_real_choice(question().game, state)) {
    if (!states_.numbering().has_our_choices) refuse_foreign_indices();
    seen_.indices = true;
  }
  ssg::add_choice(moves_, question(), state, choice);
}

std::optional<VertexSet> StrategyReader::built() const {
  const std::vector<Vertex>& stopped = question().outline.stopped;
  if (stopped.empty() || seen_.listed != stopped.size()) return std::nullopt;
  return VertexSet(std::max(question().game.size(), question().outline.states), stopped);
}

void StrategyReader::add_choices(Vertex state, std::span<const std::size_t> choices) {
  if (!question().game.is_player(state)) return;
  std::vector<Vertex> options;
  for (const std::size_t choice : choices)
    options.push_back(question().choices.successors[state][choice]);
  moves_.add_one_of(question().game, state, std::move(options));
}

}  // namespace ssg
