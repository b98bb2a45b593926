// Times the solver without the reading of its game, as other tools report their own times.
// `solve-time GAME PRECISION` prints the seconds, and the two bounds at the initial vertex. The
// time includes the exact test of the answer. A precision of 0 asks for the exact values.
#include <chrono>
#include <iostream>

#include "reference/program/program.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/game_file.hpp"
#include "ssg/game/number_text.hpp"

namespace {

int time_solver(int argc, char** argv) {
  if (argc != 3) throw ssg::Error("usage: solve-time GAME PRECISION");
  const ssg::Game game = ssg::read_game(argv[1]).game;
  const ssg::Rational precision = ssg::parse_number(argv[2]);
  const auto start = std::chrono::steady_clock::now();
  const auto print = [&](const ssg::Values& lower, const ssg::Values& upper) {
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    std::cout << time.count() << ' ' << to_decimal(lower[game.initial()], 25, ssg::Rounding::Down)
              << ' ' << to_decimal(upper[game.initial()], 25, ssg::Rounding::Up) << '\n';
  };
  if (precision == 0) {
    const ssg::Solution solution = ssg::solve(game);
    print(solution.values, solution.values);
  } else {
    const ssg::Certificate bounds = ssg::solve_within(game, precision);
    print(bounds.lower, bounds.upper);
  }
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  return ssg::cli::run_program("solve-time", [&] { return time_solver(argc, argv); });
}
