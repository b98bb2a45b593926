// Rewards in other tools' files. The properties `models-rewards` and `models-reward-writers` try
// the files that are well formed.
#include <fmt/format.h>

#include <fstream>

#include "reward_values.hpp"
#include "ssg/formats/bytes/archive.hpp"
#include "ssg/formats/foreign/reward_numbers.hpp"

namespace {

/// State 0 stays with the chance 1/2, so it is left twice. In the files, `;` ends a line.
struct RewardFolder : Scratch {
  RewardFolder() {
    put("m.tra", "2 3;0 0 0.5;0 1 0.5;1 1 1");
    put("m.lab", R"(0="init" 1="goal";0: 0;1: 1)");
  }

  void put(const std::string& name, const std::string& text) const {
    write(name, with_newlines(text + ';'));
  }

  [[nodiscard]] RewardGameFile game_in(const std::string& name, const std::string& head = "R",
                                       bool as_written = false) const {
    return with_rewards::read_game(
        path(name), {.property = head + R"(=? [F "goal"])", .as_written = as_written});
  }

  [[nodiscard]] std::string ask(const std::string& name, const std::string& head = "R") const {
    return answer_of([&] { return game_in(name, head); });
  }

  void refuses(const std::string& name, const std::string& head, const std::string& cause) const {
    const std::string said = ask(name, head);
    INFO(said);
    CHECK(contains(said, cause));
    CHECK(ask(name, "P") == "1");
  }

  void put_drn(const std::string& names, const std::string& of_state,
               const std::string& of_action) const {
    put("m.drn",
        fmt::format("@type: DTMC;@placeholders;$0 : 1/4;@reward_models;{};@nr_states;2;@model;"
                    "state 0 {} init;action 0 {};0 : 0.5;1 : 0.5;state 1 goal;action 0;1 : 1",
                    names, of_state, of_action));
  }

  /// The rewards are bytes, for each state.
  void put_umb(const std::string& tool, const std::string& type, const std::string& place,
               const std::string& bytes) const {
    const auto words = [](std::initializer_list<char> numbers) {
      std::string all;
      for (const char n : numbers) all += n + std::string(7, '\0');
      return all;
    };
    const std::string index = fmt::format(
        R"({{"format-version":1, "file-data":{{"tool":"{}"}}, "transition-system":{{"time":"discrete",
        "#players":0, "#states":2, "#initial-states":1, "#choices":2, "#branches":2}},
        "annotations":{{"aps":{{"goal":{{}}}}, "rewards":{{
        "z":{{"alias":"Toll", "applies-to":["{}"], "type":{{"type":"{}", "size":8}}}}, "a":{{}}}}}}}})",
        tool, place, type);
    std::ofstream out(path("m.umb"), std::ios::binary);
    write_tar(out,
              {{"index.json", index},
               {"state-is-initial.bin", words({1})},
               {"branch-to-target.bin", words({1, 1})},
               {"annotations/aps/goal/states/values.bin", words({2})},
               {"annotations/rewards/z/states/values.bin", bytes}},
              false);
  }
};

}  // namespace

TEST_CASE("a reward changes only if it is plainly a rounded fraction") {
  CHECK(recovered_reward("0.3333333333333333") == Rational(1, 3));
  CHECK(recovered_reward("33.300000000000004") == Rational(333, 10));
  CHECK(recovered_reward("142857.14285714287") == Rational(1'000'000, 7));
  for (const char* text :
       {"0.3333333333", "100000000000001", "3.141592653589793", "271828182.8459045"}) {
    CHECK(recovered_reward(text) == parse_number(text));
  }
}

