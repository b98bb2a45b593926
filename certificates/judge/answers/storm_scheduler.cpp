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

/// Whether the choice's numbers name a choice of its state, and one with its label.
bool fits_by_number(const StormChoice& choice, const PrismChoices& choices) {
  if (choice.storms_state && *choice.storms_state != choice.state) return false;
  if (!choice.index) return !choice.action;
  return *choice.index < choices.successors[choice.state].size() &&
         (!choice.action || *choice.action == choices.action(choice.state, *choice.index));
}

/// `STATE    CHOICE {LABELS}`. The state may come with its variables, and the choice may be the
/// commands that it came from, which start with their action.
StormChoice scheduler_line(std::string_view text, std::size_t line, const StateFinder& states) {
  const std::string_view first = words_of(text)[0];
  const bool is_by_variables = first.ends_with(':');
  if (is_by_variables && !has_text(text, "]")) throw Error("the variables have no closing ']'");
  const std::string_view key = is_by_variables ? text.substr(0, text.find(']') + 1) : first;
  StormChoice choice{line, states.find(key), is_by_variables};
  if (is_by_variables) {
    choice.storms_state = parse_count(key.substr(0, key.find(':')), "the state", no_vertex);
  }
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
    // Below the state's first choice, this wraps round to an index that does not fit.
    if (choice.index && counted == ChoicesCounted::ThroughTheModel) {
      *choice.index -= question.choices.successors.offset(choice.state);
    }
  }
  const auto misfit = std::ranges::find_if(choices, [&](const StormChoice& choice) {
    return !fits_by_number(choice, question.choices);
  });
  const bool by_number = misfit == choices.end() && !reader.states().is_renumbered();
  for (const StormChoice& choice : choices) {
    if (!choice.index && !choice.action) continue;
    printed.at_line(choice.line, [&] {
      if (by_number)
        return reader.add_choice(choice.state, std::to_string(choice.index.value_or(0)));
      const bool is_same_state = choice.is_by_variables || !choice.index;
      if (choice.action && (is_same_state || counted == ChoicesCounted::InEachState)) {
        return reader.add_choice(choice.state, *choice.action);
      }
      if (!is_real_choice(question.game, choice.state) && is_same_state) return;
      throw FileError(printed.name, misfit == choices.end() ? choice.line : misfit->line,
                      "this choice does not fit the model's numbering; export the model from the "
                      "same run of Storm, or give Storm --buildstateval and --buildchoicelab");
    });
  }
}

bool has_storm_scheduler(const Printed& printed) {
  return has_text(printed.text, "model state:") && has_text(printed.text, "choice(s)");
}

void read_storm_scheduler(const Printed& printed, StrategyReader& reader) {
  std::vector<StormChoice> choices;
  enum class Place : std::uint8_t { Before, Inside, After } place = Place::Before;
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
      } else {
        if (has_text(line, "   +   ")) refuse_rich_scheduler();
        choices.push_back(scheduler_line(line, number, reader.states()));
      }
    }
  });
  add_storm_choices(printed, std::move(choices), ChoicesCounted::InEachState, reader);
}

}  // namespace ssg
