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

struct Misreading {
  std::string text;
  std::string read_as;
  std::string shown;
};

void check_each_shows(const std::string& game, const std::string& certificate,
                      const std::vector<Misreading>& slips) {
  const agreement::Texts right{game, certificate};
  REQUIRE_FALSE(agreement::difference(right, right));
  for (const Misreading& slip : slips) {
    const auto misread = [&](std::string text) {
      const std::size_t at = text.find(slip.text);
      return at == std::string::npos ? text : text.replace(at, slip.text.size(), slip.read_as);
    };
    const std::string other_game = misread(game);
    const std::string other_certificate = misread(certificate);
    const agreement::Texts wrong{other_game, other_certificate};
    const std::string by_library = agreement::difference(wrong, right).value_or("none");
    const std::string by_checker = agreement::difference(right, wrong).value_or("none");
    CHECK_MESSAGE(by_library.starts_with("the library has '" + slip.shown), by_library);
    CHECK_MESSAGE(by_checker.find("the checker has '" + slip.shown) != std::string::npos,
                  by_checker);
  }
}

TEST_CASE("each way for one reader to misread is a difference") {
  check_each_shows(
      "ssg 1\ninit x\nmax x r s\nmin n x s\nrandom r s:1/4 t:3/4\nsink s 1/2\nsink t 1\n",
      "ssg-certificate 1\nvalue x 7/8\nvalue n 1/2\nvalue r 7/8\nvalue s 1/2\nvalue t 1\n"
      "move x r\nmove n s\n",
      {{"sink t 1", "sink t 1\nsink u 1", "vertices: 6"},
       {"init x", "init n", "init: n"},
       {"min n", "max n", "n: max 0 x s"},
       {"max x r s", "max x r t", "x: max 0 r t"},
       {"s:1/4 t:3/4", "s:3/4 t:1/4", "r: random 0 s:3/4 t:1/4"},
       {"sink s 1/2", "sink s 1/3", "s: sink 1/3"},
       {"sink s 1/2", "sink s 3/2", "<text>:6:"},
       {"value n 1/2", "bounds n 0 1/2", "n: 0 1/2 s"},
       {"value n 1/2", "bounds n 1/2 1", "n: 1/2 1 s"},
       {"move x r", "move x s", "x: 7/8 7/8 s"},
       {"move n s", "move n x", "n: 1/2 1/2 x"},
       {"value t 1", "value t one", "<text>:6:"}});
}

TEST_CASE("so is each way to misread version 2") {
  check_each_shows("ssg 2\nendless inf\nmax x y\nmax y y\nsink s 7\nreward x 2\n",
                   "ssg-certificate 2\nvalue x inf\nvalue y inf\nvalue s 7\nmove x y\nmove y y\n"
                   "rank x 1\nrank y 0\n",
                   {{"endless inf", "endless 0", "endless: 0"},
                    {"reward x 2", "reward x 3", "x: max 3 y"},
                    {"sink s 7", "sink s 1", "s: sink 1"},
                    {"value x inf", "bounds x 5 inf", "x: 5 inf"},
                    {"rank x 1", "", "x: inf inf y >"},
                    {"rank x 1", "rank x 0", "x: inf inf y ranked ="}});
}

}  // namespace
}  // namespace ssg::oracle
