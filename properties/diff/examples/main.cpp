// faulty-solver NAME GAME: runs one of the example solvers. It is built with the tests.
#include <iostream>
#include <map>

#include "properties/diff/examples/solvers.hpp"
#include "reference/program/program.hpp"
#include "ssg/formats/detect.hpp"

int main(int argc, char** argv) {
  using namespace ssg;
  return cli::run_program("faulty-solver", [&] {
    const std::map<std::string, void (*)(const Game&, std::ostream&)> solvers{
        {"small-changes", faulty::small_changes},
        {"from-above", faulty::from_above},
        {"greedy", faulty::greedy},
        {"assumes-stopping", faulty::assumes_stopping},
        {"epsilon-ties", faulty::epsilon_ties}};
    if (argc != 3 || !solvers.contains(argv[1])) {
      std::string names;
      for (const auto& entry : solvers) names += (names.empty() ? "" : "|") + entry.first;
      throw Error("usage: faulty-solver " + names + " GAME");
    }
    Input input = Input::open(argv[2]);
    const bool is_prism = detect(input) == Content::PrismTransitions;
    solvers.at(argv[1])(read_game(input, {.target = is_prism ? "goal" : ""}).game, std::cout);
    return cli::exit_holds;
  });
}
