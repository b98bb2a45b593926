// The oracle and the comparison of readers, on answers that can be worked out on paper.
#include "properties/oracle/oracle.hpp"

#include <doctest/doctest.h>

#include "properties/agreement/readers.hpp"
#include "ssg/formats/native.hpp"

namespace ssg::oracle {
namespace {

TEST_CASE("brute force sees that MIN can stall") {
  const Game game = parse_game(
      "ssg 1\nmax x n r\nmin n win x\nrandom r lose:1/3 win:1/3 x:1/3\nsink lose 0\nsink win 1");
  const MaxStrategy to_n(game);
  const MinStrategy to_win(game);
  const Rational half(1, 2);
  CHECK(oracle::values(game, to_n, to_win) == Values{1, 1, {2, 3}, 0, 1});
  CHECK(oracle::values(game, to_n) == Values{0, 0, {1, 3}, 0, 1});
  CHECK(optimal_values(game) == Values{half, half, half, 0, 1});
  CHECK(endless_set(game, to_n).members() == std::vector<Vertex>{0, 1});
  const Rational third(1, 3);
  CHECK(optimal_values(fixing(game, {{0, 2}}, to_n)) == Values{third, third, {4, 9}, 0, 1});
  CHECK(Parameters(game).q_to_the_r() == 3);
}

TEST_CASE("two refusals are no difference, and nor is gzip") {
  const std::string game = "ssg 1\nsink s 1/2";
  CHECK_FALSE(agreement::difference(game, "ssg-certificate 1\nvalue s 0.5"));
  CHECK_FALSE(agreement::difference(game, "ssg-certificate 1\nvalue t 0.5"));
  CHECK_FALSE(agreement::difference("", ""));
  CHECK_FALSE(agreement::difference("\x1f\x8b", game));
}

}  // namespace
}  // namespace ssg::oracle
