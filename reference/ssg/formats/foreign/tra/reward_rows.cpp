#include "ssg/formats/foreign/tra/reward_rows.hpp"

#include <fmt/format.h>

#include <ostream>

#include "ssg/formats/bytes/words.hpp"
#include "ssg/formats/foreign/reward_numbers.hpp"
#include "ssg/formats/foreign/tra/beside.hpp"
#include "ssg/formats/foreign/tra/exact_comments.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/written_model.hpp"

namespace ssg {
namespace {

constexpr std::string_view reward_name_opening = "# Reward structure";
constexpr std::string_view our_reward_mark = "# Written by ssg, with no .trew file.";

/// What the two kinds of file share: the header, the states and the numbers.
class RewardFile {
 public:
  RewardFile(Input& input, RewardRows form, Model& model, std::string_view name)
      : input_(input), model_(model), name_(name), numbers_(form.reading) {}

  /// PRISM's: the states, perhaps the choices, and the rows.
  void read_header(bool has_choices) {
    if (!input_.next() || input_.words().size() != (has_choices ? 3 : 2)) {
      throw Error(
          fmt::format("expected the header 'STATES {}REWARDS'", has_choices ? "CHOICES " : ""));
    }
    const auto check = [](std::string_view word, const std::string& what, std::size_t count) {
      if (parse_count(word, "the number of " + what, no_vertex) == count) return;
      throw Error(fmt::format("the header has {} {}, and the model has {}; do the files match?",
                              word, what, count));
    };
    check(input_.words()[0], "states", model_.transitions.states());
    if (has_choices) check(input_.words()[1], "choices", model_.transitions.choice_count());
    claimed_ = parse_count(input_.words().back(), "the number of rewards", no_vertex);
    header_line_ = input_.line();
    read_exact_comments(input_.preamble(), [&](std::string_view text, const Rational& number) {
      numbers_.define(text, number);
    });
  }

  /// Goes to the next row, which has the words of `shape`.
  bool next_row(std::string_view shape) {
    if (!input_.next()) return false;
    if (std::ssize(input_.words()) != std::ranges::count(shape, ' ') + 1) {
      throw Error(fmt::format("expected '{}'", shape));
    }
    ++rows_;
    return true;
  }

  [[nodiscard]] Vertex state_at(std::size_t column) const {
    const std::size_t state = parse_count(input_.words()[column], "the state", no_vertex);
    const Vertex first = model_.origin.first_state;
    if (state >= first && state - first < model_.transitions.states()) return state - first;
    throw Error(fmt::format("state {} is not among the model's, {} to {}; do the files match?",
                            state, first, first + model_.transitions.states() - 1));
  }

  const Rational& reward() { return numbers_.read(input_.words().back(), name_); }

  void finish() {
    input_.blame(header_line_);
    check_claim("rewards", claimed_, rows_);
    numbers_.report(input_.name(), model_.origin);
  }

 private:
  Input& input_;
  Model& model_;
  std::string_view name_;
  RewardNumbers numbers_;
  std::optional<std::size_t> claimed_;
  std::size_t header_line_ = 0;
  std::size_t rows_ = 0;
};

struct BranchReward {
  Vertex state;
  std::uint32_t choice;
  Vertex target;
  const Rational* reward;
  std::size_t line;
};

/// Works out what the rows of one choice come to.
class BranchMatcher {
 public:
  BranchMatcher(Input& input, const Model& model, RewardRows form)
      : input_(input),
        model_(model),
        hides_actions_(form.are_prisms && model.type == ModelType::Chain) {}

  /// The `rows` are sorted by target. Several for one target go with its branches in turn.
  Rational expectation(std::span<const BranchReward> rows) {
    const Transitions& transitions = model_.transitions;
    branches_.clear();
    if (rows[0].choice < transitions.choices(rows[0].state)) {
      const auto all = transitions.branches(rows[0].state, rows[0].choice);
      branches_.assign(all.begin(), all.end());
    }
    constexpr auto target = &Transitions::Branch::target;
    if (!std::ranges::is_sorted(branches_, {}, target)) {
      std::ranges::stable_sort(branches_, {}, target);
    }
    WeightedSum sum;
    while (!rows.empty()) {
      const std::size_t count =
          std::ranges::equal_range(rows, rows[0].target, {}, &BranchReward::target).size();
      const auto taken = std::ranges::equal_range(branches_, rows[0].target, {}, target);
      check_match(rows.first(count), taken.size());
      for (std::size_t i = 0; i < taken.size(); ++i) {
        sum.add(transitions.probability(taken[i]), *rows[count == 1 ? 0 : i].reward);
      }
      rows = rows.subspan(count);
    }
    return sum.value();
  }

