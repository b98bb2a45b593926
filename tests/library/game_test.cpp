// The short cuts that names, sums and decimals take for speed, against the long ways round.
#include "helpers.hpp"
#include "ssg/game/dice.hpp"

TEST_CASE("names that are their own numbers behave as any others do") {
  Names names;
  for (const char* name : {"0", "1", "2", "01", "4", "3", "x", "7"}) names.add(name);
  for (Vertex x = 0; x < names.size(); ++x) CHECK(names.find(names[x]) == x);
  for (const char* name : {"", "5", "00", "+1", "4294967296"}) CHECK_FALSE(names.find(name));
  for (const char* name : {"1", "4", "3"}) CHECK_THROWS_AS(names.add(name), Error);
  for (Vertex x = 8; x < 5000; ++x) names.add("a-long-name-" + std::to_string(x));
  for (Vertex x = 0; x < names.size(); ++x) REQUIRE(names.find(names[x]) == x);
}

TEST_CASE("a weighted sum is exact on both sides of a machine word") {
  Dice dice(1);
  const auto draw = [&](std::size_t most_bits) {
    const auto positive = [&] {
      return (Integer(1) << dice.below(most_bits)) + dice.below(dice.coin() ? 3 : 1000);
    };
    return Rational(dice.below(4) == 0 ? -positive() : positive(), positive());
  };
  for (int round = 0; round < 20'000 / thinning; ++round) {
    WeightedSum sum;
    Rational plain;
    for (std::size_t terms = dice.between(1, round % 100 == 0 ? 300 : 4); terms > 0; --terms) {
      const Rational weight = draw(20);
      const Rational term = draw(66);
      sum.add(weight, term);
      plain += weight * term;
    }
    const Rational other = draw(66);
    REQUIRE((sum < other) == ((plain - other).numerator().sign() < 0));
    REQUIRE((plain < other) == (sum < other));
    REQUIRE(sum.value() == plain);
    REQUIRE(sum == plain);
  }
}

TEST_CASE("a sum over many denominators telescopes in any order") {
  const std::uint64_t count = 20'000 / thinning;
  std::vector<Rational> terms;
  for (std::uint64_t n = 1; n <= count; ++n) terms.emplace_back(1, n * (n + 1));
  WeightedSum sum;
  for (const Rational& term : Dice(1).shuffled(terms)) sum.add(1, term);
  CHECK(sum == Rational(count, count + 1));
}

TEST_CASE("decimals are in lowest terms, and are written as they were read") {
  for (const std::int64_t units : {-6250, -1, 0, 7, 40, 1024, 3125, 1'000'000'000}) {
    for (std::size_t places = 0; places < 22; ++places) {
      const Rational number = Rational::decimal(units, places);
      REQUIRE(number == Rational(units, Integer(10).power(places)));
      REQUIRE(parse_number(to_exact_text(number)) == number);
    }
  }
  CHECK(to_exact_text(Rational(-1, 1 << 20)) == "-0.00000095367431640625");
  CHECK(to_exact_text(Rational(1, 30)) == "1/30");
}

TEST_CASE("a repeated successor counts once, among few or many") {
  for (const Vertex listed : {6, 60}) {
    GameBuilder builder;
    for (const char* name : {"a", "b", "c"}) builder.add(name, Node::sink(0));
    std::vector<std::pair<Vertex, Rational>> arcs;
    arcs.reserve(listed);
    for (Vertex i = 0; i < listed; ++i) arcs.emplace_back(2 - i % 3, Rational(1, listed));
    const Vertex x = builder.add("x", Node::random(arcs));
    CHECK(std::move(builder).build().node(x) ==
          Node::random({{2, {1, 3}}, {1, {1, 3}}, {0, {1, 3}}}));
  }
}
