#include "properties/runner/run.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <ostream>

#include "ssg/formats/native.hpp"
#include "ssg/game/text.hpp"

namespace ssg::properties {
namespace {

using reports::Status;

/// A whole name stands for itself alone, even if a longer one starts with it.
bool is_named_by(const Property& property, const std::string& pattern,
                 std::span<const Property> all) {
  if (std::ranges::count(all, pattern, &Property::name) > 0) return property.name == pattern;
  const auto matches = [&](const std::string& glob) {
    return fnmatch(glob.c_str(), property.name.c_str(), 0) == 0;
  };
  return matches(pattern) || matches(pattern + (pattern.ends_with('-') ? "*" : "-*"));
}

/// A game file. The rest is in comments, so the whole text can be given to `ssg`.
std::string game_file(const Property& property, const Options& options,
                      const Counterexample& found) {
  const Scenario& scenario = found.scenario;
  std::string text = ssg::to_string(scenario.game);
  const auto show = [&](Part part, std::string_view label, const auto& value) {
    if ((property.parts & part) == 0) return;
    text += fmt::format("# {} {}\n", label, generators::describe(scenario.game, value));
  };
  show(Sigma, "σ: ", scenario.sigma);
  show(Next, "σ':", scenario.next);
  show(Tau, "τ: ", scenario.tau);
  show(Arcs, "A: ", scenario.arcs);
  return text +
         fmt::format("# {}\n# replay: ssg-properties --only {} --seed {}{} --replay {}\n",
                     found.cause, property.name, options.seed,
                     options.exhaustive ? fmt::format(" --exhaustive {}", *options.exhaustive) : "",
                     found.number);
}

struct Result {
  Status status;
  std::string summary;
  std::string game{};
};

Result judge(const Property& property, const Options& options, const Findings& findings) {
  if (const std::optional<Counterexample>& found = findings.counterexample) {
    return {property.is_false && found->is_violation ? Status::Passed : Status::Failed,
            fmt::format("by case {}, shrunk to:", found->number),
            game_file(property, options, *found)};
  }
  if (property.is_false) {
    // Nothing says that the smallest counterexample is a small binary game.
    return {options.exhaustive && !options.replay ? Status::Skipped : Status::Failed,
            fmt::format("false, but not refuted in {} cases", findings.cases)};
  }
  const std::string counts =
      fmt::format("{} cases, {} non-trivial", findings.cases, findings.non_trivial);
  if (!options.exhaustive && floor_applies(property, findings.cases) &&
      findings.non_trivial * 100 < findings.cases * property.least_percent) {
    return {Status::Failed, fmt::format("{}: too few; {}% must be such that {}", counts,
                                        property.least_percent, property.non_trivial)};
  }
  return {Status::Passed, counts};
}

std::string_view headline(const Property& property, Status status) {
  if (status == Status::Passed) return property.is_false ? "refuted" : "ok";
  return status == Status::Skipped ? "skipped" : "FAILED";
}

}  // namespace

std::vector<Property> select(std::span<const Property> properties,
                             std::span<const std::string> patterns) {
  for (const std::string& pattern : patterns) {
    if (std::ranges::none_of(properties,
                             [&](const auto& p) { return is_named_by(p, pattern, properties); })) {
      throw Error(
          fmt::format("no property is named '{}'; --list shows the names", printable(pattern)));
    }
  }
  std::vector<Property> chosen;
  for (const Property& property : properties) {
    const auto names_it = [&](const std::string& pattern) {
      return is_named_by(property, pattern, properties);
    };
    if (patterns.empty() || std::ranges::any_of(patterns, names_it)) chosen.push_back(property);
  }
  return chosen;
}

bool floor_applies(const Property& property, std::uint64_t cases) {
  // The usual share is twice the floor or more. Where 100 are expected, fewer than 50 come about
  // once in 10^8 runs.
  return cases * property.least_percent / 100 >= 50;
}

std::vector<reports::TestCase> run(std::span<const Property> properties, const Options& options,
                                   std::ostream& out) {
  if (options.replay && properties.size() != 1) {
    throw Error("--replay needs --only with the name of one property");
  }
  std::vector<reports::TestCase> tests;
  std::uint64_t false_statements = 0;
  std::uint64_t cases = 0;
  for (const Property& property : properties) {
    if (property.is_false && !options.shard.contains(false_statements++)) continue;
    Result result{Status::Skipped, "not about small binary games"};
    if (!options.exhaustive || property.family.has_binary_games) {
      const Findings findings = search(property, options);
      if (options.replay && findings.cases == 0) {
        throw Error(fmt::format("there is no case {} among these games", *options.replay));
      }
      cases += findings.cases;
      result = judge(property, options, findings);
    }
    if (options.before_printing) options.before_printing();
    out << fmt::format("{:8}{:44} {}\n{}", headline(property, result.status), property.name,
                       result.summary, result.game)
        << std::flush;
    tests.push_back(
        {property.name, result.status, result.summary, result.summary + "\n" + result.game});
  }
  const auto count = [&](Status status) {
    return std::ranges::count(tests, status, &reports::TestCase::status);
  };
  out << fmt::format("{} passed, {} failed, {} skipped; {} cases, seed {}, shard {}\n",
                     count(Status::Passed), count(Status::Failed), count(Status::Skipped), cases,
                     options.seed, to_string(options.shard));
  return tests;
}

void list(std::span<const Property> properties, std::ostream& out) {
  for (const Property& property : properties) {
    out << fmt::format("{}\n    {}\n", property.name, property.statement);
    out << (property.is_false
                ? fmt::format("    False: to be refuted within {} cases.\n", property.cases)
                : fmt::format("    {} cases, at least {}% such that {}.\n", property.cases,
                              property.least_percent, property.non_trivial));
  }
}

}  // namespace ssg::properties
