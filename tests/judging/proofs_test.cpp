// `ssg-certify --certificate`: ours against the conformance cases, and Storm's real ones.
#include <fmt/format.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "certificates/judge/judge.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/number_text.hpp"
#include "tests/judging/judged.hpp"

using namespace ssg::test;

namespace {

std::string on_detour(const std::string& property, const char* p = "3/4") {
  return fmt::format("printed/detour.prism --const p={} --property '{}' ", p, property);
}

const std::string best_chance = on_detour(R"(Pmax=? [F "goal"])");
const std::string least_cost = on_detour(R"(Rmin=? [F "over"])");
const std::string greatest_cost = on_detour(R"(Rmax=? [F "goal"])");

/// One of Storm's certificates, with other JSON at some of its places.
std::string altered(const char* name,
                    const std::vector<std::pair<const char*, const char*>>& changes) {
  auto json = nlohmann::json::parse(
      read_file(fmt::format(SSG_SOURCE_DIR "/tests/judging/printed/detour-{}.json", name)));
  for (const auto& [place, value] : changes) {
    json[nlohmann::json::json_pointer(place)] = nlohmann::json::parse(value);
  }
  return json.dump();
}

}  // namespace

TEST_CASE("a certificate of ours is a proof exactly when the specification says so") {
  const std::string folder = SSG_SOURCE_DIR "/certificates/conformance/";
  std::ifstream table(folder + "cases.tsv");
  std::set<ssg::Breach::Condition> conditions;
  for (std::string line; std::getline(table, line);) {
    const std::vector<std::string> row = cells_of(line);
    if (row[3] != "-" || (row[4] != "0" && row[4] != "1")) continue;
    const ssg::Question question = ssg::with_rewards::read_game(folder + row[1]);
    const ssg::ProofVerdict verdict =
        judge_proof(ssg::Printed::open(folder + row[2]), question, {}, ssg::Tolerance{0}).verdict;
    CHECK_MESSAGE(verdict.is_right() == (row[4] == "0"), row[0]);
    if (verdict.breach) conditions.insert(verdict.breach->condition);
  }
  CHECK(conditions.size() == 5);
}

TEST_CASE("the gravest breach is shown, and rounding is told from a fault") {
  const Judged judged;
  const std::string arguments = "docs/examples/gamble.ssg --certificate a ";
  const auto certificate = [](const char* home, const char* coin, const char* move = "gate") {
    return fmt::format(
        "ssg-certificate 1\nbounds home {0}\nbounds gate {1}\nbounds coin {1}\nvalue safe 3/4\n"
        "value win 1\nvalue lose 0\nmove home {2}\nmove gate coin",
        home, coin, move);
  };
  const char* rounded = "0.6666666666666666 0.6666666666666666";
  judged.check(0, arguments, "between 0.6 and 0.7", certificate("0.6 0.7", "0.6 0.7"));
  judged.check(1, arguments + "--tolerance 0.01", "more than the tolerance",
               certificate("0.6 0.7", "0.6 0.7"));
  judged.check(1, arguments, "at coin, the upper bound", certificate(rounded, rounded));
  judged.check(1, arguments, "misses by 6.67e-17\n  cause: only rounding",
               certificate(rounded, rounded));
  judged.check(1, arguments + "--json", R"("only_rounding": false)",
               certificate("0.6 0.6", rounded));
  judged.check(1, arguments,
               "at home, the lower bound is 0.6666666666666666, but the play can circle",
               certificate(rounded, rounded, "home"));
  // A miss by rounding at the first vertex must not hide a fault at a later one.
  judged.check(1, arguments, "at coin, the upper bound is 13/20",
               certificate("0.6000000000000001 0.7", "0.6 0.65"));
  // Each step holds, but version 1 allows no bound above 1.
  judged.check(1, arguments, "no proof", certificate("0.6 1.5", "0.6 1.5"));
  CHECK(judged.run("ssg-check docs/examples/gamble.ssg a --tolerance 1").code == 1);
  judged.check(2, arguments, "a:1:", "home 0.5");
  judged.check(2, arguments + "--values a", "judged alone");
}

