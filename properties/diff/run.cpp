#include "properties/diff/run.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>

#include "properties/diff/campaign.hpp"
#include "properties/diff/cases.hpp"
#include "properties/diff/corpus.hpp"
#include "properties/diff/findings/finding.hpp"
#include "properties/diff/findings/summary.hpp"
#include "properties/diff/processes/command.hpp"
#include "properties/diff/shell_solver.hpp"
#include "properties/diff/tools/tool_solver.hpp"
#include "properties/reports/junit.hpp"
#include "reference/program/program.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {
namespace {

std::unique_ptr<Solver> start_solver(const RunSettings& settings, const Workspace& workspace) {
  const Subject trial = trial_subject(settings.game_class);
  if (settings.solver.tool.empty()) {
    return std::make_unique<ShellSolver>(settings.solver, trial, workspace.folder_for(0));
  }
  return std::make_unique<ToolSolver>(settings.solver, trial, workspace.folder_for(0));
}

/// Faults of a builder look alike but for the constructs that they need.
std::set<std::string> constructs_in(const Subject& subject) {
  const ProgramText* const program = std::get_if<ProgramText>(&subject);
  return program != nullptr ? constructs_of(*program) : std::set<std::string>();
}

class Search {
 public:
  explicit Search(const RunSettings& settings)
      : settings_(settings),
        cases_(settings),
        solver_(start_solver(settings, workspace_)),
        summary_{flags_for(settings.solver), settings.seed, settings.shard} {}

  int run() {
    if (const std::optional<Failure>& failure = solver_->trial().failure) {
      cli::warn("the solver fails on an easy trial game; are its command and --format right?");
      pursue("trial-game", {trial_subject(settings_.game_class), *failure});
    }
    const std::size_t done = run_campaign(
        {cases_.size(), [&](std::size_t i) { return cases_.subject(i); },
         [&](std::size_t i, const std::optional<Attempt>& attempt) { count(i, attempt); },
         [&] { return summary_.findings() >= settings_.findings; }, settings_.jobs},
        *solver_, workspace_);
    cli::clear_progress();
    if (summary_.findings() == 0 && done > 0 && summary_.games == 0) {
      throw Error("no game of the corpus is one that the flags allow, so none was tried");
    }
    if (summary_.findings() == 0 && done > 0 && declined_ == summary_.games) {
      throw Error("none was judged, since each game was " + summary_.set_aside.begin()->first);
    }
    summary_.ended_early = done < cases_.size();
    std::cout << to_string(summary_);
    if (settings_.summary) write_summary(*settings_.summary, summary_);
    if (settings_.junit) reports::write_junit(*settings_.junit, "ssg-diff", test_cases_);
    return summary_.findings() == 0 ? cli::exit_holds : cli::exit_fails;
  }

 private:
  /// Failures that look alike before they are shrunk.
  struct Alike {
    std::size_t pursued = 0;
    /// How the last of those looked once it was shrunk.
    std::string group{};
  };
  /// By the constructs that shrinking has left in them.
  using AlikeByConstructs = std::map<std::set<std::string>, Alike>;

  struct Pursued {
    std::string group;
    std::set<std::string> constructs;
  };

  void count(std::size_t i, const std::optional<Attempt>& attempt) {
    const std::string name = cases_.name(i);
    cli::show_progress([&] { return fmt::format("{} of {} games", i + 1, cases_.size()); });
    if (!attempt) {
      ++summary_.skipped;
      return note({name, reports::Status::Skipped, "outside what the flags allow"});
    }
    ++summary_.games;
    summary_.judged += attempt->coverage;
    if (attempt->declined) {
      ++declined_;
      set_aside(name, "declined by the tool: " + *attempt->declined);
    } else if (!attempt->failure) {
      note({name});
    } else if (std::optional<Subject> subject = cases_.subject(i)) {
      triage(name, {std::move(*subject), *attempt->failure});
    }
  }

