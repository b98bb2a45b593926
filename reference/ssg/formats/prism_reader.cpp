#include <fmt/format.h>

#include "ssg/formats/prism.hpp"
#include "ssg/formats/prism_labels.hpp"
#include "ssg/formats/prism_transitions.hpp"
#include "ssg/game/builder.hpp"
#include "ssg/game/number_text.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

using PrismRows = std::span<const PrismTransitions::Row>;

/// Takes the rows at the front that agree on `field`.
PrismRows take_group(PrismRows& rows, std::uint32_t PrismTransitions::Row::*field) {
  std::size_t count = 1;
  while (count < rows.size() && rows[count].*field == rows[0].*field) ++count;
  return std::exchange(rows, rows.subspan(count)).first(count);
}

const std::vector<Vertex>& states_labelled(const PrismLabels& labels, const std::string& label,
                                           const std::string& file) {
  if (labels.contains(label)) return labels.at(label);
  std::string known;
  for (const auto& entry : labels) known += (known.empty() ? "" : ", ") + entry.first;
  const std::string cause = label.empty() ? "a PRISM export needs --target LABEL"
                                          : fmt::format("unknown label '{}'", printable(label));
  throw FileError(file, 0, fmt::format("{}; the labels are {}", cause, printable(known, 2000)));
}

class PrismGameBuilder {
 public:
  PrismGameBuilder(Input& input, PrismTransitions table, const PrismOptions& options)
      : input_(input),
        table_(std::move(table)),
        kind_of_player_(table_.players, options.minimise ? Kind::Max : Kind::Min),
        rounded_(table_.numbers.size()) {
    for (const std::size_t player :
         options.coalition.empty() ? std::vector<std::size_t>{1} : options.coalition) {
      if (player == 0 || player > table_.players) {
        throw Error(fmt::format("--coalition names player {}, and the players are 1 to {}", player,
                                table_.players));
      }
      kind_of_player_[player - 1] = options.minimise ? Kind::Min : Kind::Max;
    }
  }

  GameFile build(Vertex initial, const VertexSet& targets, const VertexSet& avoided) {
    for (Vertex state = 0; state < table_.states; ++state) builder_.declare(std::to_string(state));
    builder_.set_initial(initial);
    PrismRows rows = table_.rows;
    for (Vertex state = 0; state < table_.states; ++state) {
      const bool has_rows = !rows.empty() && rows[0].state == state;
      const bool is_sink = !has_rows || targets.contains(state) || avoided.contains(state);
      if (is_sink) builder_.define(state, Node::sink(targets.contains(state) ? 1 : 0));
      if (has_rows) add_choices(take_group(rows, &PrismTransitions::Row::state), is_sink);
      choices_.successors.close();
      choices_.actions.close();
    }
    choices_.action_names = std::move(table_.actions);
    return {std::move(builder_).build(), Format::Prism, table_.states, std::move(choices_),
            notes()};
  }

 private:
  void add_choices(PrismRows rows, bool is_sink) {
    const Vertex state = rows[0].state;
    const bool one_choice = rows.back().choice == 0;
    const bool is_random = one_choice && (rows.size() > 1 || table_.is_chain);
    player_.kind = kind_of_player_[rows[0].player];
    player_.successors.clear();
    while (!rows.empty()) {
      const PrismRows choice = take_group(rows, &PrismTransitions::Row::choice);
      read_distribution(choice);
      Vertex move = no_vertex;
      if (!is_sink && !is_random) {
        move = choice.size() == 1
                   ? choice[0].target
                   : builder_.add(fmt::format("{}.{}", state, choice[0].choice), distribution_);
        player_.successors.push_back(move);
      }
      choices_.successors.push(move);
      choices_.actions.push(choice[0].action);
    }
    if (!is_sink) builder_.define(state, is_random ? distribution_ : player_);
  }

  void read_distribution(PrismRows choice) {
    input_.blame(choice[0].line);
    distribution_.successors.clear();
    distribution_.probabilities.clear();
    WeightedSum sum;
    for (const PrismTransitions::Row& row : choice) {
      distribution_.successors.push_back(row.target);
      distribution_.probabilities.push_back(table_.numbers[row.number].meant);
      sum.add(1, distribution_.probabilities.back());
    }
    if (sum == 1) {
      for (const PrismTransitions::Row& row : choice) ++rounded_[row.number];
      return;
    }
    const Rational total = sum.value();
    if (abs(total - 1) > Rational(1, 1'000'000'000)) {
      throw Error(fmt::format(
          "the probabilities of state {}, choice {}, sum to {}, not 1; export them in full, or "
          "write thirds as 1/3",
          choice[0].state, choice[0].choice, to_decimal(total)));
    }
    for (std::size_t i = 0; i < choice.size(); ++i) {
      count_change(table_.numbers[choice[i].number].written,
                   distribution_.probabilities[i] /= total, 1);
    }
  }

  void count_change(const Rational& written, const Rational& read, std::size_t times) {
    if (times == 0 || written == read) return;
    changed_ += times;
    largest_change_ = std::max(largest_change_, abs(read - written));
  }

  std::vector<std::string> notes() {
    for (std::size_t i = 0; i < rounded_.size(); ++i) {
      count_change(table_.numbers[i].written, table_.numbers[i].meant, rounded_[i]);
    }
    if (changed_ == 0) return {};
    return {fmt::format("{}: changed {} rounded {} to exact fractions, by at most {}",
                        printable_path(input_.name()), changed_,
                        changed_ == 1 ? "number" : "numbers",
                        to_decimal(largest_change_, 2, Rounding::Up))};
  }

  Input& input_;
  PrismTransitions table_;
  std::vector<Kind> kind_of_player_;
  GameBuilder builder_;
  PrismChoices choices_;
  Node player_;
  Node distribution_ = Node::random({});
  /// How often each number was read as `meant`, without scaling.
  std::vector<std::size_t> rounded_;
  std::size_t changed_ = 0;
  Rational largest_change_;
};

}  // namespace

GameFile read_prism(Input& transitions, const std::function<Input()>& open_labels,
                    const PrismOptions& options) {
  PrismTransitions table = read_prism_transitions(transitions);
  Input label_input = open_labels();
  PrismLabels labels = read_prism_labels(label_input, table.states);
  const auto labelled = [&](const std::string& label) {
    return VertexSet(table.states, states_labelled(labels, label, label_input.name()));
  };
  const VertexSet targets = labelled(options.target);
  const VertexSet avoided =
      options.avoid.empty() ? VertexSet(table.states) : labelled(options.avoid);
  const std::vector<Vertex>& initial = labels["init"];

  GameFile file = transitions.locating_errors([&] {
    return PrismGameBuilder(transitions, std::move(table), options)
        .build(initial.empty() ? 0 : initial[0], targets, avoided);
  });
  const auto note = [&](std::string_view text) {
    file.notes.push_back(fmt::format("{}: {}", printable_path(label_input.name()), text));
  };
  if (targets.empty()) note("no state has the target label, so every value is 0");
  if (initial.size() != 1) {
    note(fmt::format("{} states have the label init; reporting state {}", initial.size(),
                     file.game.initial()));
  }
  return file;
}

}  // namespace ssg
