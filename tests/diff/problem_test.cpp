// The models that ssg-diff gives to model checkers: their variety, their shrinking, their files,
// and how it tells which are hard for doubles.
#include <doctest/doctest.h>

#include <map>

#include "properties/diff/games/conditioning.hpp"
#include "properties/diff/games/game_mix.hpp"
#include "properties/diff/models/problem_file.hpp"
#include "properties/diff/models/problem_mix.hpp"
#include "properties/diff/models/problem_steps.hpp"
#include "ssg/ssg.hpp"
#include "tests/support/questions.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg;
using namespace ssg::diff;

namespace {

const GameClass any_models{.format = Format::PrismLanguage, .models = ModelClass{}};

const GameClass any_paths{.format = Format::PrismLanguage,
                          .models = ModelClass{},
                          .paths = {path_kinds.begin(), path_kinds.end()}};

Conditioning conditioning(const Game& game) {
  return conditioning_of(game, {}, with_rewards::solve(game, {}));
}

}  // namespace

TEST_CASE("the first few hundred problems hold each type, property and encoding") {
  std::map<std::string, int> seen;
  for (std::uint64_t number = 0; number < 400; ++number) {
    const Problem problem = mixed_problem(any_models, 1, number);
    CHECK(problem == reachable_part(problem));
    const auto note = [&](const std::string& feature, bool holds) {
      seen[feature] += holds ? 1 : 0;
    };
    for (const char* text :
         {"smg", "mdp", "dtmc", "global", "x :", "bool", "0.5:", "1/2:", "player p4"}) {
      note(text, test::contains(text_of(problem), text));
    }
    for (const char* text : {"Pmin", "Pmax", "P=", " U ", "G ", "F ", "<<2>>", "<<1,3>>"}) {
      note(text, test::contains(property_of(problem), text));
    }
    note("a strategy", problem.asks_strategy);
    note("the initial state later", problem.initial > 0);
    note("twenty states", problem.states.size() >= 20);
    note("a choice among distributions", std::ranges::any_of(problem.states, [](const auto& state) {
           return std::ranges::count_if(state.choices,
                                        [](const auto& c) { return c.next.size() > 1; }) > 1;
         }));
    note("a limit of doubles",
         conditioning(question_of(problem).game) == Conditioning::BeyondDoubles);
  }
  for (const auto& feature : seen) CHECK_MESSAGE(feature.second >= 2, feature.first);
}

TEST_CASE("each problem keeps to the flags") {
  GameClass games = any_models;
  games.stopping = true;
  games.q = 3;
  games.size = 6;
  games.models = ModelClass{
      .types = {ModelType::Mdp}, .any_property = false, .any_encoding = false, .strategies = false};
  for (std::uint64_t number = 0; number < 150; number += test::thinning) {
    const Problem problem = mixed_problem(games, 1, number);
    const Game game = question_of(problem).game;
    CHECK((problem.states.size() <= 6 && is_stopping(game) && q_of(game) <= 3));
    CHECK(property_of(problem) == R"(Pmax=? [ F "goal" ])");
    CHECK((problem.encoding == PrismEncoding{} && !problem.asks_strategy));
  }
  games = {.binary = true, .q = 1, .size = 3, .models = ModelClass{}};
  CHECK(games.contains(trial_problem(games)));
}

TEST_CASE("folding a game into a model keeps its value") {
  for (std::uint64_t number = 0; number < 50; ++number) {
    const Game game = mixed_game({}, 1, number);
    for (const ModelType type : {ModelType::Game, ModelType::Mdp}) {
      const Game folded = question_of(problem_of({game}, {.models = ModelClass{{type}}})).game;
      CHECK(solve(folded).values[folded.initial()] == solve(game).values[game.initial()]);
    }
  }
}

TEST_CASE("each step of shrinking gives a model of the same type, and the steps come to an end") {
  for (std::uint64_t number = 40; number < 80; number += test::thinning) {
    Dice dice(number);
    Problem problem = mixed_problem(number % 2 == 0 ? any_models : any_paths, 2, number);
    const ModelType type = problem.type;
    for (int steps_taken = 0;; ++steps_taken) {
      REQUIRE(steps_taken < 5000);
      const auto steps = shrink_steps(problem);
      if (steps.empty()) break;
      const Problem next = steps[dice.below(steps.size())]();
      REQUIRE_NOTHROW(check_model(model_of(next)));
      REQUIRE(
          (next.type == type && next.states.size() <= problem.states.size() && next != problem));
      problem = next;
    }
  }
}

