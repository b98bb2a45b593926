// `ssg` on a model with a property.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "tests/support/scratch.hpp"

namespace {

using ssg::test::contains;

/// State 0 chooses between a risk of 1/3 and one of 1/2.
class RiskModel : public ssg::test::Scratch {
 public:
  RiskModel() {
    write("m.tra", "# Transitions (MDP)\n3 2 4\n0 0 1 1/3\n0 0 2 2/3\n0 1 1 0.5\n0 1 2 0.5\n");
    write("m.lab", "0=\"init\"\n0: 0\n");
    write("m.sta", "(s)\n0:(5)\n1:(6)\n2:(7)\n");
  }

  [[nodiscard]] std::string ssg(const std::string& command,
                                const std::string& bound = "max=?") const {
    return run("ssg " + command + " --property 'P" + bound + " [G s!=6]'").out;
  }
};

}  // namespace

TEST_CASE("for G, values and players are shown as the property means them") {
  const RiskModel model;
  CHECK(
      contains(model.ssg("solve m.tra -o m.cert"), "0       max     0.0   2/3    (s=5)      #0\n"));
  const std::string json = model.ssg("solve m.tra --json");
  CHECK(contains(json, R"("values": {"0": "2/3", "1": "0", "2": "1")"));
  CHECK(contains(json, R"("variables": {"0": {"s": "5"})"));
  const std::string bounds = model.ssg("solve m.tra --json --precision 1e-3");
  CHECK(contains(bounds, R"("decimal": 0.666)"));
  CHECK(contains(model.ssg("draw m.tra m.cert"), R"(shape=triangle label="0\n(s=5)\n2/3")"));
  model.write("worse", "0 0.1\n");
  const std::string facts = model.ssg("inspect m.tra m.cert worse --json");
  CHECK(contains(facts, R"("first": {"sigma": {"0": "0.0"}, "values": {"0": "2/3")"));
  CHECK(contains(facts, R"("first_improves": true)"));
  // The certificate is about reaching the state to avoid.
  model.write("m.ssg", model.ssg("convert m.tra"));
  CHECK(model.run("ssg-check m.ssg m.cert").out == "accepted: the value of 0 is 1/3\n");
}

TEST_CASE("a threshold is decided exactly, even from bounds") {
  const RiskModel model;
  for (const std::string flags : {"", " --precision 1e-3"}) {
    CHECK(contains(model.ssg("solve m.tra" + flags, "max>=2/3"), "the property is true"));
    CHECK(contains(model.ssg("solve m.tra" + flags, "max>2/3"), "the property is false"));
    CHECK(contains(model.ssg("solve m.tra --json" + flags, "max<0." + std::string(25, '6') + "7"),
                   R"("holds": true)"));
  }
}

TEST_CASE("the extension of the output picks the format of a model") {
  const RiskModel model;
  for (const std::string name : {"g.umb", "g.drn.gz"}) {
    const ssg::test::Outcome outcome =
        model.run(fmt::format("ssg generate stalling -o {0} && ssg solve {0} --target goal", name));
    CHECK(contains(outcome.out, "= 7/10"));
    CHECK(contains(outcome.err, R"(the property is Pmax=? [ F "goal" ])"));
  }
  CHECK(contains(model.run("ssg convert docs/examples/figure-2.ssg --to prism-language").out,
                 "endmodule"));
}