TEST_CASE_FIXTURE(RewardFolder, "PRISM's rewards are found by their names, with any header") {
  refuses("m.tra", "R", "no file of them lies beside it");
  put("m1.srew", "# Reward structure: \"old\";# State rewards;2 1;0 0.3333333333333333");
  put("m2.srew", "# Reward structure \"new\";# State rewards;2 1;0 1");
  put("m2.trew", "# Reward structure \"new\";# Transition rewards;2 1;0 1 7");
  put("m3.trew", "2 1;0 0 5");
  REQUIRE(run("gzip m2.trew").code == 0);
  CHECK(ask("m.tra") == "2/3");
  CHECK(ask("m.tra", R"(R{"old"})") == "2/3");
  CHECK(ask("m.tra", R"(R{"new"})") == "9");
  CHECK(ask("m.tra", "R{3}") == "5");
  CHECK(contains(notes_in(game_in("m.tra")), "changed 1 rounded reward"));
  CHECK(contains(notes_in(game_in("m.tra")), "no .trew file goes with it"));
  CHECK(game_in("m.tra", "R", true).rewards[0] == parse_number("0.3333333333333333"));
  put("m3.tra", "");
  refuses("m.tra", "R{3}", R"(the reward structures are "old", "new")");
  put("m1.trew", "# Reward structure \"other\";2 0");
  refuses("m.tra", "R", "is one left from another export?");
  put("m.srew", "2 0");
  refuses("m.tra", "R", "remove the one that is not its own");
}

TEST_CASE_FIXTURE(RewardFolder, "a faulty file of rewards is refused with its line") {
  for (
      const auto& [text, cause] : TextPairs{
          {"3 0", "m.srew:1: the header has 3 states, and the model has 2"},
          {"2 2;0 1", "m.srew:1: the header claims 2 rewards"},
          {"2 1;2 1", "m.srew:2: state 2 is not among the model's"},
          {"2 2;0 1;0 1", "m.srew:3: this is a second reward for state 0"},
          {"2 1;0 1 1", "m.srew:2: expected 'STATE REWARD'"},
          {"2 1;0 Infinity", "m.srew:2: in the reward structure without a name"},
          {"# Reward structure \"a\";2 1;0 -0.5",
           R"(m.srew:3: negative rewards are not supported, and the reward structure "a" has -1/2)"}}) {
    put("m.srew", text);
    refuses("m.tra", "R", cause);
  }
  put("m.srew", "2 0");
  for (const auto& [text, cause] : TextPairs{
           {"2 2 0", "m.trew:1: expected the header 'STATES REWARDS'"},
           {"2 1;1 0 1", "m.trew:2: the model has no transition from state 1 to state 0"},
           {"2 2;0 1 1;0 1 1", "m.trew:3: this is a second reward from state 0 to state 1"}}) {
    put("m.trew", text);
    refuses("m.tra", "R", cause);
  }
}

TEST_CASE_FIXTURE(RewardFolder, "the actions of PRISM's chain need a row each, or none") {
  put("m.tra", "2 3;0 1 0.25 a;0 1 0.75 b;1 1 1");
  put("m.trew", "2 2;0 1 4;0 1 8");
  CHECK(ask("m.tra") == "7");
  put("m.trew", "2 1;0 1 4");
  refuses("m.tra", "R", "does not tell which of them have the reward");
}

TEST_CASE_FIXTURE(RewardFolder, "Storm's files of rewards have their structure in their names") {
  put("m.tra", "dtmc;0 0 0.5;0 1 0.5;1 1 1");
  put("m.flips.trans.rew", "0 0 3");
  CHECK(ask("m.tra") == "3");
  put("m.state.rew", "0 2");
  put("m.tra.rew", "dtmc;0 1 1");
  CHECK(ask("m.tra", R"(R{"flips"})") == "3");
  CHECK(ask("m.tra", R"(R{""})") == "5");
  refuses("m.tra", "R", "write R{\"NAME\"}");
  put("m.trans.rew", "");
  refuses("m.tra", "R", "remove the one that is not its own");
}