 private:
  void check_match(std::span<const BranchReward> rows, std::size_t branches) {
    if (rows.size() == branches || (rows.size() == 1 && branches > 1 && !hides_actions_)) return;
    const BranchReward& row = rows.back();
    input_.blame(row.line);
    const std::string step =
        fmt::format("from state {}{} to state {}", model_.origin.first_state + row.state,
                    model_.type == ModelType::Chain ? "" : fmt::format(", choice {},", row.choice),
                    model_.origin.first_state + row.target);
    if (branches == 0) {
      throw Error(fmt::format("the model has no transition {}; do the files match?", step));
    }
    if (rows.size() > branches) throw Error(fmt::format("this is a second reward {}", step));
    // One engine of PRISM leaves out the actions without a reward, and the others average them all.
    throw Error(fmt::format(
        "the model has {} transitions {}, and this file does not tell which of them have the "
        "reward; give the model's source, or export it as UMB",
        branches, step));
  }

  Input& input_;
  const Model& model_;
  bool hides_actions_;
  std::vector<Transitions::Branch> branches_;
};

std::vector<BranchReward> read_branch_rewards(Input& input, RewardFile& file, bool is_chain) {
  std::vector<BranchReward> rows;
  while (file.next_row(is_chain ? "STATE TARGET REWARD" : "STATE CHOICE TARGET REWARD")) {
    const Vertex state = file.state_at(0);
    const std::uint32_t choice =
        is_chain ? 0 : parse_count(input.words()[1], "the choice", no_vertex);
    rows.push_back({state, choice, file.state_at(is_chain ? 1 : 2), &file.reward(), input.line()});
  }
  const auto key = [](const BranchReward& row) {
    return std::tuple(row.state, row.choice, row.target);
  };
  if (!std::ranges::is_sorted(rows, {}, key)) std::ranges::stable_sort(rows, {}, key);
  return rows;
}

/// Storm allows the type of the model before the rows, and MRMC has its counts there.
void skip_reward_hints(Input& input) {
  const auto is_hint = [&](std::string_view word) { return is_keyword(input.words()[0], word); };
  while (input.next()) {
    if (is_hint("dtmc") || is_hint("mdp") || is_hint("states") || is_hint("transitions")) continue;
    return input.unread();
  }
}

RewardComments comments_of(const std::optional<std::string>& path) {
  if (!path) return {};
  Input input = Input::open(*path);
  return read_reward_comments(input);
}

std::string name_in_comments(const RewardPaths& paths) {
  const std::string first = comments_of(paths.of_states).name;
  const std::string second = comments_of(paths.of_transitions).name;
  if (paths.of_states && paths.of_transitions && first != second) {
    throw FileError(*paths.of_transitions, 0,
                    fmt::format("this is {}, and {} has {}; is one left from another export?",
                                describe_rewards(second), printable_path(*paths.of_states),
                                describe_rewards(first)));
  }
  return paths.of_states ? first : second;
}

void read_structure(const RewardPaths& paths, RewardRows form, Model& model,
                    RewardStructure& structure) {
  if (paths.of_states) {
    Input input = Input::open(*paths.of_states);
    read_state_rewards(input, form, model, structure);
  }
  if (paths.of_transitions) {
    Input input = Input::open(*paths.of_transitions);
    read_transition_rewards(input, form, model, structure);
  }
  // PRISM writes either file whenever it is asked to, also with no row.
  if (!form.are_prisms || (paths.of_states && paths.of_transitions)) return;
  if (comments_of(paths.of_states).is_ours) return;
  model.origin.notes.emplace_back(
      paths.of_states
          ? FileError(*paths.of_states, 0, "no .trew file goes with it, so actions earn nothing")
                .what()
          : FileError(*paths.of_transitions, 0,
                      "no .srew file goes with it, so states earn nothing")
                .what());
}

}  // namespace

RewardComments read_reward_comments(Input& input) {
  RewardComments comments;
  for (std::string_view text = input.peek(1U << 16U); text.starts_with('#');) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(std::min(text.size(), text.find_first_not_of("\r\n", line.size())));
    comments.is_ours |= line == our_reward_mark;
    if (!line.starts_with(reward_name_opening)) continue;
    std::string_view rest = line;
    take_until(rest, '"');
    comments.name = take_until(rest, '"');
  }
  return comments;
}

