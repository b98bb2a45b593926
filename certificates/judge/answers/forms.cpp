#include "certificates/judge/answers/forms.hpp"

#include "certificates/judge/answers/induced.hpp"
#include "certificates/judge/answers/json_answer.hpp"
#include "certificates/judge/answers/json_tree.hpp"
#include "certificates/judge/answers/log.hpp"
#include "certificates/judge/answers/result_text.hpp"
#include "certificates/judge/answers/storm_scheduler.hpp"
#include "certificates/judge/answers/table_answer.hpp"
#include "ssg/formats/native/versions.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

constexpr std::size_t front_length = 10'000;

/// The words of the first line that has any, if the text follows our own rules that far.
std::vector<std::string> first_words(const Printed& printed) {
  try {
    Input input = Input::from_text(printed.text.substr(0, front_length));
    if (input.next()) return {input.words().begin(), input.words().end()};
  } catch (const FileError&) {
    return {};
  }
  return {};
}

bool has_key(const Printed& printed, std::string_view quoted) {
  return looks_like_json(printed) && has_text(printed.text, quoted);
}

/// A certificate, its lines, or the JSON of `ssg solve`.
bool is_ours(const Printed& printed, const std::vector<std::string>& words) {
  const auto is_first = [&](const char* keyword) { return is_keyword(words[0], keyword); };
  return has_key(printed, "\"algorithm\"") || (words.size() > 1 && is_first("ssg-certificate")) ||
         (words.size() > 2 && (is_first("value") || is_first("bounds") || is_first("move")));
}

bool is_result_list(const Printed& printed) {
  return trimmed(printed.text).starts_with('{') && !looks_like_json(printed);
}

/// `(state, action)`, above the rows of an older adversary of PRISM.
bool is_adversary_header(std::span<const std::string_view> words) {
  std::string line;
  for (const std::string_view word : words) line += word;
  return is_keyword(line, "(state,action)");
}

void read_move_lines(const Printed& printed, StrategyReader& reader) {
  Input input = Input::from_text(printed.text, printed.name);
  input.locating_errors([&] {
    read_answer_header(input, reader.states().question().game, "moves");
    for (bool is_first = true; input.next(); is_first = false) {
      const std::span<const std::string_view> words = input.words();
      if (is_first && is_adversary_header(words)) continue;
      if (!is_value_line(words) && !is_rank_line(words)) reader.read(words);
    }
  });
}

/// Whether its first move is a state's number and an action, as in `17 send`.
bool is_action_row(const std::vector<std::string>& words) {
  const std::vector<std::string_view> views(words.begin(), words.end());
  return is_adversary_header(views) ||
         (words.size() == 2 && is_digits(words[0]) && !words[1].starts_with('(') &&
          (!looks_like_number(words[1]) || words[1].starts_with('-')));
}

}  // namespace

bool is_log_of_values(const Printed& printed) {
  const std::vector<std::string> words = first_words(printed);
  // A long vector need not be searched for the lines of a log.
  const bool is_vector =
      words.size() == 1 && looks_like_claim(words[0]) && !is_prism_choice(words[0]);
  // Without either mark, `Storm 0.5` is the value of a vertex.
  return !is_vector && printed.text.find_first_of(":=") != std::string::npos &&
         !is_ours(printed, words) && !looks_like_json(printed) && !is_result_list(printed) &&
         looks_like_log(printed);
}

bool is_log_of_strategy(const Printed& printed) {
  return (has_text(printed.text, "Model checking") || has_text(printed.text, "Result:")) &&
         !looks_like_json(printed);
}

Author author_of_values(const Printed& printed) {
  const std::vector<std::string> words = first_words(printed);
  if (is_ours(printed, words)) return Author::Us;
  if (is_result_list(printed) || (has_key(printed, "\"s\"") && has_key(printed, "\"v\""))) {
    return Author::Storm;
  }
  return words.size() == 1 && looks_like_claim(words[0]) ? Author::Prism : Author::Anyone;
}

Answer read_any_values(const Printed& printed, const StateFinder& states) {
  Answer answer = Answer::none(states.question().game);
  try {
    Input input = Input::from_text(printed.text, printed.name);
    answer.claims = read_claims(input, states);
  } catch (const FileError&) {
    if (looks_like_json(printed)) {
      read_json_values(printed, states, answer);
    } else if (is_result_list(printed)) {
      printed.at_line(1, [&] { read_result_list(trimmed(printed.text), states, answer); });
    } else if (std::optional<Claims> claims = read_table_values(printed, states)) {
      answer.claims = std::move(*claims);
    } else {
      throw;
    }
  }
  return answer;
}

Author author_of_strategy(const Printed& printed) {
  const std::vector<std::string> words = first_words(printed);
  if (is_ours(printed, words)) return Author::Us;
  if (has_storm_scheduler(printed) || (has_key(printed, "\"s\"") && has_key(printed, "\"c\""))) {
    return Author::Storm;
  }
  if (looks_like_json(printed)) return Author::Anyone;
  const bool is_prisms = (words.size() == 1 && is_prism_choice(words[0])) || is_action_row(words) ||
                         looks_like_transitions(printed) || is_log_of_strategy(printed);
  return is_prisms ? Author::Prism : Author::Anyone;
}

StrategyReader read_any_strategy(const Printed& printed, const StateFinder& states,
                                 MovesAs moves_as) {
  try {
    StrategyReader reader(states, moves_as);
    read_move_lines(printed, reader);
    return reader;
  } catch (const FileError&) {
    StrategyReader reader(states, moves_as);
    if (looks_like_json(printed)) {
      read_json_strategy(printed, reader);
    } else if (has_storm_scheduler(printed)) {
      read_storm_scheduler(printed, reader);
    } else if (is_log_of_strategy(printed)) {
      read_log_strategy(printed, reader);
    } else if (looks_like_transitions(printed)) {
      read_induced(printed, reader);
    } else if (!read_table_strategy(printed, reader)) {
      throw;
    }
    return reader;
  }
}

}  // namespace ssg
