// ssg-properties as a user runs it: flags, shards, reports and replay.
#include <doctest/doctest.h>

#include <map>
#include <sstream>

#include "tests/support/scratch.hpp"

using namespace ssg::test;

namespace {

/// For each property that a run prints as `ok`: its cases, and how many were non-trivial.
using Counts = std::map<std::string, std::pair<long, long>>;

void add_counts(const std::string& output, Counts& counts) {
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string status;
    std::string name;
    std::string unit;
    long cases = 0;
    long non_trivial = 0;
    if (words >> status >> name >> cases >> unit >> non_trivial && status == "ok") {
      counts[name].first += cases;
      counts[name].second += non_trivial;
    }
  }
}

std::string rest_of_line(const std::string& text, const std::string& start) {
  const std::size_t at = text.find(start);
  REQUIRE(at != std::string::npos);
  return text.substr(at + start.size(), text.find('\n', at) - at - start.size());
}

}  // namespace

TEST_CASE("shards add up to the whole run") {
  const Scratch scratch;
  for (const std::string flags : {"--cases 50", "--exhaustive 2"}) {
    const std::string command =
        "ssg-properties --only lemma-16 --only proposition --only false-greedy --only "
        "false-theorem-30 " +
        flags;
    Counts whole;
    Counts parts;
    add_counts(scratch.run(command).out, whole);
    add_counts(scratch.run("for i in 1 2 3; do " + command + " --shard $i/3; done | tee parts").out,
               parts);
    CHECK(whole.size() == 4);
    CHECK(parts == whole);
    CHECK(scratch.run("grep -c ^refuted parts").out == "2\n");
  }
}

TEST_CASE("a seed fixes the bytes, whatever else is run") {
  const Scratch scratch;
  const std::string command = "ssg-properties --only lemma-1? --cases 100 --seed ";
  const Outcome first = scratch.run(command + "5");
  CHECK(first.code == 0);
  CHECK(first.out == scratch.run(command + "5").out);
  CHECK(scratch.run(command + "5 | grep ^ok").out != scratch.run(command + "6 | grep ^ok").out);
  CHECK(contains(first.out,
                 scratch.run("ssg-properties --only lemma-14 --cases 100 --seed 5 | head -1").out));
}

TEST_CASE("a counterexample is a game file, and its command replays it") {
  const Scratch scratch;
  const std::string body = " | sed '1d;$d' | tee found";
  for (const std::string command : {"ssg-properties --only false-proposition-18 --seed 9",
                                    "ssg-properties --only false-proposition-18 --exhaustive 3"}) {
    const Outcome found = scratch.run(command + body);
    CHECK(scratch.run(rest_of_line(found.out, "# replay: ") + body).out == found.out);
    CHECK(scratch.run("ssg solve found").code == 0);
  }
}

TEST_CASE("one case is no reason to fail") {
  const Outcome outcome =
      Scratch().run("ssg-properties --cases 1 --only theorem --only false-proposition-18");
  CHECK(outcome.code == 0);
  CHECK(contains(outcome.out, "refuted false-proposition-18"));
}

TEST_CASE("--only takes a name, its first words or a glob") {
  const auto listed = [](const std::string& pattern) {
    return Scratch().run("ssg-properties --list --only '" + pattern + "' | grep -v '^ '").out;
  };
  CHECK(listed("solves-ijma") == "solves-ijma\n");
  CHECK(listed("*ijma*d") == "solves-ijma-hybrid\n");
  CHECK(listed("parsers") == "parsers-rewards\nparsers-any-spelling\nparsers-any-damage\n");
  CHECK(listed("lemma-1").empty());
}

TEST_CASE("--junit reports each property") {
  const Scratch scratch;
  const Outcome outcome = scratch.run(
      "ssg-properties --only lemma-12 --only auto-large --only false-greedy --exhaustive 1 "
      "--junit out.xml");
  CHECK(outcome.code == 0);
  const std::string xml = scratch.read("out.xml");
  CHECK(contains(xml, R"(tests="3" failures="0" errors="0" skipped="1")"));
  CHECK(contains(xml, R"(name="lemma-12-same-values")"));
  CHECK(contains(xml, "# replay: ssg-properties --only false-greedy-is-optimal"));
}

TEST_CASE("wrong usage is exit code 2, before any work") {
  for (const std::string flags :
       {"--only no-such", "--only ''", "--shard 0/2", "--shard 3/2", "--shard 1", "--shard -1/2",
        "--cases 0", "--cases -1", "--seed x", "--exhaustive 6", "--exhaustive 1 --cases 1",
        "--replay 1", "--only lemma-8 --exhaustive 1 --replay 999", "--junit missing/out.xml",
        "--junit -", "stray"}) {
    const Outcome outcome = Scratch().run("ssg-properties " + flags);
    INFO(flags, ": ", outcome);
    CHECK(outcome.code == 2);
    CHECK(outcome.out.empty());
    CHECK(!outcome.err.empty());
  }
}

TEST_CASE("--help has an example, and --version a number") {
  CHECK(contains(Scratch().run("ssg-properties --help").out, "  ssg-properties --only"));
  CHECK(Scratch().run("ssg-properties --version").out.starts_with("ssg-properties 0."));
}

TEST_CASE("the manual names every property") {
  const std::string manual = read_file(SSG_SOURCE_DIR "/docs/properties.md");
  std::istringstream names(Scratch().run("ssg-properties --list | grep -v '^ \\|^solves-'").out);
  int count = 0;
  for (std::string name; std::getline(names, name); ++count) {
    INFO(name);
    CHECK(contains(manual, "`" + name + "`"));
  }
  CHECK(count > 0);
}

TEST_CASE("a fault that no longer applies fails the check of the mutants") {
  const Scratch scratch;
  const auto check = [&](const std::string& text) {
    scratch.write("faults.tsv", "header\nmine\tchecker/rule.cpp\t" + text + "\t;\tchecker\n");
    return scratch.run("'" SSG_SOURCE_DIR "/properties/mutants/run' --check --faults faults.tsv")
        .code;
  };
  CHECK(check("void apply(") == 0);
  CHECK(check("not in the file") == 1);
  CHECK(check("at_most") == 1);
}
