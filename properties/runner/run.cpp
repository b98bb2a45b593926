#include "properties/runner/run.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <ostream>

#include "ssg/game/error.hpp"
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

std::string replay_line(const Property& property, const Options& options, std::uint64_t number) {
  return fmt::format(
      "# replay: ssg-properties --only {} --seed {}{} --replay {}\n", property.name, options.seed,
      options.exhaustive ? fmt::format(" --exhaustive {}", *options.exhaustive) : "", number);
}

/// The non-trivial cases that the default run needs.
std::uint64_t default_floor(const Property& property) {
  return std::max(least_non_trivial, property.cases * property.least_percent / 100);
}

struct Result {
  Status status;
  std::string summary;
  std::string counterexample{};
};

Result judge(const Property& property, const Options& options, const Findings& findings) {
  if (const std::optional<Counterexample>& found = findings.counterexample) {
    return {property.is_false && found->is_violation ? Status::Passed : Status::Failed,
            fmt::format("by case {}, shrunk to:", found->number),
            found->text + replay_line(property, options, found->number)};
  }
  if (property.is_false) {
    // Nothing says that the smallest counterexample is a small binary game.
    return {options.exhaustive && !options.replay ? Status::Skipped : Status::Failed,
            fmt::format("false, but not refuted in {} cases", findings.cases)};
  }
  const std::string counts =
      fmt::format("{} cases, {} non-trivial", findings.cases, findings.non_trivial);
  const std::uint64_t floor = floor_for(property, options, findings.cases);
  if (findings.non_trivial < floor) {
    return {Status::Failed, fmt::format("{}: too few; {} must be such that {}", counts, floor,
                                        property.non_trivial)};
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

std::uint64_t floor_for(const Property& property, const Options& options, std::uint64_t cases) {
  // Such a shard has the same place in each round, so all its cases have one size, which may be 0.
  const bool has_one_size = options.shard.count % cases_per_round == 0;
  if (options.exhaustive || options.replay || has_one_size) return 0;
  if (cases == property.cases || property.cases == 0) return default_floor(property);
  const std::uint64_t floor = cases * default_floor(property) / property.cases;
  // The usual number is about twice the floor, or more. Where 100 are expected, fewer than 50 come
  // about once in 10^8 runs.
  return floor >= 50 ? floor : 0;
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
    if (!property.skipped_because.empty()) {
      result.summary = property.skipped_because;
    } else if (!options.exhaustive || property.claim.on_given_case) {
      const Findings findings = search(property, options);
      if (options.replay && findings.cases == 0) {
        throw Error(fmt::format("there is no case {} among these games", *options.replay));
      }
      cases += findings.cases;
      result = judge(property, options, findings);
    }
    if (options.before_printing) options.before_printing();
    out << fmt::format("{:8}{:44} {}\n{}", headline(property, result.status), property.name,
                       result.summary, result.counterexample)
        << std::flush;
    tests.push_back({property.name, result.status, result.summary,
                     result.summary + "\n" + result.counterexample});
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
                : fmt::format("    {} cases, at least {} such that {}.\n", property.cases,
                              default_floor(property), property.non_trivial));
  }
}

}  // namespace ssg::properties
