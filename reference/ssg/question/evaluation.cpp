#include "ssg/question/evaluation.hpp"

#include <fmt/format.h>

#include <numeric>

#include "ssg/formats/reward_files.hpp"
#include "ssg/game/builder.hpp"
#include "ssg/model/doubts.hpp"
#include "ssg/model/properties/conditions.hpp"
#include "ssg/model/properties/faults.hpp"
#include "ssg/question/filters.hpp"

namespace ssg {
namespace {

/// The values of the states, as the user means them, from those of the game.
StateValues users_values(const SolvedGame& solved, std::size_t size) {
  const Question& question = solved.question;
  const bool is_exact = question.threshold || &solved.lower == &solved.upper;
  StateValues result{question.threshold ? language::Type::Truth : language::Type::Real,
                     Amounts(size), Amounts(is_exact ? 0 : size)};
  for (std::size_t i = 0; i < solved.states.size(); ++i) {
    const Vertex x = solved.vertices[i];
    auto [low, high] = question.to_user(Interval<Amount>{solved.lower[x], solved.upper[x]});
    if (question.threshold) low = question.meets_threshold(low) ? 1 : 0;
    result.values[solved.states[i]] = std::move(low);
    if (!is_exact) result.upper[solved.states[i]] = std::move(high);
  }
  return result;
}

/// The first `size` states as sinks. One that is worth infinity is a loop.
AskedGame game_of_sinks(const Model& model, const StateValues& given, std::size_t size,
                        Vertex initial) {
  GameBuilder builder;
  Values rewards(size);
  PrismChoices choices;
  bool has_infinity = false;
  for (Vertex x = 0; x < size; ++x) {
    const Amount& value = given.values[x];
    if (value.is_negative()) throw Error("a value is negative, and only 'ssg verify' gives those");
    builder.declare(std::to_string(model.origin.first_state + x));
    has_infinity = has_infinity || value.is_infinite();
    if (!value.is_infinite() && value > 1) rewards[x] = value.number();
    builder.define(
        x, value.is_infinite() ? Node::random({{x, 1}}) : Node::sink(value.number() - rewards[x]));
    choices.successors.close();
    choices.actions.close();
  }
  builder.set_initial(initial);
  AskedGame file{{{std::move(builder).build(), Format::Prism, size, std::move(choices)},
                  Rewards(std::move(rewards), has_infinity ? Endless::Infinite : Endless::Zero)},
                 given.is_truth() ? Extent::Truths : Extent::Numbers};
  if (given.is_truth()) file.threshold = {Threshold::Relation::AtLeast, 1};
  if (size == model.transitions.states()) file.valuations = model.valuations;
  return file;
}

}  // namespace

Monitor Watching::monitor(const Game& game) const {
  return {
      [this, &game](std::string_view stage, std::size_t done) {
        show([&] { return fmt::format("{} of {} vertices done; {}", done, game.size(), stage); });
      },
      long_values};
}

Evaluation::Evaluation(const RewardModel& model, Vocabulary vocabulary, Options options)
    : model_(model),
      vocabulary_(std::move(vocabulary)),
      options_(std::move(options)),
      all_(VertexSet(model.transitions.states()).complement()),
      initial_(model.transitions.states(), initial_states(model)),
      notes_(model.origin.notes) {
  if (initial_.empty()) initial_.insert(0);
  vocabulary_.solve = [this](const std::string& text, const VertexSet& states) {
    if (const auto found = solved_.find(text); found != solved_.end()) return found->second;
    check_operator_depth(depth_ + 1);
    const language::Nesting nesting(depth_, 0);
    StateValues values = values_of(text, states, 0);
    if (states == all_) solved_.emplace(text, values);
    return values;
  };
}

Result Evaluation::answer(const std::string& property, const Rational& precision) {
  using enum Filter::Kind;
  threshold_gap_ = precision;
  std::string text = property;
  std::optional<Filter::Kind> kind;
  const VertexSet shown = take_reported(text, kind);
  const bool only_prints = kind && kind != Range && kind != Each;
  const std::vector<Vertex> reported = (only_prints ? initial_ : shown).members();
  VertexSet states = shown;
  for (const Vertex x : reported) states.insert(x);

  const StateValues found = values_of(text, states, precision);
  if (found.is_truth() && kind == Range) throw Error("range is for numbers, and is given a truth");
  const auto at = [&](Vertex x) { return Interval<Amount>{found.values[x], found.highs()[x]}; };
  Result result{found.is_truth(), false, range_over(reported, found.values, found.highs()),
                at(reported[0])};
  result.is_range =
      !result.is_truth && (kind == Range || (reported.size() > 1 && !found.is_constant));
  if (result.is_truth) result.value.high = result.value.low;
  const bool lists = kind == Print || kind == PrintAll || (kind == Each && reported.size() > 1);
  for (const Vertex x : lists ? shown.members() : std::vector<Vertex>()) {
    if (kind == Print && found.highs()[x] == 0) continue;
    result.listed.push_back({describe_state(model_, x), at(x)});
  }
  return result;
}

Question Evaluation::question(RewardQuery query, Extent extent, const Rational& precision) {
  threshold_gap_ = precision;
  Question made = game_of(query, {extent}, precision);
  made.notes = notes();
  return made;
}

Question Evaluation::question(const std::string& property, Extent extent,
                              const Rational& precision) {
  threshold_gap_ = precision;
  std::optional<Operator> found = as_operator(property);
  if (RewardQuery* query = found ? std::get_if<RewardQuery>(&*found) : nullptr) {
    return question(std::move(*query), extent, precision);
  }
  if (extent != Extent::Whole) return game_of_values(property);
  throw Error(
      "the property is not one operator, so it has no single game, certificate or strategy; 'ssg "
      "verify' answers it, and with --evidence writes each of its games");
}

std::vector<std::string> Evaluation::notes() const {
  ModelOrigin origin{.file = model_.origin.file, .notes = notes_};
  report_doubts(doubts_, origin);
  return std::move(origin.notes);
}

StateValues Evaluation::values_of(const std::string& text, const VertexSet& states,
                                  const Rational& precision) {
  const std::optional<Operator> found = as_operator(text);
  if (const RewardQuery* query = found ? std::get_if<RewardQuery>(&*found) : nullptr) {
    return solve(*query, states, precision);
  }
  StateValues values =
      found ? solve(std::get<Filter>(*found), states, precision) : on_model(model_, [&] {
        return evaluate_formula(model_, text, states, doubts_, vocabulary_);
      });
  if (options_.witness) options_.witness->step(text, values, states.members());
  return values;
}

StateValues Evaluation::solve(RewardQuery query, const VertexSet& states, Rational precision) {
  if (query.threshold) precision = threshold_gap_;
  const std::vector<Vertex> asked = states.members();
  if (asked.empty()) throw Error("a bound or a threshold must be constant");
  const Question question =
      game_of(query, {options_.witness ? Extent::Whole : Extent::FirstLayer, states}, precision);
  std::vector<Vertex> vertices = asked;
  if (question.has_counter) std::iota(vertices.begin(), vertices.end(), 0);
  const Monitor monitor = options_.watching.monitor(question.game);
  const auto finish = [&](const auto& proof, const Amounts& lower, const Amounts& upper) {
    const SolvedGame solved{
        query, question, asked, vertices, lower, upper, precision, [&](std::ostream& out) {
          with_rewards::write_certificate(out, question.game, question.rewards, proof);
        }};
    StateValues values = users_values(solved, model_.transitions.states());
    if (options_.witness) options_.witness->game(solved);
    if (options_.witness && asked.size() > 1) options_.witness->step(query.text, values, asked);
    return values;
  };
  if (precision == 0) {
    const RewardSolution solution = question.solve(monitor);
    return finish(solution, solution.values, solution.values);
  }
  const RewardCertificate bounds = question.threshold
                                       ? question.solve_deciding(vertices, precision, monitor)
                                       : question.solve_within(precision, monitor);
  return finish(bounds, bounds.lower, bounds.upper);
}

StateValues Evaluation::solve(const Filter& filter, const VertexSet& states,
                              const Rational& precision) {
  check_operator_depth(depth_ + 1);
  const language::Nesting nesting(depth_, 0);
  if (filter.kind == Filter::Kind::Range) throw Error("a range is no number, and must stand alone");
  if (only_shows(filter.kind)) return values_of(filter.values, states, precision);
  const VertexSet own = states_of(filter);
  const StateValues given =
      values_of(filter.values, own, precision_for(filter.kind, own.size(), precision));
  return filtered(model_, filter.kind, given, own.members());
}

Question Evaluation::game_of(RewardQuery& query, Unrolling unrolling, const Rational& precision) {
  query.max_states = options_.max_states;
  // A threshold may need the exact values after all.
  if (!query.threshold) unrolling.slack = precision / 2;
  unrolling.progress = [&](std::int64_t count) {
    options_.watching.show([&] { return fmt::format("at the count {} of the bound", count); });
  };
  Question made = with_rewards::to_game(model_, query, vocabulary_, unrolling);
  for (const std::string& note : made.notes) {
    if (std::ranges::count(notes_, note) == 0) notes_.push_back(note);
  }
  return made;
}

VertexSet Evaluation::states_of(const Filter& filter) {
  VertexSet states = on_model(
      model_, [&] { return states_satisfying(model_, filter.states, doubts_, vocabulary_); });
  if (states.empty()) throw Error("no state satisfies the filter " + printable(filter.states));
  return states;
}

VertexSet Evaluation::take_reported(std::string& property, std::optional<Filter::Kind>& kind) {
  const std::optional<Operator> found = as_operator(property);
  const Filter* filter = found ? std::get_if<Filter>(&*found) : nullptr;
  if (filter == nullptr || !only_shows(filter->kind)) return initial_;
  property = filter->values;
  kind = filter->kind;
  return states_of(*filter);
}

Question Evaluation::game_of_values(std::string property) {
  std::optional<Filter::Kind> kind;
  const VertexSet states = take_reported(property, kind);
  const std::vector<Vertex> reported = states.members();
  std::size_t size = model_.transitions.states();
  std::optional<AskedGame> file;
  try {
    file = game_of_sinks(model_, values_of(property, all_, 0), size, reported[0]);
  } catch (const Error&) {
    // A quotient, say, may have no value in a state that the answer is not about.
    size = reported.size();
    if (reported.back() >= size) throw;
    file = game_of_sinks(model_, values_of(property, states, 0), size, reported[0]);
  }
  file->reported = reported;
  file->outline = {model_.transitions.states(), model_.exporter};
  describe_origin(model_, doubts_, vocabulary_, *file);
  file->notes = notes();
  return std::move(*file);
}

}  // namespace ssg
