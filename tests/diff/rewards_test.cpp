// Rewards and step bounds in ssg-diff: what is generated, how it is written, and which failures on
// it are a solver's fault.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "properties/diff/games/conditioning.hpp"
#include "properties/diff/models/problem_mix.hpp"
#include "properties/diff/tools/assess.hpp"
#include "ssg/formats/reward_files.hpp"
#include "tests/support/questions.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg;
using namespace ssg::diff;
using namespace ssg::test;

namespace {

const GameClass new_paths{
    .format = Format::PrismLanguage, .models = ModelClass{}, .paths = {"R", "Fc", "C", "bounded"}};

Question paying(const std::string& lines) {
  RewardGame read = with_rewards::parse_game("ssg 2\nendless inf\n" + lines + "\nsink end 0");
  return RewardGameFile{{std::move(read.game)}, std::move(read.rewards)};
}

/// MIN may wait at this price, or leave for 1.
Question waiting_at(const std::string& price) {
  return paying("min x wait go\nrandom wait x:1\nrandom go end:1\nreward go 1\nreward wait " +
                price);
}

Conditioning conditioning_at(const Question& question) {
  return conditioning_of(question.game, question.rewards, question.solve());
}

Attempt attempt_with(const Question& question, const char* value, Reply reply) {
  reply.answer = claiming(question, parse_claim(value));
  return assess({}, Seconds(1), std::move(reply), question, {});
}

Outcome run_paths(const Scratch& scratch, const std::string& solver, const std::string& flags) {
  scratch.write("solver", solver);
  return scratch.run(R"sh(ssg-diff --solver "$(cat solver)" --timeout 300 --out found )sh" + flags);
}

}  // namespace

