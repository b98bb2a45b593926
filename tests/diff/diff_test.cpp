// ssg-diff from a shell, on right solvers, on faulty ones, and on ones that misbehave.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "ssg/ssg.hpp"
#include "tests/support/scratch.hpp"

using namespace ssg;
using namespace ssg::test;

namespace {

// Under sanitizers, each start of a solver costs several times as much.
constexpr bool few_runs = ssg::test::thinning > 1;

const std::string exact_solver = "ssg solve {game} -o -";

/// A slow machine must not look like a hang, or cut shrinking short.
Outcome run_diff(const Scratch& scratch, const std::string& solver, const std::string& flags = "") {
  scratch.write("solver", solver);
  std::string command = R"sh(ssg-diff --solver "$(cat solver)" --out found )sh" + flags;
  for (const char* limit : {" --timeout", " --shrink-time"}) {
    if (!contains(command, limit)) command += fmt::format("{} 300", limit);
  }
  return scratch.run(command);
}

std::string only_finding(const Scratch& scratch) {
  const std::vector<std::filesystem::path> folders{
      std::filesystem::directory_iterator(scratch.path("found")), {}};
  REQUIRE(folders.size() == 1);
  return "found/" + folders[0].filename().string();
}

Game saved_game(const Scratch& scratch) {
  return parse_game(scratch.read(only_finding(scratch) + "/game.ssg"));
}

/// Whether all the processes that the file `pids` lists end, given that a signal takes a moment.
bool listed_processes_end(const Scratch& scratch) {
  return scratch
             .run(R"sh(test -s pids || exit 1
    for pid in $(cat pids); do
      for try in $(seq 300); do
        grep -qs '^State:.[^ZX]' /proc/$pid/status || continue 2
        sleep 0.1
      done
      exit 1
    done)sh")
             .code == 0;
}

}  // namespace

TEST_CASE("each example solver is caught, shrunk to a handful of vertices, and replayed") {
  for (const auto& [name, fault] :
       std::vector<std::pair<std::string, std::string>>{{"small-changes", "wrong value"},
                                                        {"from-above", "not the least"},
                                                        {"greedy", "loops for ever"},
                                                        {"assumes-stopping", "wrong"},
                                                        {"epsilon-ties", "wrong"}}) {
    if (few_runs && name != "from-above") continue;
    const Scratch scratch;
    const Outcome outcome = run_diff(scratch, "faulty-solver " + name + " {game}");
    INFO(outcome);
    REQUIRE(outcome.code == 1);
    CHECK(contains(outcome.out, fault));
    CHECK(saved_game(scratch).size() <= 6);
    const std::string there = "cd " + only_finding(scratch) + " && ";
    CHECK(scratch.run(there + "./replay.sh").code == 1);
    CHECK(scratch.run(there + "ssg-check game.ssg true.cert && grep -q digraph game.dot").code ==
          0);
    CHECK(scratch.run(fmt::format("{} faulty-solver {} input.ssg | cmp - output.txt", there, name))
              .code == 0);
  }
}

TEST_CASE("right solvers pass, in each format and each form of answer") {
  const Scratch scratch;
  const std::string some = few_runs ? "--games 3 " : "--games 20 ";
  const std::string prism_solver = "ssg solve {game} --labels {labels} --target goal -o -";
  for (const auto& [solver, flags] : std::vector<std::pair<std::string, std::string>>{
           {"ssg solve {game} -o {out}", few_runs ? some : "--games 100"},
           {"ssg solve - --precision 1e-9 -o - < {game} | gzip", some},
           {exact_solver + " | sed -n 's/^move //p'", some + "--format rudich"},
           {prism_solver + " | sed -n 's/^value //p'", some + "--format prism"},
           {prism_solver + " | sed -n 's/^move //p'", some + "--format prism"},
           {"ssg solve {game} --property {property} -o - | sed -n 's/^move //p'",
            some + "--format umb --complete"},
           {"ssg solve {game} --target goal -o -", some + "--format drn"},
           // Under G, a certificate has the game's values, and JSON has the property's.
           {"ssg solve {game} --property {property} -o -", some + "--format drn"},
           {"ssg solve {game} --property {property} --json", some + "--format drn"},
           {exact_solver + R"( | sed -n 's/^value \(.*\) /\1,/p')", some},
           {"ssg solve {game} --json", some},
           {"faulty-solver greedy {game}", some + "--stopping"},
           {"faulty-solver assumes-stopping {game}", some + "--stopping"}}) {
    const Outcome outcome = run_diff(scratch, solver, "--jobs 2 " + flags);
    CHECK_MESSAGE(outcome.code == 0, outcome);
  }
  CHECK_FALSE(std::filesystem::exists(scratch.path("found")));
}

