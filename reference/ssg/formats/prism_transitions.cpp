#include "ssg/formats/prism_transitions.hpp"

#include <fmt/format.h>

#include "ssg/formats/prism_numbers.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

class TransitionReader {
 public:
  explicit TransitionReader(Input& input) : input_(input) {}

  PrismTransitions read() {
    if (!input_.next()) throw Error("the file is empty");
    const std::size_t header_line = input_.line();
    read_counts(input_.words());
    while (input_.next()) read_row(input_.words());
    const auto key = [](const Row& row) { return std::pair(row.state, row.choice); };
    if (!std::ranges::is_sorted(table_.rows, {}, key))
      std::ranges::stable_sort(table_.rows, {}, key);

    input_.blame(header_line);
    check_count("transitions", transitions_, table_.rows.size());
    // The states will cost memory, so the file has to show that they exist.
    if (table_.states > 2 * table_.rows.size() + 1000) {
      throw Error(fmt::format("the header claims {} states, and {} transitions cannot link so many",
                              table_.states, table_.rows.size()));
    }
    const std::size_t choices = count_choices();
    input_.blame(header_line);
    if (!table_.is_chain) check_count("choices", choices_, choices);
    return std::move(table_);
  }

 private:
  using Row = PrismTransitions::Row;

  static void check_count(std::string_view what, std::size_t claimed, std::size_t found) {
    if (claimed == found) return;
    throw Error(fmt::format("the header claims {} {}, and the file has {}{}", claimed, what, found,
                            found < claimed ? "; is it cut short?" : ""));
  }

  static std::uint32_t parse_index(std::string_view word, std::string_view what,
                                   std::size_t count) {
    const std::size_t index = parse_count(word, what, no_vertex - 1);
    if (index < count) return index;
    throw Error(fmt::format("{} is {}, and the header allows 0 to {}", what, index, count - 1));
  }

  void read_counts(std::span<const std::string_view> words) {
    const std::size_t colon = words[0].find(':');
    has_players_ = colon != std::string_view::npos;
    table_.is_chain = words.size() == 2 && !has_players_;
    if (words.size() != 3 && !table_.is_chain) {
      throw Error(
          "expected the header 'STATES:PLAYERS CHOICES TRANSITIONS' of an SMG, 'STATES "
          "CHOICES TRANSITIONS' of an MDP, or 'STATES TRANSITIONS' of a DTMC");
    }
    table_.states =
        parse_count(words[0].substr(0, colon), "the number of states", limits::vertices);
    if (has_players_) {
      table_.players = parse_count(words[0].substr(colon + 1), "the number of players", 1'000'000);
    }
    if (table_.states == 0 || table_.players == 0)
      throw Error("the model has no state or no player");
    if (!table_.is_chain) choices_ = parse_count(words[1], "the number of choices", no_vertex);
    transitions_ = parse_count(words.back(), "the number of transitions", no_vertex);
  }

  void read_row(std::span<const std::string_view> words) {
    const std::size_t columns = table_.is_chain ? 3 : 4;
    const std::size_t colon = words[0].find(':');
    if (words.size() < columns || words.size() > columns + 1 ||
        has_players_ != (colon != std::string_view::npos)) {
      throw Error(fmt::format("expected 'STATE{} {}TARGET PROBABILITY [ACTION]'",
                              has_players_ ? ":PLAYER" : "", table_.is_chain ? "" : "CHOICE "));
    }
    Row row{};
    row.state = parse_index(words[0].substr(0, colon), "the state", table_.states);
    if (has_players_)
      row.player = parse_index(words[0].substr(colon + 1), "the player", table_.players);
    if (!table_.is_chain) row.choice = parse_count(words[1], "the choice", no_vertex - 1);
    row.target = parse_index(words[columns - 2], "the target", table_.states);
    row.number = number_index(words[columns - 1]);
    row.action = words.size() > columns ? action_index(words.back()) : no_vertex;
    row.line = input_.line();
    table_.rows.push_back(row);
  }

  /// A model has few distinct probabilities, so each is worked out once.
  std::uint32_t number_index(std::string_view word) {
    if (const std::optional<Vertex> known = number_texts_.find(word)) return *known;
    table_.numbers.push_back({parse_number(word), parse_prism_number(word)});
    if (table_.numbers.back().written <= 0) {
      throw Error(fmt::format("the probability is {}; each must be above 0", printable(word)));
    }
    return number_texts_.add(word);
  }

  std::uint32_t action_index(std::string_view word) {
    const std::optional<Vertex> known = table_.actions.find(word);
    return known ? *known : table_.actions.add(word);
  }

  std::size_t count_choices() {
    std::size_t count = 0;
    const Row* previous = nullptr;
    for (const Row& row : table_.rows) {
      input_.blame(row.line);
      const bool same_state = previous != nullptr && previous->state == row.state;
      if (same_state && previous->player != row.player) {
        throw Error(fmt::format("state {} belongs to two players", row.state));
      }
      const std::size_t fresh = same_state ? previous->choice + 1 : 0;
      if (row.choice > fresh) {
        throw Error(fmt::format("state {} has choice {} but not {}", row.state, row.choice, fresh));
      }
      if (row.choice == fresh) ++count;
      previous = &row;
    }
    return count;
  }

  Input& input_;
  PrismTransitions table_;
  Names number_texts_;
  std::size_t choices_ = 0;
  std::size_t transitions_ = 0;
  bool has_players_ = false;
};

}  // namespace

PrismTransitions read_prism_transitions(Input& input) {
  return input.locating_errors([&] { return TransitionReader(input).read(); });
}

}  // namespace ssg