TEST_CASE("the first few hundred problems hold each path, bound and kind of reward") {
  if (thinning > 1) return;
  std::map<std::string, int> seen;
  for (std::uint64_t number = 0; number < 400; ++number) {
    const Problem problem = mixed_problem(new_paths, 1, number);
    const Question question = question_of(problem);
    const Amounts values = question.solve().values;
    const auto note = [&](const std::string& feature, bool holds) {
      seen[feature] += holds ? 1 : 0;
    };
    for (const char* text : {"Rmin=? [ F ", "Rmax=? [ F ", " Fc ", "[ C ]",
                             "C<=", "I=", "F<=", "U<=", "G<=", "F>=", "U["}) {
      note(text, contains(property_of(problem), text));
    }
    note("a strict bound", problem.bound && problem.bound->is_strict);
    note("a reward on an action", problem.has_action_rewards());
    if (!problem.is_about_rewards() || problem.bound) continue;
    note("a free loop", has_free_loop(question.game, question.rewards, values));
    note("an infinite value", std::ranges::any_of(values, &Amount::is_infinite));
    note("a large value", unit_of(values) > 1'000'000);
    note("a tiny reward", std::ranges::any_of(problem.states, [](const auto& state) {
           return state.reward > 0 && state.reward < Rational(1, 100'000);
         }));
  }
  for (const auto& feature : seen) CHECK_MESSAGE(feature.second >= 2, feature.first);
}

TEST_CASE("in each format, a model with rewards is read back as the question that we ask") {
  const Scratch scratch;
  for (const Format format : {Format::PrismLanguage, Format::Drn, Format::Umb, Format::Prism}) {
    GameClass games = new_paths;
    games.format = format;
    games.models = {.types = {ModelType::Mdp, ModelType::Chain},
                    .any_encoding = format == Format::PrismLanguage};
    for (std::uint64_t number = 0; number < 80; number += thinning) {
      const Problem problem = mixed_problem(games, 1, number);
      const Question asked = hand_over(problem, format, scratch.path("m"));
      const Question read =
          with_rewards::read_game(scratch.path(fmt::format("m{}", format_extension(format))),
                                  {.property = property_of(problem)});
      CHECK_MESSAGE(
          read.solve().values[read.game.initial()] == asked.solve().values[problem.initial],
          listing_of(problem));
    }
  }
}

TEST_CASE("with rewards, a game is well-conditioned if they are plain, and no wait is cheap") {
  // With the fuse, to wait for ever costs about 100 steps, of which every other one has the price.
  CHECK(conditioning_at(waiting_at("1/50")) == Conditioning::Good);
  CHECK(conditioning_at(waiting_at("1/200")) == Conditioning::Slow);
  CHECK(conditioning_at(waiting_at("1e-8")) == Conditioning::BeyondDoubles);
  // A wait that is free takes a search of the graph, and no iteration.
  CHECK(conditioning_at(waiting_at("0")) == Conditioning::Good);
  CHECK(conditioning_at(waiting_at("1e9")) == Conditioning::Good);
  CHECK(conditioning_at(waiting_at("1e10")) == Conditioning::BeyondDoubles);
  CHECK(conditioning_at(paying("random x end:1\nreward x 1e-10")) == Conditioning::BeyondDoubles);
  // A way to infinity is no bargain for MIN, however late it comes.
  CHECK(conditioning_at(paying("min x pit go\nrandom pit pit:1\nrandom go end:1\nreward go 5")) ==
        Conditioning::Good);
}

TEST_CASE("an error is measured against the largest value") {
  const Reply none{Answer::none(waiting_at("1").game)};
  const Question large = paying("random x end:1\nreward x 1e9");
  CHECK_FALSE(attempt_with(large, "1000900000", none).failure);
  CHECK(attempt_with(large, "1001100000", none).failure.value().sort == Sort::Logic);
  CHECK(attempt_with(large, "inf", none).failure.value().symptom == "infinite");
  Reply sound = none;
  sound.promise.level = Promise::Level::Sound;
  CHECK_FALSE(attempt_with(large, "1000001000", sound).failure);
  CHECK(attempt_with(large, "1000001100", sound).failure.value().sort == Sort::Guarantee);

  const Question beside = paying("random x end:1\nreward x 1\nrandom y end:1\nreward y 1e6");
  CHECK(attempt_with(beside, "2", none).failure.value().sort == Sort::Iteration);
  CHECK(attempt_with(beside, "2000", none).failure.value().sort == Sort::Logic);
  CHECK(attempt_with(paying("random x x:1"), "7", none).failure.value().symptom == "not infinite");
}

TEST_CASE("a tool that warns of free loops is excused where there is one, and only there") {
  Reply warning{Answer::none(waiting_at("1").game)};
  CHECK(attempt_with(waiting_at("0"), "0", warning).failure);
  warning.warns_of_free_loops = true;
  CHECK(attempt_with(waiting_at("0"), "0", warning).declined);
  CHECK(attempt_with(waiting_at("1"), "0", warning).failure);
}

TEST_CASE("a right solver passes on each new path, as a game and as a model") {
  const Scratch scratch;
  const std::string flags =
      fmt::format("--paths R,Fc,C,bounded --jobs 2 --games {} ", thinning > 1 ? 3 : 30);
  for (const auto& [solver, format] : std::vector<std::pair<std::string, std::string>>{
           {"ssg solve {game} -o -", "--complete"},
           {"ssg solve {game} --precision 1e-9 -o -", "--binary"},
           {"ssg solve {game} --property {property} -o -", "--format umb"},
           {"ssg solve {game} --property {property} --json", "--format drn"}}) {
    const Outcome outcome = run_paths(scratch, solver, flags + format);
    CHECK_MESSAGE(outcome.code == 0, outcome);
  }
}

TEST_CASE("a solver that misses a free loop or a step is caught, shrunk and replayed") {
  if (thinning > 1) return;
  const std::string values = " -o - | sed -n 's/^value //p' | grep -v '^[0-9]*[.@]\\|^late'";
  const auto edited = [&](const std::string& edit) {
    return fmt::format("ssg solve {{game}} --property \"$(echo {{property}} | sed '{}')\"{}", edit,
                       values);
  };
  for (const auto& [solver, flags, listed] : std::vector<std::array<std::string, 3>>{
           {"sed 's/endless inf/endless 0/' {game} | ssg solve -" + values, "--paths R", "ssg 2"},
           {edited("s/ F / Fc /"), "--paths R --format drn", "to 2 states"},
           {edited("s/F<=/F</"), "--paths bounded --format drn", "to 2 states"}}) {
    const Scratch scratch;
    const Outcome outcome = run_paths(scratch, solver, flags + " --shrink-time 300");
    INFO(outcome);
    REQUIRE((outcome.code == 1 && contains(outcome.out, "wrong value") &&
             contains(outcome.out, listed)));
    CHECK(scratch.run("found/*/replay.sh").code == 1);
    CHECK(scratch.run("cd found/* && ssg-check game.ssg true.cert").code == 0);
  }
}

TEST_CASE("a corpus's game with rewards is tried only if --paths has its kind") {
  const Scratch scratch;
  REQUIRE(scratch.run("mkdir games; cp docs/examples/{toll,gamble}.ssg games").code == 0);
  const std::string corpus = "--corpus games --games 0 ";
  CHECK(contains(run_paths(scratch, "ssg solve {game} -o -", corpus).out, "skipped: 1"));
  CHECK(contains(run_paths(scratch, "ssg solve {game} -o -", corpus + "--paths C").out,
                 "skipped: 1"));
  CHECK(contains(run_paths(scratch, "ssg solve {game} -o -", corpus + "--paths R").out,
                 "2 games, no"));
  // As a model, the game keeps its value of 2.
  const Outcome model = run_paths(scratch, "ssg solve {game} --property {property} -o - | tee seen",
                                  corpus + "--paths R --format umb");
  CHECK_MESSAGE((model.code == 0 && contains(scratch.read("seen"), "value 0 2\n")), model);
}

TEST_CASE("a solver may say that it does not support a game") {
  const Outcome outcome = run_paths(
      Scratch(),
      "grep -q 'endless inf' {game} && echo unsupported: infinity || ssg solve {game} -o -",
      "--paths R,C --games 6");
  CHECK_MESSAGE((outcome.code == 0 && contains(outcome.out, "declined by the tool: infinity")),
                outcome);
}
