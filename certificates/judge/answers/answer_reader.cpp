#include "certificates/judge/answers/answer_reader.hpp"

#include <fmt/format.h>

#include <set>

#include "certificates/judge/answers/forms.hpp"
#include "certificates/judge/answers/logged_question.hpp"
#include "ssg/formats/model_file.hpp"

namespace ssg {
namespace {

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

/// A scheduler lists every state that Storm has built, which tells some numberings apart.
void keep_whole_ones(std::vector<Reading>& readings, const std::vector<std::string>& whole) {
  if (whole.empty()) return;
  std::erase_if(readings,
                [&](const Reading& r) { return std::ranges::count(whole, r.meaning) == 0; });
}

/// What is left of the moves if Storm has built its model otherwise than for this export: those at
/// the `sure` first states, and the action at any other if it is known.
Reading in_another_build(const Question& question, const Moves& moves, std::size_t sure,
                         bool keeps_actions) {
  Answer answer = Answer::none(question.game);
  answer.has_strategy = true;
  for (Vertex x = 0; x < (keeps_actions ? question.states : sure); ++x) {
    std::vector<Vertex> options(moves.options(x).begin(), moves.options(x).end());
    if (options.empty()) continue;
    const std::span<const Vertex> all = question.choices.successors[x];
    // Choices of several actions may lead to the same vertex.
    std::set<std::string_view> actions;
    for (std::size_t i = 0; x >= sure && i < all.size(); ++i) {
      if (all[i] == options[0]) actions.insert(question.choices.action(x, i));
    }
    for (std::size_t i = 0; x >= sure && i < all.size(); ++i) {
      if (actions.contains(question.choices.action(x, i))) options.push_back(all[i]);
    }
    answer.moves.add_one_of(question.game, x, std::move(options));
  }
  return {std::move(answer),
          "necessarily if they are from another run, since Storm's numbers depend on whether it "
          "stops at the targets"};
}

/// Whatever its form, a whole vector may be from a tool that built the model for itself. That can
/// have more states than an export, and so by chance as many as the game with a counter.
void weigh_whole_vector(const Question& question, Readings& readings) {
  if (!question.is_model() || question.built_by_storm) return;
  if (question.has_counter && question.states != question.outline.states) {
    readings.doubts.emplace_back(
        "this game has the counter of the bound, and a tool's vector has none; judge on the "
        "model's source, or say --numbering model");
  }
  if (!readings.doubt_of_order.empty()) return;
  readings.doubt_of_order =
      "the tool may number them otherwise than this export; give the values by variables, list "
      "the tool's states with --states FILE, or say --numbering model";
}

void add_storms_doubt(const Question& question, Author author, Readings& readings) {
  if (author != Author::Storm || question.outline.differs_in_storm.empty()) return;
  readings.doubts.push_back(question.outline.differs_in_storm +
                            "; write the model or the property so that both agree");
}

}  // namespace

AnswerReader::AnswerReader(const Question& question, AnswerContext context)
    : question_(question),
      context_(std::move(context)),
      states_(question, [&question, path = context_.game_path, options = context_.options] {
        return find_valuations(path, options, question.states);
      }) {
  if (context_.options.states.empty() || question.valuations.empty()) return;
  Input input = Input::open(context_.options.states);
  const Valuations valuations = read_valuations(input, question.states);
  input.blame(0);
  std::vector<Vertex> order = input.locating_errors([&] { return states_.order_of(valuations); });
  const bool is_reordered = !std::ranges::is_sorted(order);
  // The file may be the one that has given an export its variables, and then settles nothing.
  if (!is_reordered && !question.built_by_storm) return;
  listed_ = {std::move(order), false, !is_reordered, "in the order of --states"};
}

Numberings AnswerReader::numberings(Author author) const {
  if (listed_) return {{*listed_}};
  return numberings_for(question_, author, context_.numbered);
}

/// Leaves out the numberings that the file does not fit. `misfit` gets the first complaint.
std::vector<Reading> AnswerReader::read_each(const std::vector<Numbering>& numberings,
                                             const Read& read, std::exception_ptr* misfit) const {
  std::vector<Reading> readings;
  for (const Numbering& numbering : numberings) {
    try {
      readings.push_back({read(states_.numbered(numbering)), numbering.meaning});
    } catch (const FileError&) {
      if (misfit != nullptr && !*misfit) *misfit = std::current_exception();
    }
  }
  return readings;
}

/// If the file fits no likely numbering, it is taken to have one of the others.
Readings AnswerReader::readings_of(const Printed& printed, Author author,
                                   const Numberings& numberings, const Read& read) const {
  const std::size_t found_before = states_.found_by_number();
  std::exception_ptr misfit;
  Readings readings{read_each(numberings.likely, read, &misfit), printed.name};
  const auto others = [this, author, read] {
    return read_each(other_numberings(question_, author), read);
  };
  if (numberings.has_others && states_.found_by_number() > found_before) {
    if (readings.likely.empty()) {
      readings.likely = others();
      readings.doubts.emplace_back(
          "the file does not fit the numbering that its form implies, and may be cut short or for "
          "another model; if it is not, give --numbering");
      readings.notes_if_right.emplace_back(
          "the numbers were taken in another order than the file's form implies, since they do not "
          "fit that one");
    } else {
      readings.possible = others;
    }
  }
  if (readings.likely.empty()) std::rethrow_exception(misfit);
  add_storms_doubt(question_, author, readings);
  return readings;
}

Readings AnswerReader::values_of(const Printed& printed, Author author, const Read& read) const {
  const std::size_t found_before = states_.found_by_number();
  const Numberings known = numberings(author);
  Readings readings = readings_of(printed, author, known, read);
  const Answer& answer = readings.likely.front().answer;
  if (answer.decision && !question_.threshold) {
    throw FileError(printed.name, 0,
                    "this answer is true or false; give its threshold with --property, as in "
                    "'P>=0.5 [ F \"goal\" ]'");
  }
  if (!answer.has_values() && !answer.decision) {
    throw FileError(printed.name, 0, "there is no value to judge");
  }
  readings.is_tools = author == Author::Storm;
  if (states_.found_by_number() == found_before) return readings;
  const std::size_t given =
      std::ranges::count_if(answer.claims, [](const auto& claim) { return claim.has_value(); });
  // In every model of Storm's, the initial state comes first.
  if (author == Author::Storm && question_.reported == std::vector<Vertex>{0} &&
      given == (answer.claims[0] ? 1 : 0)) {
    return readings;
  }
  readings.doubt_of_order = known.doubt;
  if (answer.decision && !known.doubt.empty()) readings.doubts.push_back(known.doubt);
  if (given >= question_.states && author != Author::Us && !listed_ &&
      context_.numbered == Numbered::Unsaid) {
    weigh_whole_vector(question_, readings);
  }
  return readings;
}

const LoggedResult& AnswerReader::chosen(const Printed& printed,
                                         std::span<const LoggedResult> results,
                                         std::vector<std::string>& doubts) const {
  cli::Questions* const questions = context_.questions ? context_.questions() : nullptr;
  return result_for(printed, results, question_, context_.options, questions, doubts);
}

Readings AnswerReader::read_values(const Printed& printed) {
  if (!is_log_of_values(printed)) {
    return values_of(printed, author_of_values(printed), [&printed](const StateFinder& states) {
      return read_any_values(printed, states);
    });
  }
  const std::vector<LoggedResult> results = results_in(printed);
  std::vector<std::string> doubts;
  Readings readings = read_values(printed, chosen(printed, results, doubts));
  readings.doubts.insert(readings.doubts.begin(), doubts.begin(), doubts.end());
  return readings;
}

Readings AnswerReader::read_values(const Printed& printed, const LoggedResult& logged) {
  std::vector<std::string> doubts;
  check_logged_model(printed, logged, question_, doubts);
  if (logged.author == Author::Prism && logged.command) {
    ran_explicit_ = has_flag(logged, "-explicit") || has_flag(logged, "-ex");
  }
  const Author author = logged.rows.empty() ? logged.author : Author::Prism;
  Readings readings = values_of(printed, author, [&printed, logged](const StateFinder& states) {
    Answer answer = Answer::none(states.question().game);
    read_logged(printed, logged, states, answer);
    return answer;
  });
  readings.is_tools = true;
  const Answer& answer = readings.likely.front().answer;
  const bool is_filtered =
      (logged.author == Author::Storm || logged.number) && question_.extent <= Extent::FirstLayer;
  if (is_filtered && question_.reported.size() > 1 && !answer.range && !answer.decision) {
    doubts.emplace_back(
        "the model has several initial states, and the log does not say which filter has made one "
        "result of them; give that result alone, as 'Result: V', and the filter with --property");
  }
  readings.doubts.insert(readings.doubts.end(), doubts.begin(), doubts.end());
  return readings;
}

/// The numbers fit PRISM's own export of an MDP only if its explicit engine wrote that.
void AnswerReader::weigh_prisms_indices(Readings& readings) const {
  const Game& game = question_.game;
  if ((!game.max_vertices().empty() && !game.min_vertices().empty()) || ran_explicit_ == true)
    return;
  (ran_explicit_ ? readings.doubts : readings.notes_if_wrong)
      .emplace_back(
          "without -explicit, PRISM numbers an MDP's choices one way in the model and another in "
          "the strategy; if it ran so, export both again with -explicit");
}

/// Adds what a strategy's numbers leave open on an export. `by_number` is whether its states have
/// any.
void AnswerReader::weigh_numbers(Author author, const Numberings& known,
                                 const StrategyReader::Seen& seen, bool by_number,
                                 Readings& readings) const {
  const ModelOutline& outline = question_.outline;
  if (listed_ || context_.numbered != Numbered::Unsaid) return;
  const auto note_if_right = [&](std::string_view doubt) {
    readings.notes_if_right.push_back(
        fmt::format("the numbers were taken as the model's, but {}", doubt));
  };
  if (author == Author::Storm && outline.exporter == Maker::Storm && !outline.stopped.empty()) {
    const std::size_t sure = std::min<std::size_t>(
        by_number ? outline.fixed_states : outline.states, seen.first_shifted);
    if (sure >= outline.states) return;
    note_if_right(
        "another run of Storm may count otherwise; if it was the same, say --numbering model");
    readings.possible = [=, &question = question_, moves = readings.likely[0].answer.moves] {
      return std::vector{in_another_build(question, moves, sure, seen.labels && !by_number)};
    };
  } else if (known.doubt.empty()) {
    if (seen.indices && author == Author::Prism) weigh_prisms_indices(readings);
  } else if (by_number || (seen.indices && !question_.built_by_storm)) {
    readings.doubts.push_back(known.doubt);
    if (known.is_foreign) note_if_right(known.doubt);
  }
}

Readings AnswerReader::read_strategy(const Printed& printed, bool complete) const {
  if (context_.moves_as == MovesAs::Choices && !question_.is_model()) {
    throw Error("--moves-as choices needs a model whose choices have numbers, such as a .tra file");
  }
  std::vector<std::string> doubts;
  if (is_log_of_strategy(printed)) {
    std::vector<LoggedResult> results = results_in(printed);
    std::erase_if(results, [](const LoggedResult& logged) { return !logged.has_strategy; });
    if (results.size() == 1) {
      check_logged_model(printed, chosen(printed, results, doubts), question_, doubts);
    }
  }
  const Author author = author_of_strategy(printed);
  Numberings known = numberings(author);
  const auto seen = std::make_shared<StrategyReader::Seen>();
  const auto whole = std::make_shared<std::vector<std::string>>();
  const auto reading_as = [=, &printed](MovesAs moves_as) -> Read {
    return [=, &printed](const StateFinder& states) {
      const StrategyReader reader = read_any_strategy(printed, states, moves_as);
      *seen = reader.seen();
      if (seen->listed == states.count()) whole->push_back(states.numbering().meaning);
      Answer answer{Claims(states.question().game.size()), reader.moves(), complete, true};
      answer.built = reader.built();
      return answer;
    };
  };
  const Read read = reading_as(context_.moves_as.value_or(MovesAs::Successors));
  const std::size_t found_before = states_.found_by_number();
  // Where Storm's numbers do not fit the model, its variables and labels are left.
  if (author == Author::Storm && (known.is_foreign || read_each(known.likely, read).empty())) {
    known = {{{listed_ ? listed_->order : std::vector<Vertex>(), false, false}}};
  }
  Readings readings = readings_of(printed, author, known, read);
  keep_whole_ones(readings.likely, *whole);
  readings.is_tools = author == Author::Prism || author == Author::Storm;
  readings.doubts.insert(readings.doubts.end(), doubts.begin(), doubts.end());

  const Answer& answer = readings.likely.front().answer;
  if (!answer.has_moves(question_.game) && has_real_choice(question_.game) && !complete) {
    throw FileError(printed.name, 0, "there is no move of MAX or MIN to judge");
  }
  if (lacks_the_counter(question_, answer.moves)) {
    throw FileError(printed.name, 0,
                    "under a bound, the best move depends on the counter, and these moves have "
                    "none; give them as 'ssg solve --export-strategy' does");
  }
  weigh_numbers(author, known, *seen, states_.found_by_number() > found_before, readings);
  if (!context_.moves_as && seen->bare_numbers) {
    std::vector<Reading> rivals = read_each(known.likely, reading_as(MovesAs::Choices));
    if (rivals.empty()) return readings;
    readings.rival = {std::move(rivals[0].answer), "as STATE CHOICE (--moves-as choices)"};
    readings.likely[0].meaning = "as VERTEX SUCCESSOR (--moves-as successors)";
    if (readings.possible) readings.likely[0].meaning += " " + known.likely[0].meaning;
  }
  return readings;
}

}  // namespace ssg
