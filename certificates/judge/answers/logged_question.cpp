#include "certificates/judge/answers/logged_question.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "certificates/judge/answers/likeness.hpp"
#include "certificates/judge/value_causes.hpp"
#include "ssg/game/text.hpp"
#include "ssg/model/properties/operators.hpp"

namespace ssg {
namespace {

/// In PRISM's syntax. Storm prints `R[exp]`, `Usteps<=3` and `Urew{"time"}<=3`. An export has no
/// names of players, so it needs their numbers, which the log gives by listing them in order.
std::string property_text(const LoggedResult& logged, bool numbers_players) {
  const std::string_view given = logged.property.text;
  const std::vector<language::Token> tokens = language::tokens_of(given);
  std::string text;
  std::size_t copied = 0;
  const auto replace = [&](std::string_view part, std::size_t length, std::string_view with) {
    const std::size_t start = part.data() - given.data();
    text.append(given.substr(copied, start - copied)).append(with);
    copied = start + length;
  };
  bool is_in_coalition = false;
  for (const language::Token& token : tokens) {
    if (token.is_one_of({"<<", ">>"})) is_in_coalition = token.text == "<<";
    const auto player = std::ranges::find(logged.players, token.text);
    if (numbers_players && is_in_coalition && player != logged.players.end()) {
      replace(token.text, token.text.size(), std::to_string(player - logged.players.begin() + 1));
    }
    if (logged.author != Author::Storm) continue;
    const std::string_view rest = given.substr(token.text.data() - given.data());
    if (rest.starts_with("R[exp]") || rest.starts_with("T[exp]")) {
      replace(token.text, 6, rest.substr(0, 1));
    } else if (token.is_one_of({"Usteps", "Csteps", "Urew"})) {
      replace(token.text, token.text.size(), rest.substr(0, 1));
    }
  }
  return text.append(given.substr(copied));
}

/// What the filter is of, if it would give just that in a model with one initial state.
std::optional<std::string> without_initial_filter(const std::string& property) {
  using enum Filter::Kind;
  const std::optional<Operator> found = in_property([&] { return as_operator(property); });
  const Filter* filter = found ? std::get_if<Filter>(&*found) : nullptr;
  if (filter == nullptr || filter->states != label_formula("init") ||
      std::ranges::count(std::array{Min, Max, Sum, Average, First, State, ForAll, Exists},
                         filter->kind) == 0) {
    return std::nullopt;
  }
  return filter->values;
}

class Comparer {
 public:
  Comparer(const Question& question, const PrismOptions& options, cli::Questions* questions)
      : question_(question), options_(options), questions_(questions) {}

  /// Why the last result that differed in its constants did so.
  std::string other_constants;

  Likeness by_text(const LoggedResult& logged) {
    if (!has_our_constants([&] { cli::check_constants(logged.constants, options_.constants); })) {
      return Likeness::Other;
    }
    if (logged.property.text.empty() || (options_.property.empty() && options_.target.empty())) {
      return Likeness::Unsure;
    }
    const Likeness as_named = compare_texts(property_text(logged, false), options_);
    if (logged.players.empty() || as_named == Likeness::Same) return as_named;
    return std::min(as_named, compare_texts(property_text(logged, true), options_));
  }

  /// It makes the game of the log's property, where the text leaves anything open.
  Likeness by_model(const LoggedResult& logged) {
    Likeness likeness = by_text(logged);
    if (questions_ == nullptr || (likeness == Likeness::Same && logged.constants.empty())) {
      return likeness;
    }
    try {
      const bool is_ours = has_our_constants([&] {
        if (likeness == Likeness::Same) return questions_->check(logged.constants);
        const Extent extent = question_.has_counter ? question_.extent : Extent::FirstLayer;
        const Asked asked = ask_as_logged(logged, *questions_, extent, logged.constants);
        likeness = compare_games(asked.question, question_);
        if (!asked.doubt.empty()) likeness = std::max(likeness, Likeness::Unsure);
      });
      return is_ours ? likeness : Likeness::Other;
    } catch (const Error&) {
      return likeness;
    }
  }

 private:
  template <typename Check>
  bool has_our_constants(Check check) {
    try {
      check();
      return true;
    } catch (const cli::OtherConstants& error) {
      other_constants = error.what();
      return false;
    }
  }

