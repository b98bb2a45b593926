// Times the solver without the reading of its game, as other tools report their own times.
// `solve-time GAME PRECISION` prints the seconds, and the two bounds at the initial vertex. The
// time includes the exact test of the answer. A precision of 0 asks for the exact values.
#include <chrono>
#include <iostream>

#include "reference/program/program.hpp"
#include "ssg/fast/solve.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/number_text.hpp"

namespace {

int time_solver(int argc, char** argv) {
  if (argc != 3) throw ssg::Error("usage: solve-time GAME PRECISION");
  const ssg::RewardGameFile file = ssg::with_rewards::read_game(argv[1]);
  const ssg::Game& game = file.game;
  const ssg::Rational precision = ssg::parse_number(argv[2]);
  const auto start = std::chrono::steady_clock::now();
  const auto print = [&](const ssg::Amounts& lower, const ssg::Amounts& upper) {
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    const auto rounded = [](const ssg::Amount& bound, ssg::Rounding way) {
      return to_decimal(bound.number(), 25, way);
    };
    std::cout << time.count() << ' ' << rounded(lower[game.initial()], ssg::Rounding::Down) << ' '
              << rounded(upper[game.initial()], ssg::Rounding::Up) << '\n';
  };
  if (precision == 0) {
    const ssg::RewardSolution solution = ssg::with_rewards::solve(game, file.rewards);
    print(solution.values, solution.values);
  } else {
    const ssg::RewardCertificate bounds =
        ssg::with_rewards::solve_within(game, file.rewards, precision);
    print(bounds.lower, bounds.upper);
  }
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  return ssg::cli::run_program("solve-time", [&] { return time_solver(argc, argv); });
}
