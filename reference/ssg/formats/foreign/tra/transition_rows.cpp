#include "ssg/formats/foreign/tra/transition_rows.hpp"

#include <fmt/format.h>

#include <optional>

#include "ssg/formats/bytes/words.hpp"
#include "ssg/formats/foreign/tra/exact_comments.hpp"
#include "ssg/formats/foreign/tra/familiar_rows.hpp"
#include "ssg/game/limits.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/unsupported.hpp"

namespace ssg {
namespace {

using Words = std::span<const std::string_view>;
using RowRun = TransitionRows::Run;

/// The TYPE of PRISM's comment `# Transitions (TYPE)`, or nothing.
std::string_view type_in_comment(std::string_view comments) {
  constexpr std::string_view opening = "# Transitions (";
  const std::size_t start = comments.find(opening);
  if (start == std::string_view::npos) return {};
  comments.remove_prefix(start + opening.size());
  return comments.substr(0, comments.find_first_of(")\n"));
}

class RowReader {
 public:
  RowReader(Input& input, Model& model, Distributions& numbers)
      : input_(input), model_(model), numbers_(numbers) {}

  TransitionRows read() {
    model_.origin.file = input_.name();
    if (!input_.next()) throw Error("the file is empty");
    const std::size_t header_line = input_.line();
    read_header();
    while (input_.next()) {
      read_row(input_.words());
      read_familiar_rows();
    }
    const auto key = [](const RowRun& run) { return std::pair(run.state, run.choice); };
    if (!std::ranges::is_sorted(rows_.runs, {}, key)) std::ranges::stable_sort(rows_.runs, {}, key);

    input_.blame(header_line);
    check_claim("transitions", transitions_, rows_.branches.size());
    count_states();
    const std::size_t choices = count_choices();
    input_.blame(header_line);
    check_claim("choices", choices_, choices);
    return std::move(rows_);
  }

 private:
  static std::uint32_t parse_index(std::string_view word, std::string_view what,
                                   std::size_t count) {
    const std::size_t index = parse_count(word, what, no_vertex - 1);
    if (index < count) return index;
    throw Error(fmt::format("{} is {}, and the header allows 0 to {}", what, index, count - 1));
  }

  void read_header() {
    const Words words = input_.words();
    if (is_keyword(words[0], "states")) {
      read_mrmc_header();
    } else if (words.size() == 1 && !is_digits(words[0].substr(0, 1))) {
      if (!is_keyword(words[0], "dtmc") && !is_keyword(words[0], "mdp"))
        refuse_model_type(words[0]);
      model_.type = is_keyword(words[0], "mdp") ? ModelType::Mdp : ModelType::Chain;
    } else {
      read_prism_header(words);
    }
    if (states_ == 0U || model_.players.empty()) throw Error("the model has no state or no player");
    // MRMC counts from 1.
    state_bound_ = states_ ? *states_ + (is_mrmc_ ? 1 : 0) : limits::vertices;
  }

  void read_mrmc_header() {
    is_mrmc_ = true;
    model_.type = ModelType::Chain;
    states_ = parse_count(input_.words().back(), "the number of states", limits::vertices);
    if (!input_.next() || input_.words().size() != 2 ||
        !is_keyword(input_.words()[0], "transitions")) {
      throw Error("expected 'TRANSITIONS COUNT'; without it, this is a CTMDP, and " +
                  refusal(Unsupported::ContinuousTime));
    }
    transitions_ = parse_count(input_.words()[1], "the number of transitions", no_vertex);
  }

