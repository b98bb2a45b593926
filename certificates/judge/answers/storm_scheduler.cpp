#include "certificates/judge/answers/storm_scheduler.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "certificates/judge/answer.hpp"

namespace ssg {
namespace {

/// Without labels, DRN names each choice by its number.
bool has_named_actions(const PrismChoices& choices) {
  for (Vertex i = 0; i < choices.action_names.size(); ++i) {
    if (!is_digits(choices.action_names[i])) return true;
  }
  return false;
}

[[noreturn]] void refuse_numbers() {
  throw Error(
      "this choice does not fit the model's numbering; export the model from the same run of "
      "Storm, or give Storm --buildstateval and --buildchoicelab. If Storm read this very file, "
      "say --numbering model");
}

/// Makes each index count from the first choice of its state. The states must be in Storm's order.
void count_in_each_state(const Printed& printed, const StateFinder& states,
                         std::vector<StormChoice>& choices) {
  const Numbering& numbering = states.numbering();
  std::vector<std::size_t> first(states.question().states, SIZE_MAX);
  std::size_t total = 0;
  for (std::size_t place = 0; place < states.count(); ++place) {
    const Vertex state = numbering.order.empty() ? place : numbering.order[place];
    first[state] = std::exchange(total, total + choices_at(states.question(), numbering, state));
  }
  std::size_t last = 0;
  for (StormChoice& choice : choices) {
    const std::size_t start = first[choice.state];
    const bool is_out_of_order = choice.is_by_variables && start < std::exchange(last, start);
    if (is_out_of_order || choice.index.value_or(SIZE_MAX) < start) {
      printed.at_line(choice.line, refuse_numbers);
    }
    if (choice.index) *choice.index -= start;
  }
}

void add_by_number(const StormChoice& choice, StrategyReader& reader) {
  const Question& question = reader.states().question();
  if (choice.index >= choices_at(question, reader.states().numbering(), choice.state)) {
    refuse_numbers();
  }
  // Where Storm stops, it puts a loop without a label.
  if (is_end(question, choice.state)) return;
  if (!choice.index) return reader.add_choice(choice.state, *choice.action);
  if (choice.action && *choice.action != question.choices.action(choice.state, *choice.index)) {
    refuse_numbers();
  }
  reader.add_choice(choice.state, std::to_string(*choice.index));
}

void add_by_label(const StormChoice& choice, StrategyReader& reader) {
  const Question& question = reader.states().question();
  const bool is_listed = !reader.states().numbering().order.empty();
  if (!choice.is_by_variables && !is_listed) refuse_numbers();
  if (!is_real_choice(question.game, choice.state)) return;
  if (!choice.action) refuse_numbers();
  reader.add_choice(choice.state, *choice.action);
}

/// `STATE    CHOICE {LABELS}`. The state may come with its variables, and the choice may be the
/// commands that it came from, which start with their action.
StormChoice scheduler_line(std::string_view text, std::size_t line, const StateFinder& states) {
  const std::string_view first = words_of(text)[0];
  const bool is_by_variables = first.ends_with(':');
  if (is_by_variables && !has_text(text, "]")) throw Error("the variables have no closing ']'");
  const std::string_view key = is_by_variables ? text.substr(0, text.find(']') + 1) : first;
  // Without variables of its own, the model is searched by the number before them.
  StormChoice choice{line, states.find(key), is_by_variables && !states.valuations().empty()};
  const std::string_view rest = trimmed(text.substr(key.size()));
  if (rest.empty() || rest == "undefined.") return choice;
  const std::string_view word = rest.substr(0, rest.find_first_of(" ({"));
  if (is_digits(word)) {
    choice.index = parse_count(word, "the choice", no_vertex);
  } else {
    choice.action = rest.starts_with("No origin") ? "" : word;
  }
  if (const std::size_t open = rest.rfind('{'); open != std::string::npos && rest.ends_with('}')) {
    choice.action = "";
    for (const auto label : split_trimmed(rest.substr(open + 1, rest.size() - open - 2), ",")) {
      *choice.action += label;
    }
  }
  return choice;
}

bool is_scheduler_title(std::string_view line) {
  return (line.starts_with("Fully defined ") || line.starts_with("Partially defined ")) &&
         has_text(line, " scheduler");
}

}  // namespace

void refuse_rich_scheduler() {
  throw Error(
      "this scheduler has memory or is randomised; only one fixed choice a state can be judged");
}

void add_storm_choices(const Printed& printed, std::vector<StormChoice> choices,
                       ChoicesCounted counted, StrategyReader& reader) {
  const Question& question = reader.states().question();
  if (!question.is_model()) {
    throw FileError(printed.name, 0,
                    "Storm's scheduler needs the game as a model with choices, such as its DRN");
  }
  const bool has_actions = has_named_actions(question.choices);
  for (StormChoice& choice : choices) {
    if (choice.state >= question.states)
      throw FileError(printed.name, choice.line, "this is no state");
    if (!has_actions) choice.action.reset();
  }
  reader.seen().listed = choices.size();
  reader.seen().labels = has_actions && !choices.empty() && choices[0].action;
  const bool by_number = reader.states().numbering().has_our_choices;
  if (by_number && counted == ChoicesCounted::ThroughTheModel) {
    count_in_each_state(printed, reader.states(), choices);
    // More choices at a target would raise each later index, so none of those would be 0. That
    // holds as far as the states keep their order.
    const auto last = std::find_if(choices.rbegin(), choices.rend(), [&](const StormChoice& c) {
      return c.index == 0U && (c.is_by_variables || c.state < question.outline.fixed_states);
    });
    if (last != choices.rend() && std::ranges::binary_search(question.outline.cut, last->state)) {
      reader.seen().first_shifted = last->state + 1;
    }
  }
  for (const StormChoice& choice : choices) {
    if (!choice.index && !choice.action) continue;
    printed.at_line(choice.line,
                    [&] { (by_number ? add_by_number : add_by_label)(choice, reader); });
  }
}

bool has_storm_scheduler(const Printed& printed) {
  return has_text(printed.text, "model state:") && has_text(printed.text, "choice(s)");
}

void read_storm_scheduler(const Printed& printed, StrategyReader& reader) {
  std::vector<StormChoice> choices;
  enum class Place : std::uint8_t { Before, Inside, After } place = Place::Before;
  bool is_whole = false;
  printed.each_line([&](std::string_view line, std::size_t number) {
    line = trimmed(line);
    if (is_scheduler_title(line) && !has_text(line, "memoryless deterministic")) {
      refuse_rich_scheduler();
    }
    if (line.starts_with("model state:")) {
      if (place != Place::Before) throw Error("this is a second scheduler; keep only one");
      if (has_text(line, "memory")) refuse_rich_scheduler();
      place = Place::Inside;
    } else if (place == Place::Inside) {
      if (line.starts_with("___") || line.starts_with("Skipped ")) {
        place = Place::After;
        is_whole = line.starts_with("___") && has_text(printed.text, "Fully defined");
      } else {
        if (has_text(line, "   +   ")) refuse_rich_scheduler();
        choices.push_back(scheduler_line(line, number, reader.states()));
      }
    }
  });
  if (is_whole && !choices.empty() && !choices[0].is_by_variables &&
      choices.size() != reader.states().count()) {
    throw FileError(
        printed.name, 0,
        fmt::format("the scheduler is for {} states, and the model has {}; judge on the "
                    "export of the same run, or give Storm --buildstateval",
                    choices.size(), reader.states().count()));
  }
  add_storm_choices(printed, std::move(choices), ChoicesCounted::InEachState, reader);
}

}  // namespace ssg
