// ssg-diff: does this solver have a bug? docs/differential-testing.md is its manual.
#include "properties/diff/run.hpp"
#include "reference/program/arguments.hpp"

namespace ssg::diff {
namespace {

/// The settings, and the flags that are text until they are parsed.
struct DiffArguments {
  RunSettings settings;
  std::string format = "native";
  std::string pairs;
  std::string tolerance = "1e-6";
  std::string timeout = "5";
  std::string shrink_time = "15";
  std::string shard = "1/1";
  std::optional<std::string> replay;
};

template <typename Count>
void add_count(CLI::App& app, const char* flag, Count& count, const char* help, std::uint64_t least,
               std::uint64_t most) {
  app.add_option(flag, count, help)
      ->type_name("N")
      ->check(cli::whole_number())
      ->check(CLI::Range(least, most).description(""));
}

void declare_solver(CLI::App& app, DiffArguments& arguments) {
  SolverSettings& solver = arguments.settings.solver;
  app.option_defaults()->group("The solver");
  app.add_option("--solver", solver.command,
                 "A shell command. It reads {game}, and prints its answer or writes it to {out}")
      ->type_name("COMMAND")
      ->required();
  app.add_option("--format", arguments.format,
                 "Of {game} (default: native). With prism, {labels} has the target label 'goal'")
      ->type_name("native|rudich|prism")
      ->check(CLI::IsMember({"native", "rudich", "prism"}).description(""));
  app.add_option("--pairs", arguments.pairs,
                 "What its lines of two words are (default: as on a trial game)")
      ->type_name("values|moves")
      ->check(CLI::IsMember({"values", "moves"}).description(""));
  app.add_option("--tolerance", arguments.tolerance,
                 "The error allowed in a decimal (default: 1e-6)")
      ->type_name("EPS");
  app.add_flag("--relative", solver.tolerance.relative,
               "The tolerance is a share of the true value");
  app.add_option("--timeout", arguments.timeout, "A longer run is a hang (default: 5)")
      ->type_name("SECONDS");
}

void declare_games(CLI::App& app, DiffArguments& arguments) {
  RunSettings& settings = arguments.settings;
  GameClass& games = settings.game_class;
  app.option_defaults()->group("The games");
  add_count(app, "--games", settings.games, "How many to generate (default: 1000)", 0,
            1'000'000'000'000);
  add_count(app, "--seed", settings.seed, "Which ones (default: 1)", 0, UINT64_MAX);
  app.add_flag("--stopping", games.stopping, "Only games in which every play ends");
  app.add_flag("--binary", games.binary, "Only two successors, fair coins, and sinks of 0 and 1");
  add_count(app, "--q", games.q, "Only denominators up to N, and sinks of 0 and 1", 1,
            1'000'000'000'000'000'000);
  add_count(app, "--size", games.size, "At most N vertices (default: 64, and any in a corpus)", 3,
            100'000);
  app.add_option("--corpus", settings.corpus, "Also the .ssg and .tra files under this folder")
      ->type_name("DIR")
      ->allow_extra_args(false);
  app.add_option("--replay", arguments.replay, "Only this game; shrink and save nothing")
      ->type_name("GAME");
}

void declare_run(CLI::App& app, DiffArguments& arguments) {
  RunSettings& settings = arguments.settings;
  app.option_defaults()->group("The run");
  app.add_option("--out", settings.out, "Where findings are saved (default: ssg-findings)")
      ->type_name("DIR");
  add_count(app, "--findings", settings.findings, "Stop after this many (default: 1)", 1,
            1'000'000);
  app.add_option("--shrink-time", arguments.shrink_time, "For each finding (default: 15)")
      ->type_name("SECONDS");
  add_count(app, "--jobs", settings.jobs, "Solvers that run at once (default: 1)", 1, 256);
  app.add_option("--shard", arguments.shard, "Only part I of N, from 1")->type_name("I/N");
  app.add_option("--junit", settings.junit, "Write the results as JUnit XML")->type_name("FILE");
  app.option_defaults()->group("Options");
  cli::add_prism_options(app, settings.prism);
  app.footer(
      "The flags for PRISM exports apply to the corpus; --target is 'goal' unless given.\n"
      "Exit code 0: no finding. 1: a finding. 2: no verdict, as when the solver cannot start.\n\n"
      "Example:\n"
      "  ssg-diff --solver './my-solver {game}' --games 10000 --jobs 4");
}

Seconds parse_seconds(std::string_view flag, std::string_view text) {
  const Rational seconds = std::min(cli::parse_flag(flag, text), Rational(1'000'000'000));
  return std::chrono::milliseconds((seconds * 1000).floor().to_int64());
}

RunSettings parsed(const DiffArguments& arguments) {
  RunSettings settings = arguments.settings;
  SolverSettings& solver = settings.solver;
  if (arguments.format == "rudich") solver.format = Format::Rudich;
  if (arguments.format == "prism") solver.format = Format::Prism;
  settings.game_class.format = solver.format;
  if (arguments.pairs == "values") solver.pairs = Pairs::Values;
  if (arguments.pairs == "moves") solver.pairs = Pairs::Moves;
  solver.tolerance.epsilon = cli::parse_flag("--tolerance", arguments.tolerance);
  solver.timeout = parse_seconds("--timeout", arguments.timeout);
  if (solver.timeout == Seconds(0)) throw Error("--timeout must be at least 0.001");
  settings.shrink_time = parse_seconds("--shrink-time", arguments.shrink_time);
  settings.shard = reports::parse_shard(arguments.shard);
  return settings;
}

int run(int argc, const char* const* argv) {
  CLI::App app("Runs a solver of simple stochastic games on many games, and shrinks what it fails.",
               "ssg-diff");
  DiffArguments arguments;
  declare_solver(app, arguments);
  declare_games(app, arguments);
  declare_run(app, arguments);
  if (const std::optional<int> code = cli::parse_arguments(app, argc, argv)) return *code;
  const RunSettings settings = parsed(arguments);
  return arguments.replay ? replay(settings, *arguments.replay) : search(settings);
}

}  // namespace
}  // namespace ssg::diff

int main(int argc, char** argv) {
  return ssg::cli::run_program("ssg-diff", [&] { return ssg::diff::run(argc, argv); });
}
