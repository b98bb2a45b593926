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

/// The flags that say how to read a model.
inline void add_reading_flags(CLI::App& app, GameArguments& game) {
  const std::string group = "For models";
  PrismOptions& prism = game.prism;
  app.add_option("--max-states", prism.max_states,
                 "In a model without players, these states are MAX's and the rest MIN's")
      ->type_name("LABEL")
      ->group(group);
  app.add_flag("--as-written", prism.as_written,
               "Read each number exactly: recover no fraction, and round none")
      ->group(group);
  app.add_option("--labels", prism.labels, "The .lab file (default: the one beside the model)")
      ->type_name("FILE")
      ->group(group);
  app.add_option("--states", prism.states,
                 "The .sta file, with the states' variables (default: the one beside the model)")
      ->type_name("FILE")
      ->group(group);
  app.add_option("--builder", game.builder, "Who builds such a model (default: ssg)")
      ->type_name("NAME")
      ->check(CLI::IsMember({"ssg", "storm"}))
      ->group(group);
}

/// The flags that turn a model into a game.
inline void add_model_flags(CLI::App& app, GameArguments& game) {
  const std::string group = "For models";
  PrismOptions& prism = game.prism;
  app.add_option("--property", prism.property,
                 R"(In PRISM's syntax, such as '<<1>> Pmax=? [ !"bad" U "goal" ]')")
      ->type_name("TEXT")
      ->group(group);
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
  app.add_option("--const", prism.constants,
                 "The constants of a model in the PRISM language or JANI")
      ->type_name("N=10,p=0.7")
      ->group(group);
  add_reading_flags(app, game);
}

inline void add_game_arguments(CLI::App& app, GameArguments& game) {
  app.add_option("GAME", game.path,
                 "A game (native or Rudich) or a model (.tra, DRN, UMB, PRISM language or JANI)")
      ->type_name("")
      ->required();
  add_model_flags(app, game);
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
