#include "reference/program/verify/account.hpp"

#include <fmt/format.h>

#include "ssg/model/properties/conditions.hpp"

namespace ssg::cli {
namespace {

std::string number_or_bounds(const Interval<Amount>& value) {
  if (value.low == value.high) return value.low.to_string();
  return fmt::format("from {} to {}", value.low.to_string(), value.high.to_string());
}

}  // namespace

std::vector<std::size_t> extreme_places(const SolvedGame& solved) {
  const auto place_of = [&](auto found) -> std::size_t { return found - solved.vertices.begin(); };
  const std::size_t least = place_of(std::ranges::min_element(
      solved.vertices, {}, [&](Vertex x) -> auto& { return solved.lower[x]; }));
  const std::size_t greatest = place_of(std::ranges::max_element(
      solved.vertices, {}, [&](Vertex x) -> auto& { return solved.upper[x]; }));
  return least == greatest ? std::vector{least} : std::vector{least, greatest};
}

std::string reading_of_vertex(const Model& model, const SolvedGame& solved, std::size_t place) {
  const Question& question = solved.question;
  const Vertex x = solved.vertices[place];
  const Interval<Amount> value =
      question.to_user(Interval<Amount>{solved.lower[x], solved.upper[x]});
  std::string text = fmt::format(
      "in the state {}, the {} is {}{}", describe_state(model, solved.states[place]),
      question.is_about_rewards ? "expected reward" : "probability", number_or_bounds(value),
      question.note_on_game("") ? " (1 minus the game's value, which is of the opposite event)"
                                : "");
  if (!question.threshold) return text;
  return fmt::format("{}, which is {}{}", text, question.meets_threshold(value.low) ? "" : "not ",
                     question.threshold->text());
}

std::string summary_of(const Model& model, const StateValues& values,
                       std::span<const Vertex> states) {
  const bool is_one = states.size() == 1 || values.is_constant;
  const std::string place = values.is_constant ? ""
                            : is_one           ? " in the state " + describe_state(model, states[0])
                                               : fmt::format(" over {} states", states.size());
  if (values.is_truth() && is_one) return fmt::format("{}{}", values.values[states[0]] == 1, place);
  if (values.is_truth()) {
    const auto holds = [&](Vertex x) { return values.values[x] == 1; };
    return fmt::format("true in {} of {} states", std::ranges::count_if(states, holds),
                       states.size());
  }
  return number_or_bounds(range_over(states, values.values, values.highs())) + place;
}

std::string answer_text(const Result& result) {
  if (result.is_truth) return result.value.low == 1 ? "true" : "false";
  return (result.is_range ? "the range " : "") + number_or_bounds(result.value);
}

}  // namespace ssg::cli