TEST_CASE("each way to fail is a finding of its own kind") {
  for (const auto& [solver, fault] : std::vector<std::pair<std::string, std::string>>{
           {"true {game}", "no answer"},
           {"true {game} {out}", "no answer"},
           {"echo I give up on {game}", "unreadable output"},
           {exact_solver + " | sed /^move/d", "unreadable output"},
           {exact_solver + " | sed 's| 1/2$| 0.5000001|'", "invalid certificate"},
           {"echo '[9, 9, 9, 9, 9]' # {game}", "wrong value"},
           {exact_solver + "; exit 3", "crash"},
           {"kill -KILL $$ # {game}", "crash"},
           {"yes {game}", "endless output"},
           {"yes {game} > {out}", "endless output"}}) {
    const Scratch scratch;
    const Outcome outcome = run_diff(scratch, solver, "--shrink-time 0");
    CHECK_MESSAGE((outcome.code == 1 && contains(outcome.out, ": " + fault)), outcome);
  }
}

TEST_CASE("bounds or a certificate that miss only by rounding are a limit of doubles") {
  const std::string near = "0.50000000000000007";
  for (const auto& [edit, sort] : std::vector<std::pair<std::string, std::string>>{
           {R"(-n 's|^value \(.*\) 1/2$|bounds \1 )" + near + " 0.5000009|p'",
            "a limit of doubles"},
           {R"(-n 's|^value \(.*\) 1/2$|bounds \1 0.50000001 0.5000009|p')", "a broken guarantee"},
           {R"('s|^\(value r\) 1/2$|\1 )" + near + "|; s| 1/2$| 0.5|'", "a limit of doubles"},
           {R"('s|^\(value r\) 1/2$|\1 0.5000001|; s| 1/2$| 0.5|')", "a fault of logic"}}) {
    const Scratch scratch;
    std::filesystem::create_directory(scratch.path("games"));
    scratch.write("games/g.ssg", "ssg 1\nrandom r win:1/2 lose:1/2\nsink win 1\nsink lose 0\n");
    const Outcome outcome = run_diff(scratch, fmt::format("{} | sed {}", exact_solver, edit),
                                     "--corpus games --shrink-time 0");
    CHECK_MESSAGE(contains(outcome.out, sort), edit, outcome);
  }
}

TEST_CASE("a solver that cannot be started, and wrong usage, are no finding") {
  const Scratch scratch;
  scratch.write("plain-file", "");
  for (const char* solver :
       {"no-such-solver {game}", "no-such-solver {game} | cat", "./plain-file {game}",
        "true {game} (", "true", "true {game} {labels}", "true {game} {property}"}) {
    CHECK_MESSAGE(run_diff(scratch, solver).code == 2, std::string(solver));
  }
  for (const char* flags :
       {"--games 0", "--jobs 0", "--shard 3/2", "--size 2", "--timeout 0", "--format dimacs",
        "--corpus nowhere", "--games -1", "--tool storm", "--tool-flags -ii", "--models mdp",
        "--format drn --models smg", "--alike 0", "--merge a.json", "--programs",
        "--paths R --format rudich", "--paths X", "--paths C --stopping"}) {
    CHECK_MESSAGE(run_diff(scratch, exact_solver, flags).code == 2, std::string(flags));
  }
  CHECK_FALSE(std::filesystem::exists(scratch.path("found")));
}

TEST_CASE("no child outlives a hang, a finished solver or an interrupt") {
  const Scratch scratch;
  const std::string child = "sleep 1000 & echo $! >> pids; ";
  SUBCASE("a hang") {
    const Outcome outcome =
        run_diff(scratch, child + "setsid " + child + "wait # {game}", "--timeout 0.2 --size 3");
    CHECK_MESSAGE(contains(outcome.out, ": hang"), outcome);
  }
  SUBCASE("a child that holds the pipe") {
    CHECK(run_diff(scratch, child + exact_solver, "--games 2").code == 0);
  }
  SUBCASE("an interrupt") {
    const Outcome outcome = scratch.run(
        "mkdir tmp; TMPDIR=tmp env --default-signal=INT ssg-diff --timeout 300 --solver '" + child +
        "kill -INT $PPID; wait # {game}' & wait $!; echo code $?; rmdir tmp");
    CHECK_MESSAGE((outcome.code == 0 && contains(outcome.out, "code 130")), outcome);
  }
  CHECK(listed_processes_end(scratch));
}

