// `rc::check` takes its seed from the environment and only prints its result, so this calls the
// function beneath it, as RapidCheck's own adapters for test frameworks do.
#include "properties/runner/search.hpp"

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <sstream>

#include "properties/runner/exhaustive.hpp"
#include "ssg/properties/generators/draw.hpp"

namespace ssg::properties {
namespace {

using rc::detail::CaseDescription;
using rc::detail::CaseResult;
using rc::detail::FailureResult;

/// RapidCheck's message as comments. It leaves out the path and line of the assertion, which would
/// make the output depend on the build, and the source text of an RC_FAIL.
std::string as_comments(const std::string& message) {
  std::string text;
  std::istringstream lines(message);
  for (std::string line; std::getline(lines, line);) {
    const bool is_place = line.ends_with(':') && line.find("pp:") != std::string::npos;
    if (!line.empty() && !is_place && !line.starts_with("RC_FAIL(")) text += "# " + line + "\n";
  }
  return text;
}

Counterexample counterexample_of(std::uint64_t number, const FailureResult& failure) {
  std::string text;
  for (const auto& [name, value] : failure.counterExample) {
    text += text.empty() ? value : as_comments(std::string(name).append(": ").append(value));
    if (!text.ends_with('\n')) text += '\n';
  }
  return {number, text + as_comments(failure.description),
          !failure.description.starts_with("Exception thrown")};
}

CaseDescription trivial_case() { return {CaseResult(CaseResult::Type::Success), {}, {}}; }

/// After a discarded case, RapidCheck would change the size of the next ones, and so a case would
/// depend on those before it. To count it as trivial keeps it from the floor all the same.
CaseDescription without_discard(CaseDescription description) {
  if (description.result.type == CaseResult::Type::Discard) return trivial_case();
  return description;
}

class Search {
 public:
  Search(const Property& property, const Options& options)
      : property_(property), options_(options), seed_(options.seed) {
    for (const unsigned char c : property.name) seed_ = generators::case_seed(seed_, c);
  }

  Findings sample() && {
    const rc::detail::Property cases = numbered(property_.claim.on_random_case);
    if (options_.replay) {
      holds(cases, *options_.replay - *options_.replay % cases_per_round, cases_per_round);
    } else {
      end_ = property_.is_false ? property_.cases : options_.cases.value_or(property_.cases);
      while (next_ < end_ && holds(cases, next_, cases_per_round)) continue;
    }
    return std::move(findings_);
  }

  Findings exhaust(std::size_t most_vertices) && {
    const Claim& claim = property_.claim;
    std::optional<Scenario> given;
    const rc::detail::Property cases = numbered([&] { claim.on_given_case(*given); });
    std::uint64_t number = 0;
    for_each_binary_game(most_vertices, [&](const Game& game) {
      if (!claim.allows(game)) return true;
      const std::uint64_t count = scenario_count(game, claim.parts);
      for (std::uint64_t index = 0; index < count; ++index, ++number) {
        if (!is_wanted(number)) continue;
        given = scenario_at(game, claim.parts, index);
        given->seed = generators::case_seed(seed_, number);
        if (!holds(cases, number, 1)) return false;
      }
      return !options_.replay || number <= *options_.replay;
    });
    return std::move(findings_);
  }

 private:
  [[nodiscard]] bool is_wanted(std::uint64_t number) const {
    if (options_.replay) return number == *options_.replay;
    return number < end_ && (property_.is_false || options_.shard.contains(number));
  }

  /// The check as a property that counts RapidCheck's cases, and passes over the unwanted ones.
  rc::detail::Property numbered(std::function<void()> check) {
    const auto guarded = [this, check = std::move(check)] {
      try {
        check();
      } catch (const std::bad_alloc&) {
        is_out_of_memory_ = true;
      }
    };
    return [this, cases = rc::gen::map(rc::detail::toProperty(guarded), without_discard)](
               const rc::Random& random, int size) -> rc::Shrinkable<CaseDescription> {
      if (!is_wanted(next_++) || is_out_of_memory_) return rc::shrinkable::just(trivial_case());
      if (options_.progress) options_.progress(property_, findings_.cases);
      ++findings_.cases;
      return cases(random, size);
    };
  }

  /// One run of RapidCheck, on `count` cases that are numbered from `first`.
  bool holds(const rc::detail::Property& cases, std::uint64_t first, int count) {
    next_ = first;
    rc::detail::TestListenerAdapter silent;
    const rc::detail::TestResult result = rc::detail::checkProperty(
        cases, {}, {.seed = generators::case_seed(seed_, first), .maxSuccess = count}, silent, {});
    // That is no verdict on the statement, though RapidCheck would take it for a failure.
    if (is_out_of_memory_) throw std::bad_alloc();
    if (result.is<FailureResult>()) {
      findings_.counterexample = counterexample_of(next_ - 1, result.get<FailureResult>());
      return false;
    }
    for (const auto& [tags, tagged] : result.get<rc::detail::SuccessResult>().distribution) {
      if (!tags.empty()) findings_.non_trivial += tagged;
    }
    return true;
  }

  const Property& property_;
  const Options& options_;
  std::uint64_t seed_;
  /// The number of the case that RapidCheck will ask for next, and of the first that is too many.
  std::uint64_t next_ = 0;
  std::uint64_t end_ = UINT64_MAX;
  bool is_out_of_memory_ = false;
  Findings findings_;
};

}  // namespace

Findings search(const Property& property, const Options& options) {
  Search one(property, options);
  return options.exhaustive ? std::move(one).exhaust(*options.exhaustive) : std::move(one).sample();
}

}  // namespace ssg::properties
