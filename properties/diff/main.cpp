// ssg-diff: does this solver have a bug? docs/differential-testing.md is its manual.
#include "properties/diff/run.hpp"
#include "reference/program/arguments.hpp"

namespace ssg::diff {
namespace {

constexpr std::uint64_t largest_q = 1'000'000'000'000'000'000;

/// The settings, and the flags that are text until they are parsed.
struct DiffArguments {
  RunSettings settings;
  std::optional<std::string> format;
  std::vector<std::string> models;
  std::vector<std::string> paths;
  bool programs = false;
  std::string pairs;
  std::optional<std::string> tolerance;
  std::string timeout = "5";
  std::optional<std::string> shrink_time;
  std::optional<std::size_t> findings;
  std::optional<std::size_t> alike;
  std::string shard = "1/1";
  std::optional<std::string> replay;
  std::vector<std::string> merge;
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
  CLI::Option* const command =
      app.add_option(
             "--solver", solver.command,
             "A shell command. It reads {game}, and prints its answer or writes it to {out}")
          ->type_name("COMMAND");
  CLI::Option* const tool =
      app.add_option("--tool", solver.tool, "Drive this model checker, unchanged")
          ->type_name("prism-games|prism|storm")
          ->check(CLI::IsMember({"prism-games", "prism", "storm"}).description(""))
          ->excludes(command);
  app.add_option("--tool-flags", solver.tool_flags, "Its own options, such as a method")
      ->type_name("TEXT")
      ->needs(tool);
  app.add_option("--tool-path", solver.tool_path,
                 "Its script 'prism', or a Python with stormpy (default: from the PATH)")
      ->type_name("FILE")
      ->needs(tool);
  app.add_option("--format", arguments.format,
                 "native (the default), rudich, prism, prism-language (the default for a tool or "
                 "for programs), drn or umb")
      ->type_name("NAME")
      ->check(CLI::IsMember({"native", "rudich", "prism", "prism-language", "drn", "umb"})
                  .description(""));
  app.add_option("--pairs", arguments.pairs,
                 "What its lines of two words are (default: as on a trial game)")
      ->type_name("values|moves")
      ->check(CLI::IsMember({"values", "moves"}).description(""))
      ->excludes(tool);
  app.add_flag("--complete", solver.complete,
               "A move that is left out where there is a real choice is wrong");
  app.add_option("--tolerance", arguments.tolerance,
                 "The error allowed in a decimal (default: 1e-6, or what a tool promises)")
      ->type_name("EPS");
  app.add_flag("--relative", solver.relative, "The tolerance is a share of the true value");
  app.add_option("--timeout", arguments.timeout,
                 "A run that takes more processor time is a hang (default: 5)")
      ->type_name("SECONDS");
}

void declare_games(CLI::App& app, DiffArguments& arguments) {
  RunSettings& settings = arguments.settings;
  GameClass& games = settings.game_class;
  app.option_defaults()->group("The games");
  add_count(app, "--games", settings.games, "How many to generate (default: 1000)", 0,
            1'000'000'000'000);
  add_count(app, "--seed", settings.seed, "Which ones (default: 1)", 0, UINT64_MAX);
  app.add_flag("--well-conditioned", games.well_conditioned,
               "Only games that doubles can solve, and only findings that are defects");
  app.add_option("--models", arguments.models,
                 "Only these types of model (default: all that the solver takes)")
      ->type_name("smg,mdp,dtmc")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(CLI::IsMember({"smg", "mdp", "dtmc"}).description(""));
  app.add_option("--paths", arguments.paths,
                 "The kinds of property (default: F,U,G). R, Fc and C ask for rewards, and bounded "
                 "puts a bound on the steps")
      ->type_name("F,U,G,R,Fc,C,bounded")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(CLI::IsMember(std::vector<std::string>(path_kinds.begin(), path_kinds.end()))
                  .description(""));
  app.add_flag("--programs", arguments.programs,
               "Whole programs in the PRISM language, to test how a model is built");
  app.add_flag("--stopping", games.stopping, "Only games in which every play ends");
  app.add_flag("--binary", games.binary, "Only two successors, fair coins, and sinks of 0 and 1");
  add_count(app, "--q", games.q, "Only denominators up to N, and sinks of 0 and 1", 1, largest_q);
  add_count(app, "--size", games.size,
            "At most N vertices or states (default: 64, and any in a corpus)", 3, 100'000);
  app.add_option("--corpus", settings.corpus,
                 "Also the games, models and findings under this folder")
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
  add_count(app, "--findings", arguments.findings,
            "Stop after this many (default: 1; for a tool, 10)", 1, 1'000'000);
  add_count(
      app, "--alike", arguments.alike,
      "Of failures that look alike, pursue N and count the rest (default: all; for a tool, 1)", 1,
      1'000'000);
  app.add_option("--shrink-time", arguments.shrink_time,
                 "For each finding (default: 15; for a tool, 180)")
      ->type_name("SECONDS");
  add_count(app, "--jobs", settings.jobs, "Solvers that run at once (default: 1)", 1, 256);
  app.add_option("--shard", arguments.shard, "Only part I of N, from 1")->type_name("I/N");
  app.add_option("--junit", settings.junit, "Write the results as JUnit XML")->type_name("FILE");
  app.add_option("--summary", settings.summary, "Write the summary as JSON, for --merge")
      ->type_name("FILE");
  app.add_option("--merge", arguments.merge, "Run nothing, and print the sum of these summaries")
      ->type_name("FILE")
      ->excludes("--solver", "--tool");
  app.option_defaults()->group("Options");
  cli::add_model_flags(app, settings.model_flags);
  app.footer(
      "The flags for models apply to the corpus; --target is 'goal' unless given.\n"
      "Exit code 0: no finding. 1: a finding. 2: no verdict, as when the solver cannot start.\n\n"
      "Examples:\n"
      "  ssg-diff --solver './my-solver {game}' --games 10000 --jobs 4\n"
      "  ssg-diff --tool storm --tool-flags '--sound --minmax:method svi' --well-conditioned");
}

Seconds parse_seconds(std::string_view flag, std::string_view text) {
  const Rational seconds = std::min(cli::parse_flag(flag, text), Rational(1'000'000'000));
  return std::chrono::milliseconds((seconds * 1000).floor().to_int64());
}

Format parse_format(const DiffArguments& arguments) {
  for (const Format format : {Format::Native, Format::Rudich, Format::Prism, Format::Drn,
                              Format::Umb, Format::PrismLanguage}) {
    if (arguments.format == format_name(format)) return format;
  }
  return arguments.settings.solver.tool.empty() && !arguments.programs ? Format::Native
                                                                       : Format::PrismLanguage;
}

/// Nothing for a solver that is given games.
std::optional<ModelClass> parse_models(const std::vector<std::string>& names,
                                       const SolverSettings& solver) {
  const bool is_tool = !solver.tool.empty();
  const bool has_property = is_tool || solver.command.find("{property}") != std::string::npos;
  const Format format = solver.format;
  const bool holds_games = format == Format::Native || format == Format::Rudich;
  if (!is_tool && (holds_games || (format == Format::Prism && !has_property && names.empty()))) {
    if (!names.empty()) throw Error("--models needs --format prism, prism-language, drn or umb");
    return std::nullopt;
  }
  ModelClass models{.types = {},
                    .any_property = has_property,
                    .any_encoding = is_tool && format == Format::PrismLanguage,
                    .strategies = is_tool,
                    .is_for_tool = is_tool};
  models.any_start = models.any_encoding && solver.tool == "storm";
  const bool takes_games = format != Format::Drn && (!is_tool || solver.tool == "prism-games");
  for (const ModelType type : {ModelType::Game, ModelType::Mdp, ModelType::Chain}) {
    const bool is_named = std::ranges::count(names, to_string(type)) > 0;
    if (type == ModelType::Game && !takes_games) {
      if (is_named)
        throw Error(format == Format::Drn ? "DRN holds no smg"
                                          : "of the tools, only prism-games solves an smg");
    } else if (is_named || (names.empty() && (has_property || models.types.empty()))) {
      models.types.push_back(type);
    }
  }
  return models;
}

/// A type of model that has none of these paths is dropped.
void keep_paths(const std::vector<std::string>& names, GameClass& games) {
  if (names.empty()) return;
  for (const std::string_view kind : path_kinds) {
    if (std::ranges::count(names, kind) > 0) games.paths.push_back(kind);
  }
  if (games.stopping && std::erase(games.paths, "C") > 0 && games.paths.empty())
    throw Error("under C no play ends, so with --stopping ask for Fc");
  if (games.models ? !games.models->any_property : games.format != Format::Native)
    throw Error("--paths needs --tool, the native format, or {property} in --solver");
  if (!games.models) return;
  std::erase_if(games.models->types, [&](ModelType type) {
    return std::ranges::all_of(games.paths,
                               [&](auto kind) { return games.models->lacks(type, kind); });
  });
  if (games.models->types.empty())
    throw Error("a tool has Fc only for an smg, in prism-games, and C only for an mdp or a dtmc");
}

void ask_for_programs(GameClass& games) {
  if (!games.models || !games.models->any_property || games.format != Format::PrismLanguage)
    throw Error("--programs needs --format prism-language, and --tool or {property} in --solver");
  if (games.binary || games.q) throw Error("--programs cannot be had with --binary or --q");
  games.models->programs = true;
}

RunSettings parsed(const DiffArguments& arguments) {
  RunSettings settings = arguments.settings;
  SolverSettings& solver = settings.solver;
  const bool is_tool = !solver.tool.empty();
  if (!is_tool && solver.command.empty())
    throw Error("--solver or --tool is required; see 'ssg-diff --help'");
  solver.format = settings.game_class.format = parse_format(arguments);
  settings.game_class.models = parse_models(arguments.models, solver);
  keep_paths(arguments.paths, settings.game_class);
  if (arguments.programs) ask_for_programs(settings.game_class);
  if (solver.format == Format::Umb && solver.tool.starts_with("prism") && !settings.game_class.q) {
    // PRISM imports no longer numbers from such a file.
    settings.game_class.q = largest_q;
  }
  if (arguments.pairs == "values") solver.pairs = Pairs::Values;
  if (arguments.pairs == "moves") solver.pairs = Pairs::Moves;
  if (arguments.tolerance) solver.tolerance = cli::parse_flag("--tolerance", *arguments.tolerance);
  solver.timeout = parse_seconds("--timeout", arguments.timeout);
  if (solver.timeout == Seconds(0)) throw Error("--timeout must be at least 0.001");
  settings.shrink_time =
      parse_seconds("--shrink-time", arguments.shrink_time.value_or(is_tool ? "180" : "15"));
  settings.findings = arguments.findings.value_or(is_tool ? 10 : 1);
  settings.alike = arguments.alike.value_or(is_tool ? 1 : SIZE_MAX);
  settings.shard = reports::parse_shard(arguments.shard);
  if (settings.model_flags.prism.target.empty() && settings.model_flags.prism.property.empty())
    settings.model_flags.prism.target = "goal";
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
  if (!arguments.merge.empty()) return merge(arguments.merge);
  const RunSettings settings = parsed(arguments);
  return arguments.replay ? replay(settings, *arguments.replay) : search(settings);
}

}  // namespace
}  // namespace ssg::diff

int main(int argc, char** argv) {
  return ssg::cli::run_program("ssg-diff", [&] { return ssg::diff::run(argc, argv); });
}
