// ssg-certify from a shell: exit codes, files and JSON, and PRISM-games' answers in the corpus.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "tests/support/scratch.hpp"

using namespace ssg::test;

namespace {

const std::string certify_gamble = "ssg-certify docs/examples/gamble.ssg ";

std::vector<std::string> split_at(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream in(text);
  for (std::string part; std::getline(in, part, separator);) parts.push_back(part);
  return parts;
}

}  // namespace

TEST_CASE("-o keeps right moves, and ssg-check confirms it") {
  const Scratch scratch;
  scratch.write("g", "ssg 1\nmax a b c\nmin d b c\nsink b 1/3\nsink c 1/3\n");
  for (const std::string to : {"b", "c"}) {
    scratch.write("m", fmt::format("a {0}\nmove d {0}", to));
    const Outcome outcome = scratch.run("ssg-certify g --strategy m -o c && ssg-check g c");
    CHECK_MESSAGE(outcome.code == 0, outcome);
    CHECK(contains(scratch.read("c"), "move a " + to));
    CHECK(contains(scratch.read("c"), "move d " + to));
  }
  CHECK(scratch.run("ssg-certify g --strategy c --values c").code == 0);
}

TEST_CASE("a wrong answer gives exit code 1, the true certificate, and all of the report as JSON") {
  const Scratch scratch;
  scratch.write("m", "home home\n");
  scratch.write("v", "home 0.75\ngate 2/3\ncoin 2/3\n");
  const Outcome outcome = scratch.run(certify_gamble + "--strategy m --values v -o c --json");
  REQUIRE_MESSAGE(outcome.code == 1, outcome);
  CHECK(scratch.run("ssg-check docs/examples/gamble.ssg c").code == 0);
  nlohmann::json json = nlohmann::json::parse(outcome.out);
  CHECK(json["verdict"] == "wrong");
  CHECK(json["values"]["wrong"] == 1);
  CHECK(json["values"]["left_out"] == 3);
  CHECK(json["values"]["worst_error"].get<double>() == doctest::Approx(1.0 / 12));
  CHECK(json["values"]["initial"]["true"] == "2/3");
  CHECK(json["values"]["cause"]["type"] == "not-least-fixed-point");
  CHECK(json["moves"]["min"]["filled_in"] == 1);
  CHECK(json["moves"]["max"]["mistakes"][0]["cause"] == "loops-for-ever");
  CHECK(json["moves"]["max"]["mistakes"][0]["better"]["successor"] == "gate");
  CHECK(json["moves"]["max"]["mistakes"][0]["loss"].get<double>() == doctest::Approx(2.0 / 3));
}

TEST_CASE("an answer may be gzipped, UTF-16, piped, or a certificate with bounds") {
  const Scratch scratch;
  scratch.write("v", "home 0.6666667\r\n");
  for (const std::string& command :
       {"gzip -k v && " + certify_gamble + "--values v.gz",
        "iconv -t UTF-16 v | " + certify_gamble + "--values -",
        certify_gamble + "--values v -o - | ssg-check docs/examples/gamble.ssg -",
        "printf 'ssg-certificate 1\\nbounds home 0.66 0.67' | " + certify_gamble +
            "--values - --tolerance 0.01"}) {
    const Outcome outcome = scratch.run(command);
    CHECK_MESSAGE(outcome.code == 0, command, outcome);
  }
  CHECK(scratch.run(certify_gamble + "--values v --tolerance 1e-9").code == 1);
}

TEST_CASE("without something to judge, or a place for the certificate, there is no verdict") {
  const Scratch scratch;
  scratch.write("empty", "# nothing\n");
  scratch.write("v", "value home 2/3\n");
  for (const char* flags : {"", "--values empty", "--strategy empty", "--values v --strategy v",
                            "--values missing", "--values - --strategy -", "--values v -o v",
                            "--values v -o /dev/full", "--values v --tolerance -1"}) {
    const Outcome outcome = scratch.run(certify_gamble + flags);
    INFO(std::string(flags), outcome);
    CHECK(outcome.code == 2);
    CHECK(outcome.out.empty());
    CHECK_FALSE(outcome.err.empty());
  }
}

TEST_CASE("a PRISM strategy is corrected in PRISM's terms") {
  const Scratch scratch;
  scratch.write("g.tra", "3 4 5\n0 0 1 1 quit\n0 1 1 0.5 try\n0 1 2 0.5 try\n1 0 1 1\n2 0 2 1\n");
  scratch.write("g.lab", "0=\"init\" 1=\"goal\"\n0: 0\n2: 1\n");
  scratch.write("g.sta", "(s)\n0:(5)\n1:(6)\n2:(7)\n");
  scratch.write("m", "(5)=quit\n");
  const Outcome outcome = scratch.run("ssg-certify g.tra --target goal --strategy m -o c");
  CHECK(outcome.code == 1);
  CHECK_MESSAGE(contains(outcome.out, "change 0 -> 1 (choice 0, quit) to 0 -> 0.1 (choice 1, try)"),
                outcome);
  CHECK(scratch.run("ssg convert g.tra --target goal -o g.ssg && ssg-check g.ssg c").code == 0);
}

