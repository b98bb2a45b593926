// ssg-certify: is another solver's answer right? docs/judging.md is its manual.
#include <filesystem>

#include "certificates/judge/json_report.hpp"
#include "certificates/judge/report.hpp"
#include "reference/program/arguments.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/output.hpp"

namespace ssg {
namespace {

struct CertifyArguments {
  cli::GameArguments game;
  std::optional<std::string> strategy;
  std::optional<std::string> values;
  std::optional<std::string> states;
  std::optional<std::string> output;
  std::string tolerance = "1e-6";
  bool relative = false;
  bool json = false;
};

void declare(CLI::App& app, CertifyArguments& arguments) {
  app.add_option("--strategy", arguments.strategy,
                 "'move' lines, 'VERTEX SUCCESSOR' pairs, or PRISM's -exportstrat")
      ->type_name("FILE");
  app.add_option("--values", arguments.values,
                 "'value' lines, 'VERTEX VALUE' pairs, or one number a line")
      ->type_name("FILE");
  app.add_option("--tolerance", arguments.tolerance,
                 "The error allowed in a decimal (default: 1e-6)")
      ->type_name("EPS");
  app.add_flag("--relative", arguments.relative, "The tolerance is a share of the true value");
  app.add_option("-o,--output", arguments.output,
                 "Write the true certificate, with their moves if those are right")
      ->type_name("FILE");
  app.add_flag("--json", arguments.json, "Report as JSON");
  cli::add_game_arguments(app, arguments.game);
  app.add_option("--states", arguments.states,
                 "The .sta file, for states given as (x,y) (default: the one beside GAME)")
      ->type_name("FILE")
      ->group("For PRISM exports");
  app.footer(
      "Exit code 0: right. 1: wrong. 2: no verdict.\n\n"
      "Example:\n"
      "  ssg-certify model.tra --target goal --values model.vec --strategy model.strat");
}

void check_usage(const CertifyArguments& arguments) {
  if (!arguments.strategy && !arguments.values) {
    throw Error("give the answer to judge: --values FILE, --strategy FILE or both");
  }
  const std::vector<std::optional<std::string>> inputs{arguments.game.path, arguments.strategy,
                                                       arguments.values, arguments.states,
                                                       arguments.game.prism.labels};
  if (std::count(inputs.begin(), inputs.end(), "-") > 1) {
    throw Error("only one file can be '-', standard input");
  }
  for (const std::optional<std::string>& input : inputs) {
    if (input && arguments.output) cli::refuse_to_replace(*input, *arguments.output);
  }
}

std::optional<Input> open_states(const CertifyArguments& arguments) {
  if (arguments.states) return Input::open(*arguments.states);
  std::filesystem::path path = arguments.game.path;
  if (path.extension() == ".gz") path.replace_extension();
  for (const char* extension : {".sta", ".sta.gz"}) {
    std::error_code ignored;
    if (std::filesystem::exists(path.replace_extension(extension), ignored)) {
      return Input::open(path);
    }
  }
  return std::nullopt;
}

/// A file that holds nothing of what it was given for must not pass as right.
Answer load_answer(const CertifyArguments& arguments, const GameFile& file) {
  const Game& game = file.game;
  Answer answer{Claims(game.size()), Moves(game)};
  if (arguments.values) {
    Input input = Input::open(*arguments.values);
    answer.claims = read_claims(input, file);
    if (!answer.has_values()) throw FileError(input.name(), 0, "there is no value to judge");
  }
  if (arguments.strategy) {
    Input input = Input::open(*arguments.strategy);
    answer.moves = read_moves(input, file, [&] { return open_states(arguments); });
    const bool has_players = !game.max_vertices().empty() || !game.min_vertices().empty();
    if (!answer.has_moves(game) && (has_players || !arguments.values)) {
      throw FileError(input.name(), 0, "there is no move of MAX or MIN to judge");
    }
  }
  return answer;
}

int certify(const CertifyArguments& arguments) {
  check_usage(arguments);
  const Tolerance tolerance{cli::parse_flag("--tolerance", arguments.tolerance),
                            arguments.relative};
  const GameFile file = cli::load_game(arguments.game);
  const Answer answer = load_answer(arguments, file);
  cli::show_progress([] { return "solving the game"; });
  const Verdict verdict = arguments.output ? judge(file, answer, tolerance, solve(file.game))
                                           : judge_quickly(file, answer, tolerance);
  cli::clear_progress();
  if (arguments.output && verdict.solution) {
    write_file(*arguments.output,
               [&](std::ostream& out) { write_certificate(out, file.game, *verdict.solution); });
  }
  std::ostream& out = arguments.output == "-" ? std::cerr : std::cout;
  if (arguments.json) {
    out << to_json(file, verdict);
  } else {
    out << (verdict.is_right() ? "right\n" : "wrong\n") << describe(file, verdict);
  }
  return verdict.is_right() ? cli::exit_holds : cli::exit_fails;
}

}  // namespace
}  // namespace ssg

int main(int argc, char** argv) {
  return ssg::cli::run_program("ssg-certify", [&] {
    CLI::App app("Judges another solver's values and moves for a simple stochastic game.",
                 "ssg-certify");
    ssg::CertifyArguments arguments;
    ssg::declare(app, arguments);
    const std::optional<int> code = ssg::cli::parse_arguments(app, argc, argv);
    return code ? *code : ssg::certify(arguments);
  });
}
