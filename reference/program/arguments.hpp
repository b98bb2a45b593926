// The parts of a command line that the programs share. CLI11 is slow to compile, so only the file
// with a program's `main` includes this one.
#pragma once

#include <CLI/CLI.hpp>
#include <iostream>
#include <optional>
#include <string>

#include "reference/program/program.hpp"
#include "ssg/game/text.hpp"

namespace ssg::cli {

/// For `->check(...)`. By itself, CLI11 reads -1 as a huge number and 010 as 8.
inline CLI::Validator whole_number() {
  const auto check = [](std::string& text) -> std::string {
    try {
      const std::string plain = std::to_string(parse_count(text, "its value", SIZE_MAX));
      return text == plain ? "" : "write " + plain + ", without leading zeros";
    } catch (const Error& error) {
      return error.what();
    }
  };
  return {check, ""};
}

/// The flags that turn a PRISM export into a game.
inline void add_prism_options(CLI::App& app, PrismOptions& prism) {
  const std::string group = "For PRISM exports";
  app.add_option("--target", prism.target, "States with this label are sinks of value 1")
      ->type_name("LABEL")
      ->group(group);
  app.add_option("--avoid", prism.avoid, "States with this label are sinks of value 0")
      ->type_name("LABEL")
      ->group(group);
  app.add_option("--coalition", prism.coalition, "The players who are MAX, from 1 (default: 1)")
      ->type_name("1,3")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(whole_number())
      ->group(group);
  app.add_flag("--minimise,--minimize", prism.minimise, "Swap MAX and MIN")->group(group);
  app.add_option("--labels", prism.labels, "The .lab file (default: the one beside GAME)")
      ->type_name("FILE")
      ->group(group);
}

inline void add_game_arguments(CLI::App& app, GameArguments& game) {
  app.add_option("GAME", game.path, "A native, Rudich or PRISM .tra file, gzipped or not")
      ->type_name("")
      ->required();
  add_prism_options(app, game.prism);
}

/// Adds `--version`, and parses. Returns an exit code if that is all there is to do.
inline std::optional<int> parse_arguments(CLI::App& app, int argc, const char* const* argv) {
  app.set_version_flag("--version", app.get_name() + " " + SSG_VERSION);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() == 0) return app.exit(error);
    warn(printable(error.what(), 1000) + "; see '" + app.get_name() + " --help'");
    return exit_no_verdict;
  }
  return std::nullopt;
}

}  // namespace ssg::cli
