#include "properties/runner/property.hpp"

#include <fmt/format.h>

#include "ssg/formats/native.hpp"

namespace ssg::properties {
namespace {

/// A game file. The other parts are in comments, so the whole text can be given to `ssg`.
std::string game_file(const Scenario& scenario, unsigned parts) {
  std::string text = ssg::to_string(scenario.game);
  const auto show = [&](Part part, std::string_view label, const auto& value) {
    if ((parts & part) == 0) return;
    text += fmt::format("# {} {}\n", label, generators::describe(scenario.game, value));
  };
  show(Sigma, "σ: ", scenario.sigma);
  show(Next, "σ':", scenario.next);
  show(Tau, "τ: ", scenario.tau);
  show(Arcs, "A: ", scenario.arcs);
  return text;
}

}  // namespace

Claim for_all(const Family& family, unsigned parts, std::function<void(const Scenario&)> check) {
  const auto check_from = [parts, check = std::move(check)](rc::Gen<Scenario> scenarios) {
    check(pick("scenario", std::move(scenarios),
               [parts](const Scenario& scenario) { return game_file(scenario, parts); }));
  };
  const rc::Gen<Scenario> shrinking = [family](const rc::Random& random, int size) {
    return generators::shrinkable(family.scenarios(random, size).value(), family.allows);
  };
  Claim claim{[check_from, shrinking] { check_from(shrinking); }, {}, family.allows, parts};
  if (family.has_binary_games) {
    claim.on_given_case = [check_from, allows = family.allows](const Scenario& given) {
      check_from([&](const rc::Random&, int) { return generators::shrinkable(given, allows); });
    };
  }
  return claim;
}

}  // namespace ssg::properties
