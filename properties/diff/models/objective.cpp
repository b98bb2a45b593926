#include "properties/diff/models/objective.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "ssg/model/to_game.hpp"

namespace ssg::diff {
namespace {

using Path = Objective::Path;

std::string bound_text(const Objective& objective) {
  if (!objective.bound) return "";
  const auto [low, high, is_strict] = *objective.bound;
  if (!high) return is_strict && low > 0 ? fmt::format(">{}", low - 1) : fmt::format(">={}", low);
  if (objective.path == Path::Instant) return fmt::format("={}", *high);
  if (low > 0) return fmt::format("[{},{}]", low, *high);
  return is_strict ? fmt::format("<{}", *high + 1) : fmt::format("<={}", *high);
}

/// Such as `Rmin`.
std::string measure_of(const Objective& objective) {
  const char* const direction = objective.minimise ? "min" : "max";
  return fmt::format("{}{}", objective.is_about_rewards() ? 'R' : 'P',
                     objective.type == ModelType::Chain ? "" : direction);
}

std::string_view operator_word(Path path) {
  return path == Path::Reward ? "F" : path_words.at(static_cast<std::size_t>(path));
}

}  // namespace

std::string_view Objective::kind() const {
  return bound ? "bounded" : path_words.at(static_cast<std::size_t>(path));
}

std::string property_of(const Objective& objective) {
  std::vector<std::size_t> members;
  for (std::size_t i = 0; i < objective.coalition.size(); ++i) {
    if (objective.coalition[i]) members.push_back(i + 1);
  }
  const char* const targets = objective.path == Path::Globally ? R"( !"bad")" : R"( "goal")";
  return fmt::format(
      "{}{}=? [ {}{}{}{} ]",
      objective.type == ModelType::Game ? fmt::format("<<{}>> ", fmt::join(members, ",")) : "",
      measure_of(objective), objective.path == Path::Until ? R"(!"bad" )" : "",
      operator_word(objective.path), bound_text(objective), objective.has_targets() ? targets : "");
}

std::string in_short(const Objective& objective) {
  return fmt::format("{}, {} {}{}", to_string(objective.type), measure_of(objective),
                     objective.bound ? "bounded " : "", operator_word(objective.path));
}

Question question_of(const RewardModel& model, const Objective& objective) {
  Question question =
      with_rewards::to_game(model, with_rewards::parse_property(property_of(objective)));
  question.states = model.transitions.states();
  question.valuations = model.valuations;
  return question;
}

void draw_path(Objective& objective, const PathKinds& kinds, Dice& dice) {
  const PathKinds& urn = kinds.empty() ? PathKinds{"F", "U", "G"} : kinds;
  const std::string_view kind = urn[dice.below(4) == 0 ? 0 : dice.below(urn.size())];
  if (kind != "bounded") {
    objective.bound.reset();
    objective.path = static_cast<Path>(std::ranges::find(path_words, kind) - path_words.begin());
    return;
  }
  constexpr std::array paths{Path::Eventually, Path::Eventually, Path::Until, Path::Until,
                             Path::Globally,   Path::Total,      Path::Total, Path::Instant};
  objective.path = paths.at(dice.below(paths.size()));
  const auto high = static_cast<std::uint32_t>(dice.below(dice.below(8) == 0 ? 20 : 7));
  Objective::Bound& bound = objective.bound.emplace(Objective::Bound{0, high});
  if (objective.is_about_rewards()) return;
  bound.is_strict = dice.below(4) == 0;
  if (high == 0 || dice.below(3) > 0) return;
  bound.low = dice.between(1, high);
  if (dice.coin()) bound.high.reset();
}

std::vector<std::optional<Objective::Bound>> simpler_bounds(const Objective& objective) {
  if (!objective.bound) return {};
  using Bound = Objective::Bound;
  const auto [low, high, is_strict] = *objective.bound;
  std::vector<std::optional<Bound>> bounds;
  if (objective.path != Path::Instant) bounds.emplace_back();
  if (is_strict) bounds.emplace_back(Bound{low, high});
  for (std::uint32_t fewer = low; high && fewer < *high; ++fewer)
    bounds.emplace_back(Bound{low, fewer, is_strict});
  for (std::uint32_t fewer = 0; fewer < low; ++fewer)
    bounds.emplace_back(Bound{fewer, high, is_strict});
  return bounds;
}

std::string_view to_string(ModelType type) {
  return type == ModelType::Game ? "smg" : type == ModelType::Mdp ? "mdp" : "dtmc";
}

}  // namespace ssg::diff
