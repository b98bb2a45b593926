// The forms in which solvers write values and moves, and the message for each slip.
#include <doctest/doctest.h>

#include "properties/diff/printout.hpp"
#include "ssg/ssg.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg;

namespace {

/// State 0 chooses among 1 and 2 by the action `go`, a coin by `toss`, and itself without an
/// action.
Question prism_sample() {
  Input transitions = Input::from_text(R"(3:2 6 7
    0:0 0 1 1 go
    0:0 1 2 1 go
    0:0 2 1 0.5 toss
    0:0 2 2 0.5 toss
    0:0 3 0 1
    1:1 0 1 1
    2:1 0 2 1)");
  return read_prism(transitions,
                    [] { return Input::from_text("0=\"init\" 1=\"goal\"\n0: 0\n2: 1"); },
                    {.target = "goal"});
}

Moves moves_in(const Question& question, const std::string& text, const char* states = nullptr) {
  Input input = Input::from_text(text, "m");
  return read_moves(input, question, [&]() -> std::optional<Input> {
    if (states == nullptr) return std::nullopt;
    return Input::from_text(states, "s");
  });
}

Claims claims_in(const Question& question, const std::string& text) {
  Input input = Input::from_text(text, "v");
  return read_claims(input, question);
}

diff::Printout printout_in(const Question& question, const std::string& text,
                           diff::Pairs pairs = diff::Pairs::Either) {
  Input input = Input::from_text(text, "out");
  return diff::read_printout(input, question, pairs);
}

void check_refusal(const std::function<void()>& read, const std::string& start,
                   const std::string& cause) {
  std::string message;
  try {
    read();
  } catch (const FileError& error) {
    message = error.what();
  }
  INFO(message, "; expected ", cause);
  CHECK(message.starts_with(start));
  CHECK(test::contains(message, cause));
}

}  // namespace

TEST_CASE("PRISM's strategies are read by index and by action, old and new") {
  const Question question = prism_sample();
  const Vertex toss = question.game.vertex("0.2");
  for (const char* text : {"0=2", "0:2", "0=toss", "0:toss", "0 0.2", "MOVE 0 0.2", "0=2\n2=0"}) {
    CHECK_MESSAGE(moves_in(question, text)[0] == toss, std::string(text));
  }
  for (const char* text : {"0=", "0:null"}) CHECK(moves_in(question, text)[0] == 0);
  for (const char* text : {"0=?", "0:*", "0:-", "0=-2"}) {
    CHECK(moves_in(question, text).options(0).empty());
  }
  CHECK(moves_in(question, "(1,true)=toss", "(x,b)\n0:(1,true)\n1:(2,false)\n2:(2,true)")[0] ==
        toss);

  const Moves shared = moves_in(question, "0=go");
  CHECK_FALSE(shared.has(0));
  CHECK(std::ranges::equal(shared.options(0), std::vector<Vertex>{1, 2}));
}

TEST_CASE("a slip in a file of moves is named") {
  const Question question = prism_sample();
  const auto check = [&](const char* text, const char* start, const char* cause,
                         const char* states = nullptr) {
    check_refusal([&] { moves_in(question, text, states); }, start, cause);
  };
  check("0=4", "m:1:", "has no choice 4");
  check("0=stay", "m:1:", "has no action 'stay'");
  check("1=0\n3=0", "m:2:", "not among the model's 3");
  check("0=go\n0=1", "m:2:", "has a move already");
  check("1 0", "m:1:", "has no arc");
  check("0,1=go", "m:1:", "has memory");
  check("(1,true),0=go", "m:1:", "has memory");
  check("0.5", "m:1:", "expected 'STATE=CHOICE'");
  check("ssg 1", "m:1:", "this is a game");
  check("(1,true)=go", "m:1:", "type=indices");
  check("(7)=go", "m:1:", "no state (7)", "(x)\n0:(0)\n1:(1)\n2:(2)");
  check("(0)=go", "s:2:", "the model has 3", "(x)\n0:(0)");
  check("(0)=go", "s:3:", "listed twice", "(x)\n0:(0)\n1:(0)");
}

TEST_CASE("a slip in a file of values is named") {
  const Question question = prism_sample();
  const auto check = [&](const char* text, const char* start, const char* cause) {
    check_refusal([&] { claims_in(question, text); }, start, cause);
  };
  CHECK(claims_in(question, "1\n0\n1").at(2).value().low == 1);
  check("1\n0", "v:2:", "after 2 of the game's 3 states");
  check("1\n0\n1\n0.5", "v:4:", "more numbers than the game's 3 states");
  check("1\n0,5\n1", "v:2:", "decimal comma");
  check("0 1\n0 1", "v:2:", "has a value already");
  check("0 1\n1", "v:2:", "name all or none");
  check("1\n0 1", "v:2:", "name all or none");
  check("9 1", "v:1:", "9");
  check("0=2", "v:1:", "PRISM strategy");
  check("0 1e-999999999", "v:1:", "past the limit");
  check("3:2 6 7", "v:1:", "transitions of a PRISM export");
  check("ssg-certificate 3", "v:1:", "version 3");
}

TEST_CASE("vertices may be named as keywords are") {
  const Question question(
      GameFile{parse_game("ssg 1\nmax ssg value move\nsink value 1\nsink move 0")});
  CHECK(moves_in(question, "ssg value")[0] == 1);
  const Claims claims = claims_in(question, "ssg 1\nvalue 1\nmove 0");
  CHECK(std::ranges::all_of(claims, [](const auto& claim) { return claim.has_value(); }));
}

TEST_CASE("values and moves are told apart in one printout") {
  const Question question = prism_sample();
  CHECK(printout_in(question, "0 2").pairs == diff::Pairs::Moves);
  CHECK(printout_in(question, "0 1.0\n1 0\n2 1").pairs == diff::Pairs::Values);
  for (const char* text : {"1\n0\n1\n0=1", "0 1.0\n0 2", "value 0 1\nmove 0 2"}) {
    const Answer answer = printout_in(question, text).answer;
    CHECK(answer.claims[0].value().low == 1);
    CHECK(answer.moves[0] == 2);
  }
  check_refusal([&] { printout_in(question, "0 1"); }, "out:1:", "--pairs");
  CHECK(printout_in(question, "0 1", diff::Pairs::Moves).answer.moves[0] == 1);
  CHECK(printout_in(question, "0 1", diff::Pairs::Values).answer.has_values());
  check_refusal([&] { printout_in(question, "0 2\nsolved in 3 steps"); }, "out:2:", "'#'");
}