TEST_CASE("the verdicts on PRISM-games' answers agree with the corpus") {
  if (!has_corpus()) return;
  const Scratch scratch;
  std::size_t judged = 0;
  for (const std::string& line : split_at(read_file(corpus() / "expected.tsv"), '\n')) {
    const std::vector<std::string> row = split_at(line, '\t');
    const std::string stem = corpus() / row[0].substr(0, row[0].find('.'));
    if (!std::filesystem::exists(stem + ".vec.gz")) continue;
#ifdef SSG_SANITIZED
    if (std::stoul(row[2]) > 9000) continue;
#endif
    const bool has_strategy = std::filesystem::exists(stem + ".strat.gz");
    const Outcome outcome =
        scratch.run("s='" + stem + R"('; ssg-certify "$s.tra.gz" --json --values "$s.vec.gz" )" +
                    row[1] + (has_strategy ? R"( --strategy "$s.strat.gz")" : ""));
    INFO(row[0], outcome);
    const double error = std::stod(row[9]);
    REQUIRE(outcome.code == (error > 1e-6 ? 1 : 0));
    nlohmann::json json = nlohmann::json::parse(outcome.out);
    // The table is good to two digits. On a large game, bounds stand in for the true values.
    const double true_within = json["true_within"];
    CHECK(true_within <= 1e-8);
    CHECK(std::abs(json["values"]["worst_error"].get<double>() - error) <=
          error / 50 + true_within);
    CHECK(json["values"]["given"] == std::stoul(row[2]));
    CHECK(json["moves"].empty() != has_strategy);
    for (const nlohmann::json& player : json["moves"]) CHECK(player["wrong"] == 0);
    ++judged;
  }
  CHECK(judged >= 10);
}

TEST_CASE("a bound is never shown as the value") {
  const Scratch scratch;
  // The value of x is 5e-220, and bounds that are 1e-8 apart show the claim to be wrong.
  scratch.write("g", "ssg 1\nrandom x s:1/2 s1:1/2\nrandom s s:1/2 t:1/2\nsink t 1e-219\n");
  REQUIRE(scratch.run("seq -f 'sink s%g 0' 2000 >>g; echo x 0.5 >v").code == 0);
  const Outcome outcome = scratch.run("ssg-certify g --values v --relative");
  CHECK_MESSAGE(contains(outcome.out, "claimed 0.5, true between 0 and "), outcome);
  CHECK(contains(outcome.out, "error at least 0.499"));
  auto json = nlohmann::json::parse(scratch.run("ssg-certify g --values v --relative --json").out);
  CHECK(json["values"]["worst"]["true"].get<std::string>().starts_with("between 0 and "));
  CHECK(json["values"]["worst"]["true_decimal"] > 0);
}

TEST_CASE("a strategy may lose what --loss allows, and --time-limit ends a long verdict") {
  const Scratch scratch;
  scratch.write("m", "gate safe\n");
  const Outcome within = scratch.run(certify_gamble + "--strategy m --loss 1/12 -o c && cat c");
  CHECK(within.code == 0);
  CHECK_MESSAGE(contains(within.out, "within the loss 0.0833"), within);
  CHECK(contains(within.out, "move gate coin"));
  CHECK(scratch.run(certify_gamble + "--strategy m --loss 0.08").code == 1);
  CHECK(scratch.run(certify_gamble + "--values m --loss 0.1").code == 2);
  scratch.write("m.prism", "dtmc module m x : int; [] true -> (x'=x+1); endmodule");
  const Outcome late =
      scratch.run("ssg-certify m.prism --target init --strategy m --time-limit 0.2");
  CHECK((late.code == 2 && contains(late.err, "the time limit is reached")));
}

TEST_CASE("the conformance runner can keep to the rule, and ends a checker that hangs") {
  const Scratch scratch;
  const std::string run = SSG_SOURCE_DIR "/certificates/conformance/run --rule-only ";
  // It knows no other encoding, and hangs on one case.
  scratch.write("plain",
                "#!/bin/sh\ncase $2 in *utf16*) exit 2;; */lemma-9-truth.cert) sleep 60;;\n"
                "*) exit 0;; esac\n");
  const Outcome outcome = scratch.run("chmod +x plain; " + run + "--time-limit 1 ./plain");
  CHECK(outcome.code == 1);
  CHECK_MESSAGE(contains(outcome.out, "FAIL lemma-9-truth: no verdict within 1 s"), outcome);
  CHECK(contains(outcome.out, "FAIL cell-trap: exit code 0"));
  CHECK_FALSE(contains(outcome.out, "utf16"));
  CHECK_FALSE(contains(outcome.out, "expected 2"));
  CHECK(scratch.run(run + "--time-limit soon ./plain").code == 2);
}
