#include <fmt/format.h>

#include "reference/cli/commands.hpp"
#include "ssg/game/families.hpp"
#include "ssg/game/text.hpp"
#include "ssg/rewards/random_rewards.hpp"

namespace ssg::cli {
namespace {

Game family_member(const GenerateArguments& a) {
  const std::size_t q = a.q.value_or(2);
  if (a.family == "random")
    return random_game({a.size, q, a.degree.value_or(2), a.stopping}, a.seed);
  if (a.degree || a.stopping) throw Error("--degree and --stopping are for the family random");
  if (a.family == "tight-chain") return tight_chain(a.size, q);
  if (a.family == "tangle") return tangle_game(a.size, a.q.value_or(1000), a.seed);
  if (a.q) throw Error("--q is for the families random, tight-chain and tangle");
  if (a.family == "stalling") return stalling_game(a.size);
  if (a.family == "end-components") return end_component_chain(a.size);
  if (a.family == "small-components") return small_components_game(a.size, a.seed);
  if (a.family == "grid") return grid_game(a.size, 2, a.seed);
  if (a.family == "cube") return grid_game(a.size, 3, a.seed);
  if (a.family == "ring") return ring_game(a.size);
  throw Error(fmt::format(
      "{}; the families are random, tight-chain, stalling, end-components, small-components, "
      "grid, cube, tangle and ring",
      a.family.empty() ? "name a family"
                       : fmt::format("no family is named '{}'", printable(a.family))));
}

}  // namespace

int generate_command(const GenerateArguments& arguments) {
  const Game game = family_member(arguments);
  const Endless endless = arguments.endless == "inf" ? Endless::Infinite : Endless::Zero;
  save_game(arguments.output, game,
            random_rewards(game, arguments.rewards, endless, arguments.seed), arguments.format);
  return exit_holds;
}

}  // namespace ssg::cli