TEST_CASE_FIXTURE(RewardFolder, "DRN's rewards go by their names") {
  put_drn("b  a ", "[1, 2, $0]", "[0, 0, 1]");
  CHECK(ask("m.drn", R"(R{"b"})") == "2");
  CHECK(ask("m.drn", R"(R{""})") == "4");
  CHECK(ask("m.drn", R"(R{"a"})") == "5/2");
  refuses("m.drn", "R", R"(write R{"NAME"}; the reward structures are "b", "", "a")");
  refuses("m.drn", "R{2}", "write R{\"NAME\"}");
  put_drn("", "[3]", "");
  CHECK(ask("m.drn") == "6");
  put_drn("", "", "");
  refuses("m.drn", "R", "the model has none");
  put_drn("a b", "[1, 2]", "[1]");
  refuses("m.drn", R"(R{"a"})", "m.drn:10: this list has 1 rewards, and the first had 2");
  put_drn("a b", "[1, 2, 3]", "");
  refuses("m.drn", R"(R{"a"})", "does not name the 3 rewards");
  put_drn("a b", "[1, -2]", "");
  CHECK(ask("m.drn", R"(R{"a"})") == "2");
  refuses("m.drn", R"(R{"b"})", "m.drn:9: negative rewards");
}

TEST_CASE_FIXTURE(RewardFolder, "UMB's rewards are in order only if PRISM wrote them") {
  put_umb("PRISM-games", "uint", "states", "\xFF\x01");
  CHECK(ask("m.umb") == "255");
  refuses("m.umb", "R{2}", "index.json is not that of a UMB file");
  put_umb("Storm", "int", "states", "\xFF\x01");
  refuses("m.umb", "R", R"(write R{"NAME"}; the reward structures are "Toll", "a")");
  refuses("m.umb", R"(R{"Toll"})", "\"Toll\" has -1, at state 0");
  put_umb("PRISM", "int", "states", "\x01");
  refuses("m.umb", "R", "has 1 bytes, and index.json calls for 2");
  put_umb("PRISM", "int", "choices", "");
  refuses("m.umb", "R", "choices/values.bin is missing");
  put_umb("PRISM", "int", "players", "");
  refuses("m.umb", "R", "applies to players");
  put_umb("PRISM", "bool", "states", "");
  refuses("m.umb", "R", "must have numbers");
}

TEST_CASE_FIXTURE(RewardFolder, "each writer keeps any reward exactly") {
  for (const char* text : {"1/3", "1/3000001", "0.33333333333333333", "12345678.33333", "1e-400",
                           "1e400", "123456789012345678901", "98765432109876543210/7"}) {
    const Rational reward = parse_number(text);
    const Game game = parse_game("ssg 1\nrandom a b:1\nsink b 0");
    for (const auto& [name, format] : {std::pair{"w.tra", Format::Prism},
                                       {"w.drn", Format::Drn},
                                       {"w.umb", Format::Umb},
                                       {"w.prism", Format::PrismLanguage}}) {
      const Export written =
          with_rewards::write_game(path(name), game, Rewards({reward, 0}), format);
      CHECK(with_rewards::read_game(path(name), {.property = written.property}).rewards[0] ==
            reward);
    }
  }
}

TEST_CASE_FIXTURE(RewardFolder, "no export leaves rewards beside it that are not its own") {
  const Game game = parse_game("ssg 1\nrandom a b:1\nsink b 0");
  const Rewards rewards({3, 0}, Endless::Infinite);
  const auto save = [&](const Rewards& paid, Format format = Format::Prism) {
    return error_of([&] { with_rewards::write_game(path("w.tra"), game, paid, format); });
  };
  CHECK(contains(save(rewards, Format::Rudich), "Rudich's format has no rewards"));
  put("w.trew", "2 2 0");
  CHECK(contains(save(rewards), "w.trew lies beside it"));
  CHECK(run("mv w.trew w.srew; ls -A | grep -E '^w|tmp'").out == "w.srew\n");
  CHECK(contains(save({}), "w.srew lies beside it"));
  CHECK(save(rewards) == "no error");
  CHECK(ask("w.tra", "<<1>> Rmax") == "3");
  CHECK(game_in("w.tra", "<<1>> Rmax").notes.empty());
  CHECK(save({}) == "no error");
  CHECK(run("ls w.*").out == "w.lab\nw.tra\n");
  REQUIRE(run("rm w.*; mkdir w.srew").code == 0);
  CHECK(contains(save(rewards), "cannot be written"));
  CHECK(run("ls -A | grep -E '^w|tmp'").out == "w.srew\n");
}
