#include <fmt/format.h>

#include "reference/cli/commands.hpp"
#include "ssg/game/families.hpp"
#include "ssg/game/text.hpp"

namespace ssg::cli {
namespace {

Game family_member(const GenerateArguments& a) {
  const std::size_t q = a.q.value_or(2);
  if (a.family == "random")
    return random_game({a.size, q, a.degree.value_or(2), a.stopping}, a.seed);
  if (a.degree || a.stopping) throw Error("--degree and --stopping are for the family random");
  if (a.family == "tight-chain") return tight_chain(a.size, q);
  if (a.q) throw Error("--q is for the families random and tight-chain");
  if (a.family == "stalling") return stalling_game(a.size);
  if (a.family == "end-components") return end_component_chain(a.size);
  if (a.family == "small-components") return small_components_game(a.size, a.seed);
  throw Error(fmt::format(
      "{}; the families are random, tight-chain, stalling, end-components and small-components",
      a.family.empty() ? "name a family"
                       : fmt::format("no family is named '{}'", printable(a.family))));
}

}  // namespace

void generate_command(const GenerateArguments& arguments) {
  save_game(arguments.output, family_member(arguments), arguments.format);
}

}  // namespace ssg::cli
