#include "properties/diff/run.hpp"

#include <fmt/format.h>

#include <iostream>

#include "properties/diff/campaign.hpp"
#include "properties/diff/command.hpp"
#include "properties/diff/corpus.hpp"
#include "properties/diff/finding.hpp"
#include "properties/diff/game_mix.hpp"
#include "properties/reports/junit.hpp"
#include "reference/program/program.hpp"
#include "ssg/game/text.hpp"

namespace ssg::diff {
namespace {

namespace fs = std::filesystem;

/// This shard's part of the corpus and, after it, of the generated games.
class Cases {
 public:
  explicit Cases(const RunSettings& settings) : settings_(settings) {
    for (const std::string& folder : settings.corpus) {
      for (fs::path& file : corpus_files(folder)) files_.push_back(std::move(file));
    }
    if (files_.size() + settings.games == 0) throw Error("--games 0 needs a --corpus");
  }

  [[nodiscard]] std::size_t size() const {
    const std::size_t all = files_.size() + settings_.games;
    return all < settings_.shard.index ? 0
                                       : (all - settings_.shard.index) / settings_.shard.count + 1;
  }

  [[nodiscard]] std::optional<Game> game(std::size_t i) const {
    if (is_file(i)) return corpus_game(files_[place(i)], settings_.prism, settings_.game_class);
    return mixed_game(settings_.game_class, settings_.seed, place(i) - files_.size());
  }

  /// The same in every shard, and fit to name a folder.
  [[nodiscard]] std::string name(std::size_t i) const {
    if (!is_file(i)) {
      return fmt::format("seed-{}-game-{}", settings_.seed, place(i) - files_.size() + 1);
    }
    return fmt::format("corpus-{}-{}", place(i) + 1,
                       printable(files_[place(i)].filename().native()));
  }

 private:
  [[nodiscard]] std::size_t place(std::size_t i) const {
    return i * settings_.shard.count + settings_.shard.index - 1;
  }
  [[nodiscard]] bool is_file(std::size_t i) const { return place(i) < files_.size(); }

  const RunSettings& settings_;
  std::vector<fs::path> files_;
};

std::string counted(std::size_t count, std::string_view thing) {
  return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

/// Shrinks, saves and prints a finding.
reports::TestCase pursue(const std::string& name, const Counterexample& found, const Solver& solver,
                         const Workspace& workspace, const RunSettings& settings) {
  const std::string fault(to_string(found.failure.fault));
  cli::clear_progress();
  cli::show_progress([&] { return fmt::format("{}: {}; shrinking", name, fault); });
  const Counterexample small =
      shrink(found, solver, settings.game_class, workspace.folder_for(0), settings.shrink_time);
  const std::string heading =
      fmt::format("{}: {}, shrunk from {} to {} vertices{}\n", name, fault, found.game.size(),
                  small.game.size(), small.cut_short ? " until --shrink-time ran out" : "");
  const fs::path folder = fs::path(settings.out) / name;
  std::string report = save_finding(folder, heading, small, solver.settings());
  report += fmt::format("saved; to replay: {}\n",
                        printable_path(shell_quoted((folder / "replay.sh").native())));
  cli::clear_progress();
  std::cout << report << '\n';
  return {name, reports::Status::Failed, fault, report};
}

void print_summary(const Tally& tally, std::size_t findings, std::size_t cases) {
  const Coverage& judged = tally.coverage;
  std::cout << fmt::format("{}, {}", counted(tally.done - tally.skipped.size(), "game"),
                           findings == 0 ? "no finding" : counted(findings, "finding"));
  if (tally.done < cases) std::cout << "; --findings N goes on to look for more";
  std::cout << '\n';
  if (findings == 0) {
    std::cout << fmt::format("judged: {} and {}\n", counted(judged.values, "value"),
                             counted(judged.max_moves + judged.min_moves, "move"));
  }
  if (findings == 0 && judged.values_left_out + judged.moves_left_out > 0) {
    std::cout << fmt::format("left out by the solver: {} and {}\n",
                             counted(judged.values_left_out, "value"),
                             counted(judged.moves_left_out, "move"));
  }
  if (!tally.skipped.empty()) {
    std::cout << fmt::format("skipped: {} of the corpus, outside what the solver supports\n",
                             counted(tally.skipped.size(), "game"));
  }
}

/// `findings`, and then the cases that are none.
void save_junit(const std::string& path, std::vector<reports::TestCase> findings,
                const Cases& cases, const Tally& tally) {
  for (std::size_t i = 0; i < tally.done; ++i) {
    if (std::ranges::binary_search(tally.skipped, i)) {
      findings.push_back(
          {cases.name(i), reports::Status::Skipped, "outside what the solver supports"});
    } else if (!tally.failures.contains(i)) {
      findings.push_back({cases.name(i)});
    }
  }
  reports::write_junit(path, "ssg-diff", findings);
}

}  // namespace

int search(const RunSettings& settings) {
  const Cases cases(settings);
  const Workspace workspace;
  const Game trial = trial_game(settings.game_class);
  const Solver solver(settings.solver, trial, workspace.folder_for(0));
  std::vector<reports::TestCase> findings;
  if (const std::optional<Failure>& failure = solver.trial().failure) {
    cli::warn("the solver fails on an easy trial game; are its command and --format right?");
    findings.push_back(pursue("trial-game", {trial, *failure}, solver, workspace, settings));
  }

  const auto progress = [&](std::size_t done) {
    cli::show_progress([&] { return fmt::format("{} of {} games", done, cases.size()); });
  };
  const Tally tally = run_campaign({cases.size(), [&](std::size_t i) { return cases.game(i); },
                                    settings.jobs, settings.findings - findings.size(), progress},
                                   solver, workspace);
  for (const auto& [i, failure] : tally.failures) {
    if (const std::optional<Game> game = cases.game(i)) {
      findings.push_back(pursue(cases.name(i), {*game, failure}, solver, workspace, settings));
    }
  }
  if (findings.empty() && tally.done > 0 && tally.skipped.size() == tally.done) {
    throw Error("no game of the corpus is one that the solver supports, so none was tried");
  }

  cli::clear_progress();
  print_summary(tally, findings.size(), cases.size());
  if (settings.junit) save_junit(*settings.junit, findings, cases, tally);
  return findings.empty() ? cli::exit_holds : cli::exit_fails;
}

int replay(const RunSettings& settings, const std::string& game_path) {
  const std::optional<Game> game = corpus_game(game_path, settings.prism, settings.game_class);
  if (!game) throw FileError(game_path, 0, "the game is outside what the solver supports");
  const Workspace workspace;
  const Solver solver(settings.solver, trial_game(settings.game_class), workspace.folder_for(0));
  const std::optional<Failure> failure = solver.attempt(*game, workspace.folder_for(0)).failure;
  if (!failure) {
    std::cout << "no finding\n";
    return cli::exit_holds;
  }
  std::cout << to_string(failure->fault) << '\n' << failure->report;
  return cli::exit_fails;
}

}  // namespace ssg::diff