TEST_CASE("Storm's certificates are proofs, and the checkers accept them whole") {
  const Judged judged;
  const std::string checker = has_proved_checker() ? "ssg-check-verified" : "ssg-check";
  for (const auto& [question, name, value] : std::vector<std::array<std::string, 3>>{
           {best_chance, "pmax", "23/32"},
           {least_cost, "rmin", "19/4"},
           {greatest_cost, "rmax", "inf"},
           {on_detour(R"(Pmax=? [F "goal"])", "0.7"), "doubles", "7/10"},
           {"printed/detour.drn --target goal ", "pmax", "23/32"}}) {
    const Outcome outcome =
        judged.run(fmt::format("ssg-certify {0} --certificate printed/detour-{1}.json -o c && ssg "
                               "convert {0} -o g && {2} g c",
                               question, name, checker));
    INFO(name, outcome);
    CHECK(outcome.code == 0);
    CHECK(contains(outcome.out, "accepted: the value of 0 is " + value));
  }
  // Without an upper bound, it still proves the lower one.
  judged.check(
      0, best_chance + "--certificate a", "between 0.71875 and 1",
      R"({"direction": "max", "kind": "reachability-probability", "target": {"states": [1]},
                   "lower": {"ranks": [1, 0, 2, 1, 1, "inf"], "values": ["23/32", 1, 0.625, 0.75, 0.5, 0]}})");
}

TEST_CASE("a forged certificate of Storm's is no proof") {
  const Judged judged;
  const auto check = [&](const std::string& question, const std::string& text, const char* said) {
    judged.check(1, question + "--certificate a", said, text);
  };
  // The loop at s=1 holds up 3/4, which is a fixed point.
  const std::vector<std::pair<const char*, const char*>> held_up{
      {"/lower/values/2", "0.75"}, {"/upper/values/2", "0.75"}, {"/upper/values/0", "1"}};
  check(best_chance, altered("pmax", held_up),
        "(s=1), the lower bound is 3/4, and one step gives only 5/8");
  CHECK(judged
            .run(fmt::format("ssg-certify {0} --certificate a -o c; ssg convert {0} | "
                             "ssg-check - c --tolerance 1",
                             best_chance))
            .code == 1);
  check(best_chance, altered("pmax", {{"/upper/values/3", "0.7"}, {"/lower/values/3", "0"}}),
        "no proof");
  check(best_chance, altered("pmax", {{"/lower/ranks/2", "1"}}), "(s=1), the rank");
  check(best_chance, altered("pmax", {{"/lower/ranks/0", R"("inf")"}}), "true all the same");
  check(least_cost,
        altered("rmin",
                {{"/upper/values/2", "0"}, {"/lower/values/2", "0"}, {"/lower/values/0", "0"}}),
        "(s=1), the upper bound is 0");
  check(least_cost,
        altered("rmin", {{"/lower/values/3", R"("inf")"}, {"/upper/values/3", R"("inf")"}}),
        "no proof");
  check(greatest_cost, altered("rmax", {{"/lower/ranks/0", "0"}, {"/lower/ranks/2", "1"}}),
        "the rank");
  check(greatest_cost, altered("rmax", {{"/lower/ranks/1", "0"}}), "no proof");
}

TEST_CASE("a certificate for another target, reward or direction gets no verdict") {
  const Judged judged;
  const auto check = [&](const std::string& question, const std::string& text, const char* said) {
    judged.check(2, question + "--certificate a", said, text);
  };
  check(best_chance, altered("pmax", {{"/target/states", "[1, 3]"}}), "another target");
  check(best_chance, altered("pmax", {{"/target/states", "[6]"}}), "a:1: ");
  check(best_chance, altered("pmax", {{"/constraint", R"({"states": [0, 1, 2]})"}}),
        "may pass through");
  check(best_chance, altered("pmax", {{"/direction", R"("min")"}}), "is for min");
  check(best_chance, altered("pmax", {{"/upper/values", "[1, 1]"}}), "do the two files match?");
  check(best_chance, altered("pmax", {{"/lower/ranks", "7"}}), "a list under \"ranks\"");
  check(best_chance, altered("rmax", {}), "the reward until a target");
  check(on_detour(R"(Pmax=? [F<=9 "goal"])"), altered("pmax", {}), "unbounded reachability");
  check(on_detour(R"(Rmin=? [Fc "over"])"), altered("rmin", {}), "the reward until a target");
  check(least_cost, altered("rmin", {{"/choice-rewards/3", R"("3")"}}), "other rewards");
  check("docs/examples/gamble.ssg ", altered("pmax", {}), "needs the game as a model");
}
