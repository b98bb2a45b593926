#include "certificates/judge/state_finder.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "certificates/judge/printed.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

bool is_truth_value(std::string_view value) {
  return is_keyword(value, "true") || is_keyword(value, "false");
}

/// Storm lists the Boolean variables first, and PRISM lists all as they were declared. With the
/// Booleans apart, both orders give one key.
std::string state_key(const std::vector<std::string>& values) {
  std::string numbers;
  std::string truths;
  for (const std::string& value : values) {
    if (is_truth_value(value)) {
      truths += is_keyword(value, "true") ? 't' : 'f';
    } else {
      numbers += value + ',';
    }
  }
  return numbers + truths;
}

std::vector<std::string> values_at(const Valuations& valuations, Vertex state) {
  std::vector<std::string> values(valuations.variables().size());
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = valuations.value(state, i);
  return values;
}

/// Each part is `s=3`, `b` or `!b`.
Assignment assignment_of(const std::vector<std::string_view>& parts) {
  Assignment assignment;
  for (const std::string_view part : parts) {
    if (const std::size_t equals = part.find('='); equals != std::string_view::npos) {
      assignment.emplace_back(trimmed(part.substr(0, equals)), trimmed(part.substr(equals + 1)));
    } else if (part.starts_with('!')) {
      assignment.emplace_back(part.substr(1), "false");
    } else if (!part.empty()) {
      assignment.emplace_back(part, "true");
    }
  }
  return assignment;
}

bool has_variable(const Assignment& assignment, const std::string& variable) {
  return std::ranges::count(assignment, variable, &Assignment::value_type::first) > 0;
}

}  // namespace

StateFinder::StateFinder(const Question& question, Loader load)
    : question_(&question), shared_(std::make_shared<Shared>(Shared{std::move(load)})) {
  static const Numbering own;
  numbering_ = &own;
}

StateFinder StateFinder::numbered(const Numbering& numbering) const {
  StateFinder copy = *this;
  copy.numbering_ = &numbering;
  return copy;
}

std::vector<Vertex> StateFinder::order_of(const Valuations& listed) const {
  std::vector<Vertex> order;
  for (Vertex state = 0; state < listed.states(); ++state) {
    Assignment assignment;
    for (std::size_t i = 0; i < listed.variables().size(); ++i) {
      assignment.emplace_back(listed.variables()[i], listed.value(state, i));
    }
    order.push_back(find(assignment));
  }
  return order;
}

const Valuations& StateFinder::valuations() const {
  if (!question_->valuations.empty() || !question_->is_model()) return question_->valuations;
  if (shared_->load) shared_->loaded = shared_->load();
  shared_->load = nullptr;
  return shared_->loaded ? *shared_->loaded : question_->valuations;
}

const Valuations& StateFinder::needed_valuations() const {
  if (!valuations().empty()) return valuations();
  throw Error(
      "states are given by their variables, and the game has none to look them up in; export it "
      "with 'prism -explicit -exportmodel NAME.tra,lab,sta' or with Storm's --buildstateval, or "
      "name the .sta file with --states");
}

Vertex StateFinder::at(std::size_t place) const {
  if (place >= count()) {
    throw Error(fmt::format("state {} is not among the model's {}; do the two files match?", place,
                            count()));
  }
  ++shared_->found_by_number;
  return numbering_->order.empty() ? place : numbering_->order[place];
}

Vertex StateFinder::find(std::string_view key) const {
  const Game& game = question_->game;
  if (!question_->is_model()) return game.vertex(key);
  if (is_digits(key)) {
    // MRMC's states are named from 1, so a number is a name before it is a place.
    const std::optional<Vertex> named = game.find(key);
    if (named || game.name(0) == "0")
      return at(named ? *named : parse_count(key, "the state", no_vertex));
  }
  const std::size_t colon = key.find(':');
  if (colon != std::string_view::npos && is_digits(key.substr(0, colon))) {
    return valuations().empty() ? find(key.substr(0, colon))
                                : find_by_variables(trimmed(key.substr(colon + 1)));
  }
  const bool has_variables = key.find_first_of("([=") != std::string_view::npos;
  return has_variables ? find_by_variables(key) : game.vertex(key);
}

Vertex StateFinder::find_by_variables(std::string_view key) const {
  const Valuations& known = needed_valuations();
  const bool is_storms = key.starts_with('[') && key.ends_with(']');
  if (is_storms || (key.starts_with('(') && key.ends_with(')'))) {
    key = key.substr(1, key.size() - 2);
  }
  const std::vector<std::string_view> parts = split_trimmed(key, ",&");
  const bool is_tuple = std::ranges::all_of(
      parts, [](std::string_view part) { return is_truth_value(part) || looks_like_number(part); });
  if (is_tuple) return find_values({parts.begin(), parts.end()});
  Assignment assignment = assignment_of(parts);
  // Storm 2.0 prints nothing for a Boolean that is true.
  for (std::size_t i = 0; is_storms && i < known.variables().size(); ++i) {
    if (known.range(i).size() > 1 && is_truth_value(known.value(0, i)) &&
        !has_variable(assignment, known.variables()[i])) {
      assignment.emplace_back(known.variables()[i], "true");
    }
  }
  return find(assignment);
}

Vertex StateFinder::find(const Assignment& assignment) const {
  const Valuations& known = needed_valuations();
  const std::vector<std::string>& variables = known.variables();
  const auto refuse = [&](std::string_view cause, const std::string& variable) {
    throw Error(fmt::format("{} '{}'; the model's variables are {}", cause, printable(variable),
                            printable(fmt::format("{}", fmt::join(variables, ", ")), 500)));
  };
  std::vector<std::string> values(variables.size());
  for (const auto& [variable, value] : assignment) {
    const auto place = std::ranges::find(variables, variable);
    if (place == variables.end()) refuse("unknown variable", variable);
    if (!values[place - variables.begin()].empty()) refuse("two values are given to", variable);
    values[place - variables.begin()] = value;
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!values[i].empty()) continue;
    // Storm turns a variable that never changes into a constant, and leaves it out.
    if (known.range(i).size() != 1) refuse("no value is given to", variables[i]);
    values[i] = known.range(i)[0];
  }
  return find_values(values);
}

Vertex StateFinder::find_values(const std::vector<std::string>& values) const {
  const Valuations& known = needed_valuations();
  std::unordered_map<std::string, Vertex>& states = shared_->states;
  if (states.empty()) {
    for (Vertex state = 0; state < known.states(); ++state) {
      const auto [entry, is_new] = states.emplace(state_key(values_at(known, state)), state);
      if (!is_new) entry->second = no_vertex;
    }
  }
  const auto found = states.find(state_key(values));
  if (found != states.end() && found->second != no_vertex) return found->second;
  throw Error(fmt::format("the model has {} state ({}); do the files match?",
                          found == states.end() ? "no" : "more than one",
                          printable(fmt::format("{}", fmt::join(values, ",")))));
}

}  // namespace ssg
