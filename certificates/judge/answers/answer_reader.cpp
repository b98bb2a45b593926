#include "certificates/judge/answers/answer_reader.hpp"

#include "certificates/judge/answers/induced.hpp"
#include "certificates/judge/answers/json_answer.hpp"
#include "certificates/judge/answers/json_tree.hpp"
#include "certificates/judge/answers/log.hpp"
#include "certificates/judge/answers/storm_scheduler.hpp"
#include "certificates/judge/answers/table_answer.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/formats/native/versions.hpp"

namespace ssg {
namespace {

/// The words of the first line that has any, if the text follows our own rules that far.
std::vector<std::string> first_words(const Printed& printed) {
  try {
    Input input = Input::from_text(printed.text.substr(0, 10'000));
    if (input.next()) return {input.words().begin(), input.words().end()};
  } catch (const FileError&) {
    return {};
  }
  return {};
}

void read_move_lines(const Printed& printed, StrategyReader& reader) {
  Input input = Input::from_text(printed.text, printed.name);
  input.locating_errors([&] {
    read_answer_header(input, reader.states().question().game, "moves");
    while (input.next()) {
      if (!is_value_line(input.words()) && !is_rank_line(input.words())) reader.read(input.words());
    }
  });
}

/// Whether there are moves for the start of a bound alone, though there are choices after it. They
/// may be meant for every count, or for the first only.
bool lacks_the_counter(const Question& question, const Moves& moves) {
  if (!question.has_counter) return false;
  const Game& game = question.game;
  bool has_later_choice = false;
  for (Vertex x = 0; x < question.states; ++x) {
    if (!has_text(game.name(x), "@") || !is_real_choice(game, x)) continue;
    if (!moves.options(x).empty()) return false;
    has_later_choice = true;
  }
  return has_later_choice;
}

}  // namespace

AnswerReader::AnswerReader(const Question& question, AnswerContext context)
    : question_(question),
      context_(std::move(context)),
      states_(question,
              [&question, path = context_.game_path, options = context_.options] {
                return find_valuations(path, options, question.states);
              }),
      answer_(Answer::none(question.game)) {
  if (context_.options.states.empty() || question.valuations.empty()) return;
  Input listed = Input::open(context_.options.states);
  const Valuations valuations = read_valuations(listed, question.states);
  listed.blame(0);
  listed.locating_errors([&] { states_.renumber(valuations); });
}

/// Storm numbers the states of a model that it builds in another order than PRISM's forms use.
StateFinder AnswerReader::states_for(bool is_prisms) const {
  StateFinder states = states_;
  if (is_prisms && question_.built_by_storm && context_.options.states.empty())
    states.renumber_as_prism();
  return states;
}

std::optional<RewardQuery> AnswerReader::query() const {
  const PrismOptions& options = context_.options;
  if (options.property.empty() && options.target.empty()) return std::nullopt;
  if (question_.extent == Extent::Numbers || question_.extent == Extent::Truths) {
    return RewardQuery{{.text = options.property}};
  }
  RewardQuery query = with_rewards::query_of(options);
  query.threshold = question_.threshold;
  return query;
}

void AnswerReader::doubt_numbering(std::size_t found_before,
                                   std::vector<std::string>& doubts) const {
  if (states_.found_by_number() == found_before || !question_.is_model()) return;
  if ((question_.format == Format::Prism && !question_.built_by_storm) ||
      !context_.options.states.empty())
    return;
  doubts.emplace_back(
      "states were matched by number, and tools number them differently; if another tool built "
      "this model, give states by their variables, or add the answer's .sta file with --states");
}

void AnswerReader::read_values(const Printed& printed) {
  const std::size_t found_before = states_.found_by_number();
  try {
    Input input = Input::from_text(printed.text, printed.name);
    answer_.claims = read_claims(input, states_for(first_words(printed).size() == 1));
  } catch (const FileError&) {
    if (looks_like_json(printed)) {
      read_json_values(printed, states_, answer_);
    } else if (looks_like_log(printed)) {
      read_log_values(printed, states_for(!trimmed(printed.text).starts_with('{')), query(),
                      answer_);
    } else if (std::optional<Claims> claims = read_table_values(printed, states_)) {
      answer_.claims = std::move(*claims);
    } else {
      throw;
    }
  }
  if (answer_.decision && !question_.threshold) {
    throw FileError(printed.name, 0,
                    "this answer is true or false; give its threshold with --property, as in "
                    "'P>=0.5 [ F \"goal\" ]'");
  }
  if (!answer_.has_values() && !answer_.decision) {
    throw FileError(printed.name, 0, "there is no value to judge");
  }
  doubt_numbering(found_before, answer_.doubts_on_values);
}

StrategyReader AnswerReader::strategy_in(const Printed& printed, MovesAs moves_as) const {
  try {
    const std::vector<std::string> words = first_words(printed);
    StrategyReader reader(states_for(words.size() == 1 && is_prism_choice(words[0])), moves_as);
    read_move_lines(printed, reader);
    return reader;
  } catch (const FileError&) {
    const bool is_transitions = looks_like_transitions(printed);
    const bool is_log =
        has_text(printed.text, "Model checking") || has_text(printed.text, "Result:");
    const bool is_storms = has_storm_scheduler(printed);
    StrategyReader reader(states_for(!is_storms && (is_transitions || is_log)), moves_as);
    if (looks_like_json(printed)) {
      read_json_strategy(printed, reader);
    } else if (is_storms) {
      read_storm_scheduler(printed, reader);
    } else if (is_log) {
      read_log_strategy(printed, reader);
    } else if (is_transitions) {
      read_induced(printed, reader);
    } else if (!read_table_strategy(printed, reader)) {
      throw;
    }
    return reader;
  }
}

void AnswerReader::read_strategy(const Printed& printed, bool complete) {
  const std::size_t found_before = states_.found_by_number();
  if (context_.moves_as == MovesAs::Choices && !question_.is_model()) {
    throw Error("--moves-as choices needs a model whose choices have numbers, such as a .tra file");
  }
  const StrategyReader reader =
      strategy_in(printed, context_.moves_as.value_or(MovesAs::Successors));
  answer_.moves = reader.moves();
  answer_.has_strategy = true;
  answer_.complete = complete;
  if (!answer_.has_moves(question_.game) && has_real_choice(question_.game) && !complete) {
    throw FileError(printed.name, 0, "there is no move of MAX or MIN to judge");
  }
  if (lacks_the_counter(question_, answer_.moves)) {
    throw FileError(printed.name, 0,
                    "under a bound, the best move depends on the counter, and these moves have "
                    "none; give them as 'ssg solve --export-strategy' does");
  }
  doubt_numbering(found_before, answer_.doubts_on_moves);
  const bool has_one_player =
      question_.game.max_vertices().empty() || question_.game.min_vertices().empty();
  if (reader.has_prism_indices() && has_one_player) {
    answer_.doubts_on_moves.emplace_back(
        "without -explicit, PRISM numbers an MDP's choices one way in the model and another in the "
        "strategy; if it ran so, export both again with -explicit");
  }
  if (context_.moves_as || !reader.has_bare_numbers()) return;
  try {
    answer_.moves_as_choices = strategy_in(printed, MovesAs::Choices).moves();
  } catch (const FileError&) {
    answer_.moves_as_choices.reset();
  }
}

}  // namespace ssg