  const Question& question_;
  const PrismOptions& options_;
  cli::Questions* questions_;
};

}  // namespace

Asked ask_as_logged(const LoggedResult& logged, cli::Questions& questions, Extent extent,
                    const cli::Setting& constants) {
  const auto ask = [&](const std::string& property) {
    if (const std::optional<std::string> inner = without_initial_filter(property)) {
      Asked asked{*inner, questions.ask({extent}, *inner, constants)};
      if (asked.question.reported.size() == 1) return asked;
    }
    return Asked{property, questions.ask({extent}, property, constants)};
  };
  const std::string text = property_text(logged, !questions.is_source());
  if (!logged.is_by_name) return ask(text);
  const std::vector<language::ListedProperty>& listed = questions.properties();
  const auto named = std::ranges::find(listed, logged.name, &language::ListedProperty::name);
  if (named == listed.end() && text.empty()) {
    throw Error(fmt::format(
        "the log has only the name '{}', and no property is called so; give the JANI file, a file "
        "of properties, or --property",
        printable(logged.name)));
  }
  if (named == listed.end()) return ask(text);
  if (!named->refusal.empty()) throw Error(named->refusal);
  Asked asked = ask(named->text);
  // Storm's text of a JANI property lacks its filter, and may have names of Storm's own making.
  if (text.empty() || asked.question.extent > Extent::FirstLayer) return asked;
  try {
    if (compare_games(ask(text).question, asked.question) == Likeness::Other) {
      asked.doubt = fmt::format("the log spells out '{}' otherwise than the model does",
                                printable(logged.name));
    }
    return asked;
  } catch (const Error&) {
    return asked;
  }
}

const LoggedResult& result_for(const Printed& printed, std::span<const LoggedResult> results,
                               const Question& question, const PrismOptions& options,
                               cli::Questions* questions, std::vector<std::string>& doubts) {
  if (results.empty()) {
    throw FileError(printed.name, 0, "this log has no 'Result' line; did the tool finish?");
  }
  const bool is_asked = !options.property.empty() || !options.target.empty();
  if (results.size() == 1 && !(is_asked && results[0].has_question())) return results[0];
  Comparer comparer(question, options, questions);
  std::vector<Likeness> likeness;
  for (const LoggedResult& logged : results) {
    likeness.push_back(
        printed.at_line(logged.property.number, [&] { return comparer.by_text(logged); }));
  }
  const bool has_same_text = std::ranges::count(likeness, Likeness::Same) > 0;
  for (std::size_t i = 0; i < results.size(); ++i) {
    if (!has_same_text || likeness[i] == Likeness::Same)
      likeness[i] = comparer.by_model(results[i]);
  }
  const auto best = std::ranges::min_element(likeness);
  const LoggedResult& logged = results[best - likeness.begin()];
  const std::size_t fitting = *best < Likeness::Unsure ? std::ranges::count(likeness, *best) : 0;
  const std::string shown = logged.property.text.empty()
                                ? fmt::format("the property '{}'", printable(logged.name))
                                : printable(logged.property.text, 300);
  if (results.size() > 1 && fitting != 1) {
    throw FileError(printed.name, 0,
                    fmt::format("this log has {} results, of which {} are for this question; give "
                                "--property and --const as the log has them, or neither",
                                results.size(), fitting));
  }
  if (*best == Likeness::Other) {
    throw FileError(
        printed.name, logged.property.number,
        comparer.other_constants.empty()
            ? fmt::format("the log answers another question, {}; leave out the question to have "
                          "that judged",
                          shown)
            : comparer.other_constants);
  }
  if (*best == Likeness::Unsure) {
    doubts.push_back(fmt::format(
        "the log answers {}, which may be another question; judge on the model's source, with its "
        "file of properties",
        shown));
  }
  return logged;
}

void check_logged_model(const Printed& printed, const LoggedResult& logged,
                        const Question& question, std::vector<std::string>& doubts) {
  if (question.players_unknown && has_text(logged.type.text, "SMG")) {
    throw FileError(printed.name, logged.type.number,
                    "this log is of a game, and the model's file names no players; export it with "
                    "PRISM-games 3.2.2 or later, or name the coalition's states with --max-states "
                    "LABEL");
  }
  if (has_flag(logged, "-fair")) {
    throw FileError(
        printed.name, logged.command.number,
        "with -fair, PRISM answers for fair strategies only, which is another question");
  }
  if (logged.has_question() && !question.differs_in_doubles.empty()) {
    doubts.push_back(doubt_of_doubles(question) + "; write that line so that both agree");
  }
  const ModelOutline& outline = question.outline;
  if (!logged.states || outline.states == 0) return;
  const std::size_t count = printed.at_line(logged.states.number, [&] {
    return parse_count(logged.states.text, "the states", SIZE_MAX);
  });
  const bool may_stop = logged.author != Author::Prism;
  if (count == outline.states || (may_stop && count == outline.stopped.size())) return;
  const std::string cause = fmt::format(
      "the log is of a model with {} states, and this one has {}; {}", count, outline.states,
      question.differs_in_doubles.empty()
          ? "judge on the model and the constants of that run"
          : "doubles decide otherwise than exact arithmetic at " + question.differs_in_doubles);
  // We do not know where mcsta stops building, nor where Storm does under a bound or a filter.
  if (may_stop && count < outline.states &&
      (logged.author != Author::Storm || question.has_counter || outline.stopped.empty())) {
    doubts.push_back(cause);
  } else {
    throw FileError(printed.name, logged.states.number, cause);
  }
}

}  // namespace ssg