TEST_CASE("shrinking keeps the kind of finding and the class of games") {
  const Scratch scratch;
  std::filesystem::create_directory(scratch.path("games"));
  scratch.write("games/g.ssg", R"(ssg 1
    max x a b
    random a x:1/3 c:2/3
    random b a:1/3 n:1/3 lose:1/3
    min n c d
    random c win:1/3 x:2/3
    random d n:1/2 lose:1/2
    sink lose 0
    sink win 1)");
  // It crashes on three random vertices or more, and else says nothing on fewer than five vertices.
  const Outcome outcome =
      run_diff(scratch,
               "cp {game} seen-$$.ssg; [ $(grep -c ^random {game}) -lt 3 ] || exit 9; "
               "[ $(grep -cE '^(max|min|random|sink)' {game}) -lt 5 ] || " +
                   exact_solver,
               "--stopping --q 3 --size 9 --corpus games --games 0");
  CHECK_MESSAGE(contains(outcome.out, "exit code 9"), outcome);
  CHECK(saved_game(scratch).random_vertices().size() == 3);
  CHECK(saved_game(scratch).size() == 4);
  for (const auto& entry : std::filesystem::directory_iterator(scratch.path())) {
    if (entry.path().extension() != ".ssg") continue;
    const Game game = read_game(entry.path()).game;
    CHECK((is_stopping(game) && q_of(game) <= 3 && is_q_ssg(game) && game.size() <= 9));
  }
}

TEST_CASE("a finding in another format replays, with awkward paths and a relative command") {
  for (const std::string format : {"rudich", "prism"}) {
    const Scratch scratch;
    scratch.write("my solver", "exec faulty-solver greedy \"$1\"");
    const Outcome outcome = scratch.run(
        R"sh(mkdir "it's {out}"; export TMPDIR="it's {out}"
             ssg-diff --solver "sh 'my solver' {game}" --timeout 300 --out found --format )sh" +
        format);
    REQUIRE_MESSAGE(contains(outcome.out, "loops for ever"), outcome);
    const std::string there = "cd " + only_finding(scratch) + " && ";
    CHECK(scratch.run(there + "ssg-certify game.ssg --strategy output.txt").code == 1);
    CHECK(scratch.run(there + "./replay.sh").code == 1);
    scratch.write("my solver", "exec ssg solve \"$1\" -o - " +
                                   std::string(format == "prism" ? "--target goal" : ""));
    CHECK(scratch.run(there + "./replay.sh").code == 0);
  }
}

TEST_CASE("the results do not depend on the number of jobs") {
  const Scratch scratch;
  const std::string solver = "faulty-solver greedy {game}";
  const std::string flags =
      few_runs ? "--findings 3 --shrink-time 0 --junit " : "--findings 3 --junit ";
  const Outcome alone = run_diff(scratch, solver, flags + "alone.xml");
  const Outcome many = run_diff(scratch, solver, flags + "many.xml --jobs 4");
  CHECK(contains(alone.out, "3 findings"));
  CHECK(alone.out == many.out);
  CHECK(scratch.read("alone.xml") == scratch.read("many.xml"));
  CHECK(contains(scratch.read("many.xml"), "<failure"));
}

TEST_CASE("shards share out the corpus and the generated games") {
  const Scratch scratch;
  std::filesystem::create_directory(scratch.path("games"));
  scratch.write("games/a.ssg", "ssg 1\nmax x x\n");
  scratch.write("games/b.ssg", "ssg 1\nmax x s\nsink s 1\n");
  const std::string flags = "--stopping --corpus games --games 3 --shard ";
  CHECK(contains(run_diff(scratch, exact_solver, flags + "1/2 --junit 1.xml").out, "skipped: 1"));
  CHECK(run_diff(scratch, exact_solver, flags + "2/2 --junit 2.xml").code == 0);
  for (const char* name : {"a.ssg", "game-1", "game-3"}) {
    CHECK((contains(scratch.read("1.xml"), name) && !contains(scratch.read("2.xml"), name)));
  }
  for (const char* name : {"b.ssg", "game-2"}) {
    CHECK((contains(scratch.read("2.xml"), name) && !contains(scratch.read("1.xml"), name)));
  }
  scratch.write("games/c.ssg", "ssg 1\nmax x y\n");
  const Outcome broken = run_diff(scratch, exact_solver, "--corpus games");
  CHECK_MESSAGE((broken.code == 2 && contains(broken.err, "c.ssg:2:")), broken);
}