TEST_CASE("a problem is read back as it was written, and a broken file is refused") {
  const test::Scratch scratch;
  const std::string path = scratch.path("problem.json");
  for (std::uint64_t number = 30; number < 90; ++number) {
    const Problem problem = mixed_problem(any_paths, 3, number);
    write_problem(path, problem);
    CHECK(std::get<Problem>(read_problem(path)) == problem);
  }
  write_problem(path, trial_problem(any_models));
  const std::string good = scratch.read("problem.json");
  for (const auto& [from, to] : std::vector<std::pair<std::string, std::string>>{
           {"1/2", "1/3"},
           {"\"3\"", "\"9\""},
           {"smg", "ctmc"},
           {"\"F\"", "\"I\""},
           {"\"owner\": 1", R"("owner": 1, "reward": "-1")"},
           {"\"owner\": 1", "\"owner\": 7"},
           {"\"initial\": 2", "\"initial\": 5"},
           {"{", "["}}) {
    scratch.write("problem.json", std::string(good).replace(good.find(from), from.size(), to));
    CHECK_THROWS_AS(read_problem(path), FileError);
  }
}

TEST_CASE("the seeds and the findings of the latest release keep their meaning") {
  const test::Scratch scratch;
  const auto sum_of = [&](const std::string& words, const std::string& flags) {
    return scratch
        .run(
            "rm -f log; ssg-diff --solver 'cat {game} >> log; echo " + words +
            " >>log; echo no' --games 70 --findings 1000 --alike 1 --shrink-time 0 --timeout 300 " +
            flags + " >/dev/null; cksum <log")
        .out;
  };
  if (test::thinning == 1) {
    CHECK(sum_of("", "") == "2626022925 14046\n");
    CHECK(sum_of("{property}", "--format prism-language --well-conditioned") ==
          "2021310759 39813\n");
  }
  scratch.write("problem.json", R"({"coalition": [true], "decimals": false, "initial": 0,
    "minimise": true, "modules": false, "path": "G", "starts_anywhere": false, "states": [
      {"choices": [{"0": "1/3", "1": "2/3"}], "owner": 0, "role": "plain"},
      {"choices": [{"1": "1"}], "owner": 0, "role": "target"}],
    "strategy": true, "type": "mdp", "variables": "one"})");
  const auto problem = std::get<Problem>(read_problem(scratch.path("problem.json")));
  CHECK(property_of(problem) == R"(Pmin=? [ G !"bad" ])");
  CHECK(test::contains(text_of(problem), "[a0] s=0 -> 1/3:(s'=0) + 2/3:(s'=1);"));
}

TEST_CASE("a game is well-conditioned if its plays are short and its numbers plain") {
  CHECK(conditioning(parse_game(test::waiting_game(50))) == Conditioning::Good);
  CHECK(conditioning(parse_game(test::waiting_game(200))) == Conditioning::Slow);
  CHECK(conditioning(parse_game(test::waiting_game(10'000'000))) == Conditioning::BeyondDoubles);
  // Fair coins, but about 2^n steps.
  CHECK(conditioning(stalling_game(3)) == Conditioning::Good);
  CHECK(conditioning(stalling_game(12)) == Conditioning::Slow);
  CHECK(conditioning(stalling_game(30)) == Conditioning::BeyondDoubles);
  // A play that never ends is no obstacle, but a slow way that only looks good is.
  const std::string rest = "\nrandom c win:1/2 lose:1/2\nsink win 1\nsink lose 0";
  CHECK(conditioning(parse_game("ssg 1\nmax x x c" + rest)) == Conditioning::Good);
  CHECK(conditioning(parse_game("ssg 1\nmax x r c\nrandom r x:999/1000 lose:1/1000" + rest)) ==
        Conditioning::Slow);
}