void read_state_rewards(Input& input, RewardRows form, Model& model, RewardStructure& structure) {
  input.locating_errors([&] {
    RewardFile file(input, form, model, structure.name);
    if (form.are_prisms) file.read_header(false);
    structure.of_states.assign(model.transitions.states(), 0);
    std::vector<bool> is_given(model.transitions.states());
    while (file.next_row("STATE REWARD")) {
      const Vertex state = file.state_at(0);
      if (is_given[state]) {
        throw Error(fmt::format("this is a second reward for state {}", input.words()[0]));
      }
      is_given[state] = true;
      structure.of_states[state] = file.reward();
    }
    file.finish();
  });
}

void read_transition_rewards(Input& input, RewardRows form, Model& model,
                             RewardStructure& structure) {
  input.locating_errors([&] {
    const bool is_chain = model.type == ModelType::Chain;
    RewardFile file(input, form, model, structure.name);
    form.are_prisms ? file.read_header(!is_chain) : skip_reward_hints(input);
    const std::vector<BranchReward> rows = read_branch_rewards(input, file, is_chain);
    file.finish();
    structure.of_choices.assign(rows.empty() ? 0 : model.transitions.choice_count(), 0);
    BranchMatcher matcher(input, model, form);
    Vertex state = 0;
    std::size_t first_choice = 0;
    for (auto row = rows.begin(); row != rows.end();) {
      const auto end = std::find_if(row, rows.end(), [&](const BranchReward& other) {
        return other.state != row->state || other.choice != row->choice;
      });
      while (state < row->state) first_choice += model.transitions.choices(state++);
      Rational reward = matcher.expectation({row, end});
      structure.is_uneven |=
          std::any_of(row, end, [&](const BranchReward& one) { return *one.reward != reward; });
      structure.of_choices[first_choice + row->choice] = std::move(reward);
      row = end;
    }
  });
}

void read_rewards_beside(RewardModel& model, RewardRows form, const WantedRewards& wanted) {
  const std::string& path = model.origin.file;
  const std::vector<RewardPaths> found =
      form.are_prisms ? find_prism_rewards(path)
                      : find_explicit_rewards(path, model.origin.first_state == 1);
  if (found.empty()) {
    throw FileError(
        path, 0,
        fmt::format("the property asks for rewards, and no file of them lies beside it; {}",
                    form.are_prisms ? "export with '-explicit -exportmodel NAME.all'"
                                    : "for NAME.tra, they are NAME.state.rew and NAME.trans.rew"));
  }
  std::vector<std::string> names;
  names.reserve(found.size());
  for (const RewardPaths& paths : found) {
    names.push_back(form.are_prisms ? name_in_comments(paths) : paths.name);
  }
  model.rewards_are_in_order = form.are_prisms;
  model.rewards = list_rewards(names, form.are_prisms, wanted);
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (model.rewards[i].is_read) read_structure(found[i], form, model, model.rewards[i]);
  }
}

std::vector<std::string> write_state_rewards(std::ostream& out, const Values& rewards) {
  const Values distinct = distinct_rewards(rewards);
  const PrismDecimals decimals = prism_decimals(distinct, "rewards", recovered_reward);
  out << fmt::format("{} \"{}\"\n# State rewards\n{}\n{}{} {}\n", reward_name_opening,
                     written_rewards_name, our_reward_mark, decimals.comments, rewards.size(),
                     std::ssize(rewards) - std::ranges::count(rewards, 0));
  for (Vertex state = 0; state < rewards.size(); ++state) {
    if (rewards[state] == 0) continue;
    const auto number = std::ranges::lower_bound(distinct, rewards[state]);
    out << fmt::format("{} {}\n", state, decimals.texts[number - distinct.begin()]);
  }
  return decimals.notes;
}

}  // namespace ssg