TEST_CASE("--complete makes a move that is left out wrong") {
  const Scratch scratch;
  const std::string values_only = exact_solver + " | sed -n 's/^value //p'";
  CHECK(run_diff(scratch, values_only, "--games 3").code == 0);
  const Outcome outcome = run_diff(scratch, values_only, "--games 3 --complete --shrink-time 0");
  CHECK_MESSAGE((outcome.code == 1 && contains(outcome.out, ": wrong move")), outcome);
  CHECK(scratch.run(only_finding(scratch) + "/replay.sh").code == 1);
}

TEST_CASE("a hang is a matter of processor time or of sleep, and not of waiting one's turn") {
  const Scratch scratch;
  const Outcome spinning =
      run_diff(scratch, "while :; do :; done # {game}", "--timeout 0.2 --shrink-time 0");
  CHECK_MESSAGE(contains(spinning.out, ": hang"), spinning);
  // On a processor that six others want too, 0.3 s of work take far more than a second.
  scratch.write("slow",
                "ulimit -t 60; until [ $(cut -d' ' -f14 /proc/$$/stat) -ge 30 ]; do i=0; "
                "while [ $i -lt 20000 ]; do i=$((i + 1)); done; done; exec ssg solve $1 -o -");
  const Outcome starved = scratch.run(R"sh(
    taskset -pc "$(grep Cpus_allowed_list /proc/self/status | grep -oE '[0-9]+' | head -1)" $$ >&2
    for rival in 1 2 3 4 5 6; do setsid timeout 60 sh -c 'while :; do :; done' & rivals="$rivals $!"; done
    ssg-diff --solver 'sh slow {game}' --timeout 1 --replay docs/examples/gamble.ssg
    code=$?; kill $rivals; exit $code)sh");
  CHECK_MESSAGE(starved.code == 0, starved);
}

TEST_CASE("findings are sorted, and --well-conditioned leaves only defects") {
  const Scratch scratch;
  const std::string early = "faulty-solver small-changes {game}";
  const std::string some = few_runs ? "--games 5 " : "--games 150 ";
  CHECK(contains(run_diff(scratch, early, "--shrink-time 0").out, "sorted as a limit of"));
  CHECK(run_diff(scratch, early, some + "--well-conditioned --tolerance 1e-8").code == 0);
  const Outcome outcome =
      run_diff(scratch, "faulty-solver from-above {game}", "--well-conditioned");
  CHECK_MESSAGE(contains(outcome.out, "sorted as a fault of logic"), outcome);
}

TEST_CASE("failures that look alike are one group, also over the parts of a run") {
  const Scratch scratch;
  const std::string solver = "faulty-solver greedy {game}";
  const std::string flags = "--games 24 --findings 100 --alike 1 --shrink-time 0 ";
  const Outcome whole = run_diff(scratch, solver, flags + "--summary whole.json");
  CHECK_MESSAGE(contains(whole.out, "24 games, 1 finding\n  a fault of logic: wrong move, a loop"),
                whole);
  for (const std::string part : {"1", "2"}) {
    run_diff(scratch, solver, fmt::format("{0} --shard {1}/2 --summary {1}.json", flags, part));
  }
  const Outcome merged = scratch.run("ssg-diff --merge 1.json 2.json");
  const std::size_t count = whole.out.rfind("    on ");
  CHECK(merged.code == 1);
  CHECK_MESSAGE(contains(merged.out, whole.out.substr(count, whole.out.find(';', count) - count)),
                merged);
  CHECK(contains(scratch.run("ssg-diff --merge 2.json").err, "part 1/2 of seed 1 is missing"));
  run_diff(scratch, exact_solver, "--games 1 --seed 2 --summary other.json");
  for (const char* files :
       {"1.json 2.json 2.json", "1.json whole.json", "whole.json other.json", "solver", "absent"}) {
    CHECK(scratch.run(std::string("ssg-diff --merge ") + files).code == 2);
  }
}