  void read_prism_header(Words words) {
    const std::string_view type = type_in_comment(input_.preamble());
    if (!type.empty() && type != "DTMC" && type != "MDP" && type != "SMG") refuse_model_type(type);
    if (words.size() == 4) refuse_model(Unsupported::PartiallyObservable);
    const std::size_t colon = words[0].find(':');
    const bool has_players = colon != std::string_view::npos;
    if (words.size() != 3 && (words.size() != 2 || has_players)) {
      throw Error(
          "expected the header 'STATES:PLAYERS CHOICES TRANSITIONS' of an SMG, 'STATES "
          "CHOICES TRANSITIONS' of an MDP, or 'STATES TRANSITIONS' of a DTMC");
    }
    model_.type = has_players         ? ModelType::Game
                  : words.size() == 3 ? ModelType::Mdp
                                      : ModelType::Chain;
    model_.origin.players_unknown = model_.type == ModelType::Mdp && type != "MDP";
    states_ = parse_count(words[0].substr(0, colon), "the number of states", limits::vertices);
    if (has_players) {
      model_.players.resize(
          parse_count(words[0].substr(colon + 1), "the number of players", most_players));
    }
    if (words.size() == 3) choices_ = parse_count(words[1], "the number of choices", no_vertex);
    transitions_ = parse_count(words.back(), "the number of transitions", no_vertex);
    read_exact_comments(input_.preamble(), [&](std::string_view text, const Rational& number) {
      numbers_.define(text, number);
    });
    // The header may lie, so it gets only so much room.
    constexpr std::size_t most_reserved = 1U << 22U;
    rows_.runs.reserve(std::min(choices_.value_or(*states_), most_reserved));
    rows_.branches.reserve(std::min(*transitions_, 2 * most_reserved));
  }

  /// Names a concurrent game, whose actions are lists, and intervals, which may hold blanks.
  static void refuse_brackets(Words words, std::size_t columns) {
    if (words.size() < columns) return;
    if (words[columns - 1].starts_with('[')) refuse_model(Unsupported::Intervals);
    if (words.size() > columns && words[columns].starts_with('[') &&
        words[columns].find(',') != std::string_view::npos) {
      refuse_model(Unsupported::Concurrent);
    }
  }

  void read_row(Words words) {
    const bool is_chain = model_.type == ModelType::Chain;
    const bool has_players = model_.type == ModelType::Game;
    const std::size_t columns = is_chain ? 3 : 4;
    const std::size_t colon = words[0].find(':');
    refuse_brackets(words, columns);
    if (words.size() < columns || words.size() > columns + 1 ||
        has_players != (colon != std::string_view::npos)) {
      throw Error(fmt::format("expected 'STATE{} {}TARGET PROBABILITY [ACTION]'",
                              has_players ? ":PLAYER" : "", is_chain ? "" : "CHOICE "));
    }
    Row row;
    row.state = parse_index(words[0].substr(0, colon), "the state", state_bound_);
    if (has_players) {
      row.player = parse_index(words[0].substr(colon + 1), "the player", model_.players.size());
    }
    if (!is_chain) row.choice = parse_count(words[1], "the choice", no_vertex - 1);
    row.action = model_.transitions.intern_action(words.size() > columns ? words.back() : "");
    row.target = parse_index(words[columns - 2], "the target", state_bound_);
    const std::string_view probability = words[columns - 1];
    row.number = numbers_.intern(probability);
    add_row(row, input_.line());
    familiar_.remember(input_.text().substr(probability.data() - input_.text().data()), row);
  }

  /// Stops before any other line, and so leaves every fault to `read_row`.
  void read_familiar_rows() {
    std::string_view text = input_.buffered();
    const std::size_t players = model_.players.size();
    std::size_t lines = 0;
    for (std::string_view rest = text; const auto row = familiar_.take(rest, model_.type);) {
      if (std::max(row->state, row->target) >= state_bound_ || row->player >= players) break;
      add_row(*row, input_.line() + ++lines);
      text = rest;
    }
    input_.skip_to(text, lines);
  }

  void add_row(const Row& row, std::size_t line) {
    const std::uint32_t index = rows_.branches.size();
    if (index == no_vertex) throw Error("the file is past the limit of 2^32 rows");
    RowRun* last = rows_.runs.empty() ? nullptr : &rows_.runs.back();
    if (last != nullptr && last->state == row.state && last->choice == row.choice &&
        last->player == row.player && last->action == row.action &&
        last->line + last->count == line) {
      ++last->count;
    } else {
      rows_.runs.emplace_back() = {row.state, row.choice, row.player, row.action, index, 1, line};
    }
    rows_.branches.emplace_back() = {row.target, row.number};
    lowest_ = std::min({lowest_, row.state, row.target});
    highest_ = std::max({highest_, row.state, row.target});
  }

