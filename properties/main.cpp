// The command line of ssg-properties.
#include <iostream>

#include "properties/runner/exhaustive.hpp"
#include "properties/runner/run.hpp"
#include "properties/statements/catalogue.hpp"
#include "reference/program/arguments.hpp"
#include "ssg/formats/output.hpp"

namespace ssg::properties {
namespace {

constexpr const char* help_footer =
    R"(Exit code: 0 every property passed, 1 one failed, 2 no verdict.

Examples:
  ssg-properties --only lemma-16 --cases 1000
  ssg-properties --seed 7 --shard 1/4 --junit part-1.xml
  ssg-properties --exhaustive 3)";

struct Arguments {
  Options options;
  bool list = false;
  std::vector<std::string> only;
  std::string shard = "1/1";
  std::optional<std::string> junit;
};

void declare_flags(CLI::App& app, Arguments& arguments) {
  Options& options = arguments.options;
  const auto number = [&](const char* flag, auto& value, const char* help) {
    return app.add_option(flag, value, help)->type_name("N")->check(cli::whole_number());
  };
  app.footer(help_footer);
  app.add_flag("--list", arguments.list, "Print each property and its statement, and run none");
  app.add_option("--only", arguments.only, "A name, its first words, or a glob; may be repeated")
      ->type_name("NAME")
      ->allow_extra_args(false);
  number("--seed", options.seed, "The same seed gives the same output (default: 1)");
  CLI::Option* cases =
      number("--cases", options.cases, "Cases for each true statement (default: see --list)");
  number("--exhaustive", options.exhaustive,
         "Do not sample: take every binary game of up to N vertices")
      ->excludes(cases);
  CLI::Option* shard =
      app.add_option("--shard", arguments.shard, "Run part I of N, from 1")->type_name("I/N");
  number("--replay", options.replay, "Run only this case of one property")
      ->excludes(cases)
      ->excludes(shard);
  app.add_option("--junit", arguments.junit, "Also write the results as JUnit XML")
      ->type_name("FILE");
}

void check_arguments(const Arguments& arguments) {
  const Options& options = arguments.options;
  if (options.cases == 0U) throw Error("--cases: 0 cases would test nothing; give at least 1");
  if (options.exhaustive > most_exhaustive_vertices) {
    throw Error("--exhaustive: there are too many games; give at most " +
                std::to_string(most_exhaustive_vertices));
  }
  if (arguments.junit == "-") throw Error("--junit: standard output is taken; name a file");
  // A path that cannot be written should show now, and not after hours of work.
  if (arguments.junit) const OutputFile trial(*arguments.junit);
}

int run_command(int argc, const char* const* argv) {
  CLI::App app("Asserts the paper's statements on random games, and refutes the false ones.",
               "ssg-properties");
  Arguments arguments;
  declare_flags(app, arguments);
  if (const std::optional<int> code = cli::parse_arguments(app, argc, argv)) return *code;
  check_arguments(arguments);
  Options& options = arguments.options;
  options.shard = reports::parse_shard(arguments.shard);

  const std::vector<Property> chosen = select(catalogue(), arguments.only);
  if (arguments.list) {
    list(chosen, std::cout);
    return cli::exit_holds;
  }
  options.progress = [](const Property& property, std::uint64_t done) {
    cli::show_progress([&] { return property.name + ", " + std::to_string(done) + " cases"; });
  };
  options.before_printing = cli::clear_progress;
  const std::vector<reports::TestCase> tests = run(chosen, options, std::cout);
  if (arguments.junit) {
    const std::string part = options.shard.count > 1 ? " " + to_string(options.shard) : "";
    reports::write_junit(*arguments.junit, "ssg-properties" + part, tests);
  }
  const bool passed =
      std::ranges::count(tests, reports::Status::Failed, &reports::TestCase::status) == 0;
  return passed ? cli::exit_holds : cli::exit_fails;
}

}  // namespace
}  // namespace ssg::properties

int main(int argc, char** argv) {
  return ssg::cli::run_program("ssg-properties",
                               [&] { return ssg::properties::run_command(argc, argv); });
}
