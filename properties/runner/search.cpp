#include "properties/runner/search.hpp"

#include <rapidcheck/Random.h>
#include <rapidcheck/seq/Transform.h>
#include <rapidcheck/shrinkable/Operations.h>

#include "properties/runner/exhaustive.hpp"
#include "ssg/properties/generators/draw.hpp"
#include "ssg/properties/generators/rapidcheck.hpp"

namespace ssg::properties {
namespace {

struct Trial {
  enum class End { Trivial, NonTrivial, Violation, Exception };
  End end;
  std::string cause{};
};

Trial try_on(const Property& property, const Scenario& scenario) {
  try {
    return {property.check(scenario) ? Trial::End::NonTrivial : Trial::End::Trivial};
  } catch (const Violation& violation) {
    return {Trial::End::Violation, violation.what()};
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    return {Trial::End::Exception, std::string("an exception: ") + error.what()};
  }
}

class Search {
 public:
  Search(const Property& property, const Options& options)
      : property_(property), options_(options), seed_(options.seed) {
    for (const unsigned char c : property.name) seed_ = generators::case_seed(seed_, c);
  }

  Findings sample() && {
    const rc::Gen<Scenario> scenarios =
        generators::scenarios(property_.family.draw, property_.family.allows);
    const auto run_case = [&](std::uint64_t number) {
      return holds(number, scenarios(rc::Random(generators::case_seed(seed_, number))));
    };
    if (options_.replay) {
      run_case(*options_.replay);
    } else {
      const std::uint64_t cases =
          property_.is_false ? property_.cases : options_.cases.value_or(property_.cases);
      for (std::uint64_t number = 0; number < cases; ++number) {
        if (is_wanted(number) && !run_case(number)) break;
      }
    }
    return std::move(findings_);
  }

  Findings exhaust(std::size_t most_vertices) && {
    std::uint64_t number = 0;
    for_each_binary_game(most_vertices, [&](const Game& game) {
      if (!property_.family.allows(game)) return true;
      const std::uint64_t count = scenario_count(game, property_.parts);
      for (std::uint64_t index = 0; index < count; ++index, ++number) {
        if (!is_wanted(number)) continue;
        Scenario scenario = scenario_at(game, property_.parts, index);
        scenario.seed = generators::case_seed(seed_, number);
        if (!holds(number, generators::shrinkable(std::move(scenario), property_.family.allows))) {
          return false;
        }
      }
      return !options_.replay || number <= *options_.replay;
    });
    return std::move(findings_);
  }

 private:
  [[nodiscard]] bool is_wanted(std::uint64_t number) const {
    if (options_.replay) return number == *options_.replay;
    return property_.is_false || options_.shard.contains(number);
  }

  bool holds(std::uint64_t number, const rc::Shrinkable<Scenario>& scenario) {
    if (options_.progress) options_.progress(property_, findings_.cases);
    ++findings_.cases;
    const Trial::End end = try_on(property_, scenario.value()).end;
    if (end == Trial::End::NonTrivial) ++findings_.non_trivial;
    if (end == Trial::End::NonTrivial || end == Trial::End::Trivial) return true;
    const auto ends_alike = [&](const Scenario& simpler) {
      return try_on(property_, simpler).end == end;
    };
    const Scenario least = rc::shrinkable::findLocalMin(scenario, ends_alike).first;
    findings_.counterexample = {number, least, try_on(property_, least).cause,
                                end == Trial::End::Violation};
    return false;
  }

  const Property& property_;
  const Options& options_;
  std::uint64_t seed_;
  Findings findings_;
};

}  // namespace

Findings search(const Property& property, const Options& options) {
  Search one(property, options);
  return options.exhaustive ? std::move(one).exhaust(*options.exhaustive) : std::move(one).sample();
}

}  // namespace ssg::properties
