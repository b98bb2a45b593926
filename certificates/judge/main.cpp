// ssg-certify: is another solver's answer right? docs/judging.md is its manual.
#include "certificates/judge/certify.hpp"
#include "reference/program/arguments.hpp"

namespace ssg {
namespace {

void declare(CLI::App& app, CertifyArguments& arguments) {
  app.add_option(
         "--values", arguments.values,
         "A log of PRISM, Storm or mcsta, JSON, CSV, 'VERTEX VALUE' pairs, or one number a line")
      ->type_name("FILE");
  app.add_option("--strategy", arguments.strategy,
                 "PRISM's -exportstrat, Storm's scheduler, JSON, CSV, or 'VERTEX SUCCESSOR' pairs")
      ->type_name("FILE");
  app.add_option("--certificate", arguments.certificate,
                 "Check this as a proof, with no solving: ours, or Storm's JSON")
      ->type_name("FILE");
  app.add_option("--numbering", arguments.numbering,
                 "Whose numbers the answer's states have, if its form leaves that open")
      ->check(CLI::IsMember({"model", "prism", "storm"}));
  app.add_option("--moves-as", arguments.moves_as,
                 "What the second of two bare numbers is (default: successors)")
      ->check(CLI::IsMember({"choices", "successors"}));
  app.add_flag("--complete", arguments.complete,
               "A move that is left out where there is a real choice is wrong");
  app.add_option("--tolerance", arguments.tolerance,
                 "The error allowed in a decimal, as a share of any value above 1 (default: 1e-6)")
      ->type_name("EPS");
  app.add_option("--loss", arguments.loss,
                 "What the strategy may lose, from any state (default: 0); quick on large games")
      ->type_name("EPS");
  app.add_flag("--relative", arguments.relative,
               "The tolerance and the loss are shares of the true value");
  app.add_option("--time-limit", arguments.time_limit, "Give no verdict after this long")
      ->type_name("SECONDS");
  app.add_option("-o,--output", arguments.output,
                 "Write the true certificate, with their moves if those are optimal; or their "
                 "--certificate in our format")
      ->type_name("FILE");
  app.add_flag("--json", arguments.json, "Report as JSON");
  cli::add_game_arguments(app, arguments.game);
  app.add_option("PROPERTIES", arguments.properties,
                 "A file of properties, for its labels, constants and names")
      ->type_name("");
  app.footer(
      "Exit code 0: right. 1: wrong. 2: no verdict.\n\n"
      "Examples:\n"
      "  ssg-certify model.prism model.props --values prism.log\n"
      "  ssg-certify model.tra --property '<<1>> Pmax=? [F \"goal\"]' --values prism.log "
      "--strategy model.strat");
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
