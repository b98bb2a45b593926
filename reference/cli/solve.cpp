#include <fmt/format.h>

#include <iostream>

#include "reference/cli/answer.hpp"
#include "reference/cli/commands.hpp"
#include "reference/cli/trace.hpp"
#include "reference/program/questions.hpp"
#include "ssg/algorithms/catalogue.hpp"
#include "ssg/algorithms/gimbert_horn.hpp"
#include "ssg/formats/arc_list.hpp"
#include "ssg/formats/model_file.hpp"
#include "ssg/formats/moves.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/reward_files.hpp"

namespace ssg::cli {
namespace {

void check_solve_flags(const SolveArguments& a) {
  if (a.algorithm != "auto") {
    find_algorithm(a.algorithm);
    if (a.precision) throw Error("--precision is for the algorithm auto; the others are exact");
  } else if (a.fixed_arcs) {
    throw Error("--fixed-arcs is for --algorithm opt-gsia or generalised-gimbert-horn");
  }
  if (a.output) refuse_to_replace(a.game.path, *a.output);
  if (a.strategy) refuse_to_replace(a.game.path, *a.strategy);
  if (a.strategy && a.strategy == a.output) {
    throw Error("-o and --export-strategy name the same file");
  }
  if ((a.output == "-" || a.strategy == "-") && (a.json || a.trace)) {
    throw Error(fmt::format("{} - takes standard output, which leaves none for --json or --trace",
                            a.output == "-" ? "-o" : "--export-strategy"));
  }
}

Question::NamedRun run_by_name(const SolveArguments& a, const Question& question) {
  const Game& game = question.game;
  Tracer tracer(std::cout, {game, a.all}, a.json);
  AlgorithmOptions options{.seed = a.seed};
  if (a.trace) {
    options.observer = [&](const Iteration& iteration) { tracer.show(iteration); };
  } else {
    options.observer = ProgressObserver{[](std::size_t number) {
      show_progress([&] { return fmt::format("iteration {}", number); });
    }};
  }
  if (a.fixed_arcs) {
    Input input = Input::open(*a.fixed_arcs);
    options.fixed_arcs = read_arcs(input, game);
  }
  if (a.start) {
    Input input = Input::open(*a.start);
    options.start = read_moves(input, question).over(game, MaxStrategy(game));
  }
  if (a.algorithm == "dai-ge" && dai_ge_sample_size(game) == dai_ge_cap) {
    warn(fmt::format("the sample is capped at {} orders, fewer than Dai and Ge's bound needs",
                     dai_ge_cap));
  }
  if (!a.trace) show_progress([] { return "iteration 0"; });
  return question.solve_by(a.algorithm, options);
}

bool is_one_operator(const PrismOptions& options) {
  const std::optional<std::string> property = property_of(options);
  if (!property) return true;
  const std::optional<Operator> found = in_property([&] { return as_operator(*property); });
  return found && std::holds_alternative<RewardQuery>(*found);
}

/// A filter, or a formula over operators, has no game of its own.
void solve_formula(const SolveArguments& a, const Rational& precision) {
  Input input = Input::open(a.game.path);
  const Building how = terminal_building(a.game, a.precision ? "" : advice_of_precision);
  const auto [result, notes] = Questions(input, a.game.prism, how).answer(precision);
  clear_time_limit();
  clear_progress();
  for (const std::string& note : notes) warn(note);
  a.json ? print_result_json(std::cout, result, a.precision.has_value())
         : print_result(std::cout, result, a.all);
}

}  // namespace

int solve_command(const SolveArguments& arguments) {
  SolveArguments a = arguments;
  // `auto` has no iterations to show, and no first strategy.
  if (a.algorithm == "auto" && (a.trace || a.start)) a.algorithm = "hoffman-karp";
  check_solve_flags(a);
  const Rational precision = a.precision ? parse_flag("--precision", *a.precision) : 0;
  if (a.time_limit) set_time_limit(parse_flag("--time-limit", *a.time_limit));
  const bool needs_whole_game = a.output || a.strategy || a.algorithm != "auto";
  if (!needs_whole_game && !is_one_operator(a.game.prism)) {
    solve_formula(a, precision);
    return exit_holds;
  }
  const Question question = load_question(
      a.game,
      {needs_whole_game ? Extent::Whole : Extent::FirstLayer, precision, a.strategy.has_value()});
  const Watching exactly = terminal_building(a.game, advice_of_precision).watching;
  const Watching roughly = terminal_building(a.game).watching;
  const Game& game = question.game;
  if (a.trace || a.start) question.refuse_rewards(a.trace ? "--trace" : "--start");
  if (a.algorithm != arguments.algorithm) {
    warn("--trace and --start need one of the paper's algorithms; using hoffman-karp");
  }
  if (a.output || a.trace || a.start) {
    warn_of_game(question, a.trace || a.start ? "the iterations are" : "the certificate is");
  }
  // Opened before the work, so that a bad path does not cost the wait.
  std::optional<OutputFile> output;
  if (a.output) output.emplace(*a.output);
  std::optional<OutputFile> strategy;
  if (a.strategy) {
    check_strategy_form(question, *a.strategy);
    strategy.emplace(*a.strategy);
  }
  const bool is_quiet = a.output == "-" || a.strategy == "-";

  const auto deliver = [&](const auto& claim, Answer answer) {
    if (!is_quiet) {
      answer.holds = question.decide(answer.lower, answer.upper, roughly.monitor(game));
    }
    if (is_quiet) clear_time_limit();
    if (strategy) {
      clear_progress();
      const auto note = write_strategy(strategy->stream(), *a.strategy, question, answer.moves);
      if (note) warn(*note);
      strategy->close();
    }
    if (output) {
      clear_progress();
      if (a.output != "-") show_progress([] { return "writing the certificate"; });
      with_rewards::write_certificate(output->stream(), game, question.rewards, claim);
    }
    clear_time_limit();
    if (output) output->commit();
    if (strategy) strategy->commit();
    clear_progress();
    if (is_quiet) return;
    if (a.json) return print_answer_json(std::cout, question, answer);
    print_answer(std::cout << (a.trace ? "\n" : ""), question, answer, a.all);
  };
  if (a.algorithm != "auto") {
    const Question::NamedRun run = run_by_name(a, question);
    const RewardSolution& s = run.solution;
    deliver(s, {a.algorithm, s.values, s.values, {s.sigma, s.tau}, run.iterations, run.bound});
  } else if (a.precision) {
    const RewardCertificate c = question.solve_within(precision, roughly.monitor(game));
    deliver(c, {a.algorithm, c.lower, c.upper, {c.sigma, c.tau}});
  } else {
    const RewardSolution s = question.solve(exactly.monitor(game));
    deliver(s, {a.algorithm, s.values, s.values, {s.sigma, s.tau}});
  }
  return exit_holds;
}

std::string algorithm_list() {
  std::string text = fmt::format("  {:26}{}\n", "auto", "fast, for games of any size");
  for (const Algorithm& algorithm : algorithms()) {
    text += fmt::format("  {:26}{}\n", algorithm.name, algorithm.summary);
  }
  return text;
}

}  // namespace ssg::cli
