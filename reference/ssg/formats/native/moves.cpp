#include "ssg/formats/moves.hpp"

#include <fmt/format.h>

#include "ssg/formats/native/versions.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

constexpr std::string_view export_advice =
    "in PRISM, export with '-explicit -exportstrat FILE:type=indices,reach=false'";

/// PRISM's marks for a choice that is unknown, arbitrary or out of reach.
bool is_undefined_choice(std::string_view text) {
  return text == "?" || text == "*" || text == "-" ||
         (text.starts_with('-') && is_digits(text.substr(1)));
}

/// The moves of the choices that have `text` as their index or their action.
std::vector<Vertex> moves_named(const PrismChoices& choices, Vertex state, std::string_view text) {
  const std::span<const Vertex> all = choices.successors[state];
  std::vector<Vertex> named;
  for (std::size_t choice = 0; choice < all.size(); ++choice) {
    const std::string_view action = choices.action(state, choice);
    // A choice without an action is printed as nothing, and by older versions as `null`.
    const bool matches = is_digits(text) ? text == std::to_string(choice)
                                         : text == action || (text == "null" && action.empty());
    if (matches) named.push_back(all[choice]);
  }
  if (!named.empty()) return named;
  if (is_digits(text)) {
    throw Error(fmt::format("state {} has no choice {}: it has {}, counted from 0", state,
                            printable(text), all.size()));
  }
  throw Error(fmt::format("in the model, state {} has no action '{}'; {}", state, printable(text),
                          export_advice));
}

}  // namespace

void Moves::check(const Game& game, Vertex x, Vertex y) const {
  const auto fail = [&](std::string_view cause) {
    throw Error(fmt::format("{} {}", printable(game.name(x)), cause));
  };
  if (!game.is_player(x)) {
    fail("is not a MAX or MIN vertex, and has no move");
  }
  if (!options(x).empty()) fail("has a move already");
  if (!game.has_arc(x, y)) fail("has no arc to " + printable(game.name(y)));
}

void Moves::add(const Game& game, Vertex x, Vertex y) {
  check(game, x, y);
  successor_[x] = y;
}

void Moves::add_one_of(const Game& game, Vertex x, std::vector<Vertex> options) {
  std::sort(options.begin(), options.end());
  options.erase(std::unique(options.begin(), options.end()), options.end());
  for (const Vertex y : options) check(game, x, y);
  if (options.size() == 1) successor_[x] = options.front();
  if (options.size() > 1) ambiguous_[x] = std::move(options);
}

std::span<const Vertex> Moves::options(Vertex x) const {
  if (has(x)) return {&successor_[x], 1};
  const auto found = ambiguous_.find(x);
  return found == ambiguous_.end() ? std::span<const Vertex>() : found->second;
}

std::pair<std::string_view, std::string_view> split_prism_choice(std::string_view word) {
  const std::size_t separator = word.find_last_of("=:");
  const std::string_view state = word.substr(0, separator);
  if (!(state.starts_with('(') && state.ends_with(')')) && state.find(',') != std::string::npos) {
    throw Error(
        "this strategy has memory or is randomised; only one fixed choice a state can be judged");
  }
  return {state, word.substr(separator + 1)};
}

void add_choice(Moves& moves, const GameFile& file, Vertex state, std::string_view choice) {
  if (is_undefined_choice(choice)) return;
  std::vector<Vertex> options = moves_named(file.choices, state, choice);
  if (options.front() != no_vertex) moves.add_one_of(file.game, state, std::move(options));
}

void MoveReader::read(std::span<const std::string_view> words) {
  const Game& game = file_.game;
  const bool is_prism = file_.is_model();
  if (is_move_line(words)) words = words.subspan(1);
  if (words.size() == 2) {
    const Vertex x = game.vertex(words[0]);
    moves_.add(game, x, game.vertex(words[1]));
  } else if (is_prism && words.size() == 1 && words[0].find_first_of("=:") != std::string::npos) {
    const auto [state, choice] = split_prism_choice(words[0]);
    add_choice(moves_, file_, prism_state(state), choice);
  } else if (is_prism) {
    throw Error(
        fmt::format("expected 'STATE=CHOICE', 'move VERTEX SUCCESSOR' or 'VERTEX SUCCESSOR'; {}",
                    export_advice));
  } else {
    throw Error(
        "expected 'move VERTEX SUCCESSOR' or 'VERTEX SUCCESSOR'; 'STATE=CHOICE' needs the game as "
        "a model with choices, such as PRISM's .tra file");
  }
}

Vertex MoveReader::prism_state(std::string_view text) {
  if (!text.starts_with('(')) {
    const std::size_t state = parse_count(text, "the state", no_vertex);
    if (state < file_.states) return state;
    throw Error(fmt::format("state {} is not among the model's {}; do the two files match?", state,
                            file_.states));
  }
  if (!states_) {
    std::optional<Input> input = open_states_ ? open_states_() : std::nullopt;
    if (!input) {
      throw Error(
          fmt::format("states are given by their variables, and there is no .sta file to look them "
                      "up in; add it with '-explicit -exportmodel NAME.tra,lab,sta', or {}",
                      export_advice));
    }
    states_ = read_prism_states(*input, file_.states);
  }
  const auto found = states_->find(text);
  if (found != states_->end()) return found->second;
  throw Error(fmt::format("the .sta file has no state {}; do the files match?", printable(text)));
}

Moves read_moves(Input& input, const GameFile& file, const StatesOpener& open_states) {
  return input.locating_errors([&] {
    read_answer_header(input, file.game, "moves");
    MoveReader reader(file, open_states);
    while (input.next()) {
      if (!is_value_line(input.words()) && !is_rank_line(input.words())) reader.read(input.words());
    }
    return std::move(reader).finish();
  });
}

bool is_value_line(std::span<const std::string_view> words) {
  return (words.size() == 3 && is_keyword(words[0], "value")) ||
         (words.size() == 4 && is_keyword(words[0], "bounds"));
}

bool is_move_line(std::span<const std::string_view> words) {
  return words.size() == 3 && is_keyword(words[0], "move");
}

void read_answer_header(Input& input, const Game& game, std::string_view wanted) {
  const Content content = detect(input);
  if (content == Content::Certificate) return static_cast<void>(read_version(input, content));
  if (content == Content::Empty || content == Content::Unknown) return;
  // `ssg 1` and `max 0.5` are pairs if a vertex has that name, and two numbers are always a pair.
  const bool is_pair = input.words().size() == 2 &&
                       (content == Content::PrismTransitions || game.find(input.words()[0]));
  if (!is_pair) refuse_content(input, wanted);
}

}  // namespace ssg
