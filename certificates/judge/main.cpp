// ssg-certify: is another solver's answer right? docs/judging.md is its manual.
#include "certificates/judge/answers/answer_reader.hpp"
#include "certificates/judge/json_report.hpp"
#include "certificates/judge/report.hpp"
#include "reference/program/arguments.hpp"
#include "ssg/formats/output.hpp"
#include "ssg/formats/reward_files.hpp"

namespace ssg {
namespace {

struct CertifyArguments {
  cli::GameArguments game;
  std::optional<std::string> strategy;
  std::optional<std::string> values;
  std::optional<std::string> output;
  std::string tolerance = "1e-6";
  std::string moves_as;
  bool complete = false;
  bool relative = false;
  bool json = false;
};

void declare(CLI::App& app, CertifyArguments& arguments) {
  app.add_option("--values", arguments.values,
                 "A log of PRISM or Storm, JSON, CSV, 'VERTEX VALUE' pairs, or one number a line")
      ->type_name("FILE");
  app.add_option("--strategy", arguments.strategy,
                 "PRISM's -exportstrat, Storm's scheduler, JSON, CSV, or 'VERTEX SUCCESSOR' pairs")
      ->type_name("FILE");
  app.add_option("--moves-as", arguments.moves_as,
                 "What the second of two bare numbers is (default: successors)")
      ->check(CLI::IsMember({"choices", "successors"}));
  app.add_flag("--complete", arguments.complete,
               "A move that is left out where there is a real choice is wrong");
  app.add_option("--tolerance", arguments.tolerance,
                 "The error allowed in a decimal, as a share of any value above 1 (default: 1e-6)")
      ->type_name("EPS");
  app.add_flag("--relative", arguments.relative, "The tolerance is a share of the true value");
  app.add_option("-o,--output", arguments.output,
                 "Write the true certificate, with their moves if those are right")
      ->type_name("FILE");
  app.add_flag("--json", arguments.json, "Report as JSON");
  cli::add_game_arguments(app, arguments.game);
  app.footer(
      "Exit code 0: right. 1: wrong. 2: no verdict.\n\n"
      "Example:\n"
      "  ssg-certify model.tra --property '<<1>> Pmax=? [F \"goal\"]' --values prism.log "
      "--strategy model.strat");
}

void check_usage(const CertifyArguments& arguments) {
  if (!arguments.strategy && !arguments.values) {
    throw Error("give the answer to judge: --values FILE, --strategy FILE or both");
  }
  if (arguments.complete && !arguments.strategy) {
    throw Error("--complete is about moves; give them with --strategy FILE");
  }
  const std::vector<std::optional<std::string>> inputs{
      arguments.game.path, arguments.strategy, arguments.values, arguments.game.prism.states,
      arguments.game.prism.labels};
  if (std::count(inputs.begin(), inputs.end(), "-") > 1) {
    throw Error("only one file can be '-', standard input");
  }
  for (const std::optional<std::string>& input : inputs) {
    if (input && arguments.output) cli::refuse_to_replace(*input, *arguments.output);
  }
}

Answer load_answer(const CertifyArguments& arguments, const Question& question) {
  AnswerContext context{arguments.game.path, arguments.game.prism};
  if (arguments.moves_as == "choices") context.moves_as = MovesAs::Choices;
  if (arguments.moves_as == "successors") context.moves_as = MovesAs::Successors;
  AnswerReader reader(question, context);
  if (arguments.values) reader.read_values(Printed::open(*arguments.values));
  if (arguments.strategy)
    reader.read_strategy(Printed::open(*arguments.strategy), arguments.complete);
  return std::move(reader).finish();
}

int certify(const CertifyArguments& arguments) {
  check_usage(arguments);
  const Tolerance tolerance{cli::parse_flag("--tolerance", arguments.tolerance),
                            arguments.relative};
  const Question question = cli::load_question(
      arguments.game,
      {arguments.strategy || arguments.output ? Extent::Whole : Extent::FirstLayer});
  const Answer answer = load_answer(arguments, question);
  cli::show_progress([] { return "solving the game"; });
  const Verdict verdict = arguments.output ? judge(question, answer, tolerance, question.solve())
                                           : judge_quickly(question, answer, tolerance);
  cli::clear_progress();
  if (arguments.output && verdict.solution) {
    write_file(*arguments.output, [&](std::ostream& out) {
      with_rewards::write_certificate(out, question.game, question.rewards, *verdict.solution);
    });
  }
  std::ostream& out = arguments.output == "-" ? std::cerr : std::cout;
  if (arguments.json) {
    out << to_json(question, verdict);
  } else {
    out << (verdict.is_right() ? "right\n" : "wrong\n") << describe(question, verdict);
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
