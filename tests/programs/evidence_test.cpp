// The folder of `ssg verify --evidence`, and its two scripts.
#include "tests/programs/hop.hpp"

using namespace ssg::test;

namespace {

struct EvidenceScratch : HopScratch {
  EvidenceScratch() {
    write("p.props", R"(const int k;
      "safe": Pmin=? [ G s>=0 ];
      "soon": Pmax=? [ F<=k Pmax>=0.5 [ X "top" ] ];
      "cost": Rmax=? [ F "top" ];
      "long": S=? [ "top" ];)");
  }

  const std::string make = "ssg verify m.prism p.props --const k=0:1 --evidence e";
  /// After this, only a checker or a second run can tell that a file was changed.
  const std::string cover_up =
      " && (cd e && sed 's/.* //' SHA256SUMS | xargs sha256sum >../s && mv ../s SHA256SUMS) && ";
};

}  // namespace

TEST_CASE_FIXTURE(EvidenceScratch, "the evidence leads from checked numbers to each answer") {
  expect(make, 2, {"long-run"});
  expect("mv e moved && rm m.prism p.props && cd docs && sh ../moved/check.sh ssg-check", 0,
         {"the value of 0 is 2/3", "is 1/3 (1 minus the game's value", "\nanswer    1/3\n",
          "\nanswer    inf\n", "Pmax>=0.5 [ X \"top\" ] is true in 2 of 4 states", "constants k=1",
          "\nrefused  ", "games: 8"});
  expect("moved/check.sh && moved/confirm.sh", 0, {"all accepted", "confirmed"});
  expect("grep -c \"$(sha256sum <moved/m.prism | cut -c -64)\" moved/account.txt", 0, {"1"});
  CHECK(read("moved/states.csv") == "state,s\n0,0\n1,2\n2,-1\n3,1\n");
  expect("moved/check.sh true", 2, {"NOT all accepted"});
  expect("moved/check.sh no-such-checker", 2, {"cannot find"});
}

TEST_CASE_FIXTURE(EvidenceScratch, "a change to the evidence is found") {
  const auto after = [&](const std::string& change) {
    return "rm -rf e; " + make + " >/dev/null; " + change;
  };
  expect(after("sed -i 's|^value 0 2/3|value 0 1/4|' e/safe.cert") + cover_up + "e/check.sh", 1,
         {"rejected"});
  expect(after("sed -i 's|value 0 2/3|value 0 1/4|' e/account.txt") + cover_up + "e/check.sh", 1,
         {"no such line"});
  expect(after("sed -i 's|1/3|3/4|' e/answers.json && e/check.sh"), 1, {"not as it was written"});
  expect(after("sed -i 's|1/3|3/4|' e/answers.json") + cover_up + "e/confirm.sh", 1,
         {"answers.json differs"});
  expect(after("cp e/soon.ssg e/safe.ssg && e/confirm.sh"), 1, {"safe.ssg differs"});
  expect(after("sed -i 's|1/2|0.5|' e/m.prism && e/confirm.sh"), 1, {"account.txt differs"});
  expect(after("e/confirm.sh m.prism"), 0, {"confirmed"});
  expect(after("e/confirm.sh two.prism"), 1, {"another model"});
}

TEST_CASE_FIXTURE(EvidenceScratch,
                  "bounds, exports and properties on the command line have evidence") {
  expect(
      "ssg verify docs/examples/prism/ferry.tra --evidence e --precision 1e-6 --property "
      "$'const k=3; // soon\\n\"x\": filter(max, <<1>> Pmax=? [ F<=k \"init\" ])' && e/check.sh && "
      "e/confirm.sh",
      0, {"game      x 1/1000000", "ferry.lab has the SHA-256", "confirmed"});
}

TEST_CASE_FIXTURE(EvidenceScratch, "a nested threshold is decided by bounds, if they are allowed") {
  expect(
      "ssg verify m.prism --evidence e --precision 1e-6 --property "
      "'filter(count, s<2 & Pmax>0.001 [ F s=2 ])' && e/check.sh && e/confirm.sh",
      0, {"game      1 1/1000000", "confirmed"});
}

TEST_CASE_FIXTURE(EvidenceScratch, "names stay text") {
  write("it's $(touch a).props", R"x("$(touch b)`touch c`'; touch d #": Pmax=? [ F s=2 ];
    "../up": Pmax=? [ F s=2 ]; "=cmd|x": -1; "-rf": Pmax=? [ F s=2 ]; "STATES": Pmax=? [ F s=2 ];)x");
  expect("ssg verify m.prism it*.props --evidence e --csv && e/check.sh && e/confirm.sh", 0,
         {"\n'=cmd|x,-1,-1,", "\n'-rf,", "name      $(touch b)`touch c`'; touch d #", "games: 4"});
  CHECK(run("ls a b c d e/[abcd] up* 2>/dev/null").out.empty());
}

TEST_CASE_FIXTURE(EvidenceScratch, "the folder appears whole or not at all") {
  expect("mkdir e && touch e/mine && " + make, 2, {"not an empty folder"});
  expect("ls e && rm e/mine && " + make + "/ ; e/check.sh && rm -r e", 0, {"mine"});
  expect("ssg verify - p.props --evidence e <m.prism", 2, {"must be a plain file"});
  write("long.props", "Pmax=? [ F s=2 ]; Pmax=? [ F<=100000000 s=2 ]");
  expect("ssg verify m.prism long.props --evidence e --time-limit 0.3", 2, {"the time limit"});
  expect("timeout --preserve-status -s TERM 0.3 ssg verify m.prism long.props --evidence e", 143,
         {});
  expect("ulimit -f 8; ssg verify m.prism --property 'Pmax=? [ F<=300 s=2 ]' --evidence e", 2,
         {"cannot be written"});
  CHECK(run("ls -A | grep -E '^e$|tmp'").out.empty());
}