  void triage(const std::string& name, const Counterexample& found) {
    const Failure& failure = found.failure;
    if (settings_.game_class.well_conditioned && is_limit(failure.sort)) {
      return set_aside(name,
                       fmt::format("{}: {}", to_string(failure.sort), to_string(failure.fault)));
    }
    AlikeByConstructs& known = alike_[looks_of(found.subject, failure)];
    const std::set<std::string> present = constructs_in(found.subject);
    for (const auto& [needed, alike] : known) {
      if (alike.pursued >= settings_.alike && std::ranges::includes(present, needed))
        return add_to_group(name, alike.group);
    }
    const std::optional<Failure> confirmed =
        solver_->lasts()
            ? solver_->attempt(found.subject, own_folder(), {settings_.solver.timeout, true})
                  .failure
            : failure;
    if (!confirmed || !confirmed->resembles(failure)) {
      return set_aside(
          name, fmt::format("not seen again in a fresh process: {}", to_string(failure.fault)));
    }
    const auto [group, needed] = pursue(name, {found.subject, *confirmed});
    // A fault that needs no construct must not pass for the cause of every other failure.
    Alike& alike = known[needed.empty() ? present : needed];
    alike = {alike.pursued + 1, group};
  }

  /// Shrinks a finding. It is saved and printed, unless it then looks like enough others, and is no
  /// smaller.
  Pursued pursue(const std::string& name, const Counterexample& found) {
    const std::string fault(to_string(found.failure.fault));
    cli::clear_progress();
    cli::show_progress([&] { return fmt::format("{}: {}; shrinking", name, fault); });
    const Counterexample small =
        shrink(found, *solver_, settings_.game_class, own_folder(), settings_.shrink_time);
    cli::clear_progress();
    std::string looks = looks_of(small.subject, small.failure);
    const std::set<std::string> constructs = constructs_in(small.subject);
    if (!constructs.empty()) looks += fmt::format(", with {}", fmt::join(constructs, " "));
    Group& group = summary_.groups[looks];
    if (group.findings >= settings_.alike && size_of(small.subject) >= group.size) {
      add_to_group(name, looks);
      return {looks, constructs};
    }
    const std::string heading =
        fmt::format("{}: {}, shrunk from {} to {} {}{}\n", name, fault, size_of(found.subject),
                    size_of(small.subject), size_word(small.subject),
                    small.cut_short ? " until --shrink-time ran out" : "");
    const std::filesystem::path folder = std::filesystem::path(settings_.out) / name;
    std::string report = save_finding(folder, heading, small, *solver_);
    report += fmt::format("saved; to replay: {}\n",
                          printable_path(shell_quoted((folder / "replay.sh").native())));
    std::cout << report << '\n' << std::flush;
    group += {1, 1, folder, size_of(small.subject)};
    note({name, reports::Status::Failed, fault, report});
    return {looks, constructs};
  }

  void add_to_group(const std::string& name, const std::string& looks) {
    ++summary_.groups[looks].games;
    note({name, reports::Status::Failed, looks});
  }

  void set_aside(const std::string& name, const std::string& reason) {
    ++summary_.set_aside[reason];
    note({name, reports::Status::Skipped, reason});
  }

  void note(reports::TestCase result) {
    if (settings_.junit) test_cases_.push_back(std::move(result));
  }

  /// No job uses it.
  [[nodiscard]] std::filesystem::path own_folder() const {
    return workspace_.folder_for(settings_.jobs);
  }

  const RunSettings& settings_;
  Cases cases_;
  Workspace workspace_;
  std::unique_ptr<Solver> solver_;
  Summary summary_;
  std::size_t declined_ = 0;
  std::map<std::string, AlikeByConstructs> alike_;
  std::vector<reports::TestCase> test_cases_;
};

}  // namespace

int search(const RunSettings& settings) { return Search(settings).run(); }

int replay(const RunSettings& settings, const std::string& game_path) {
  const std::optional<Subject> subject =
      corpus_subject(game_path, settings.model_flags, settings.game_class);
  if (!subject) throw FileError(game_path, 0, "the game is outside what the flags allow");
  const Workspace workspace;
  const Attempt attempt =
      start_solver(settings, workspace)
          ->attempt(*subject, workspace.folder_for(0), {settings.solver.timeout, true});
  if (attempt.declined) throw Error("the tool declined the game; it said: " + *attempt.declined);
  if (!attempt.failure) {
    std::cout << "no finding\n";
    return cli::exit_holds;
  }
  std::cout << fmt::format("{}\n{}sorted as {}\n", to_string(attempt.failure->fault),
                           attempt.failure->report, to_string(attempt.failure->sort));
  return cli::exit_fails;
}

int merge(const std::vector<std::string>& summaries) {
  const Summary sum = merged_summaries(summaries);
  std::cout << to_string(sum);
  return sum.findings() == 0 ? cli::exit_holds : cli::exit_fails;
}

}  // namespace ssg::diff