  void count_states() {
    rows_.states = states_.value_or(highest_ + 1);
    // The states will cost memory, so the file has to show that they exist.
    if (rows_.states > 2 * rows_.branches.size() + 1000) {
      throw Error(fmt::format("the {} claims {} states, and {} transitions cannot link so many",
                              states_ ? "header" : "file", rows_.states, rows_.branches.size()));
    }
    // Early versions of Storm had MRMC's header, and counted from 0.
    if (is_mrmc_ && lowest_ > 0) {
      model_.origin.first_state = 1;
      for (RowRun& run : rows_.runs) --run.state;
      for (Distributions::Written& branch : rows_.branches) --branch.target;
    } else if (highest_ >= rows_.states) {
      throw Error(fmt::format("the header claims {0} states, and the file has 0 to {0}", highest_));
    }
  }

  std::size_t count_choices() {
    std::size_t count = 0;
    const RowRun* previous = nullptr;
    for (const RowRun& run : rows_.runs) {
      input_.blame(run.line);
      const bool same_state = previous != nullptr && previous->state == run.state;
      if (same_state && previous->player != run.player) {
        throw Error(fmt::format("state {} belongs to two players", run.state));
      }
      const std::size_t fresh = same_state ? previous->choice + 1 : 0;
      if (run.choice > fresh) {
        throw Error(fmt::format("state {} has choice {} but not {}", run.state, run.choice, fresh));
      }
      if (run.choice == fresh) ++count;
      previous = &run;
    }
    return count;
  }

  Input& input_;
  Model& model_;
  Distributions& numbers_;
  TransitionRows rows_;
  FamiliarRows familiar_;
  /// What the header claims.
  std::optional<std::size_t> states_;
  std::optional<std::size_t> choices_;
  std::optional<std::size_t> transitions_;
  bool is_mrmc_ = false;
  std::size_t state_bound_ = 0;
  Vertex lowest_ = no_vertex;
  Vertex highest_ = 0;
};

/// The branches of one choice. If it has several runs, they are gathered in `scattered`.
std::span<const Distributions::Written> branches_of(
    const TransitionRows& rows, std::span<const RowRun> runs,
    std::vector<Distributions::Written>& scattered) {
  if (runs.size() == 1) return rows.branches_of(runs[0]);
  scattered.clear();
  for (const RowRun& run : runs)
    std::ranges::copy(rows.branches_of(run), std::back_inserter(scattered));
  return scattered;
}

}  // namespace

TransitionRows read_transition_rows(Input& input, Model& model, Distributions& numbers) {
  return input.locating_errors([&] { return RowReader(input, model, numbers).read(); });
}

void add_transition_rows(Input& input, const TransitionRows& rows, Model& model,
                         Distributions& numbers) {
  Transitions& transitions = model.transitions;
  transitions.reserve(rows.states, rows.runs.size(), rows.branches.size());
  input.locating_errors([&] {
    std::vector<Distributions::Written> scattered;
    for (auto run = rows.runs.begin(); run != rows.runs.end();) {
      const RowRun& first = *run;
      while (transitions.states() < first.state) transitions.add_state();
      if (first.choice == 0) transitions.add_state(first.player);
      transitions.add_numbered_choice(first.action);
      const auto is_same_choice = [&](const RowRun& other) {
        return other.state == first.state && other.choice == first.choice;
      };
      const std::span runs(run, std::find_if_not(run + 1, rows.runs.end(), is_same_choice));
      input.blame(first.line);
      numbers.add(branches_of(rows, runs, scattered));
      run += std::ssize(runs);
    }
  });
  while (transitions.states() < rows.states) transitions.add_state();
  numbers.finish();
  model.origin.players_unknown &= transitions.has_real_choice();
}

Model read_transitions(Input& input, Distributions::Reading reading) {
  Model model;
  Distributions numbers(model, reading);
  add_transition_rows(input, read_transition_rows(input, model, numbers), model, numbers);
  return model;
}

}  // namespace ssg
