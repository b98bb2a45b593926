// Properties in PRISM's syntax, and the games that they make of a model.
#include "helpers.hpp"
#include "ssg/model/properties/conditions.hpp"

namespace {

/// In state 0, the second player picks a chance of 1/4 or of 2/3 to reach state 1.
Model two_chances(ModelType type = ModelType::Game) {
  Model model{.type = type,
              .labels = {{"init", {0}}, {"goal", {1}}},
              .valuations = Valuations({"s", "up"})};
  if (type == ModelType::Game) model.players = {"ann", "bo"};
  model.transitions.add_state(model.players.size() - 1);
  for (const Rational& p : {Rational(1, 4), Rational(2, 3)}) {
    model.transitions.add_choice();
    model.transitions.add_branch(1, p);
    model.transitions.add_branch(2, 1 - p);
  }
  model.transitions.add_state();
  model.transitions.add_state();
  for (const auto& values :
       std::vector<std::vector<std::string>>{{"-1", "false"}, {"7", "true"}, {"2", "true"}}) {
    model.valuations.add_state(values);
  }
  return model;
}

std::string answer_to(const std::string& property, ModelType type = ModelType::Game) {
  const GameFile file = to_game(two_chances(type), parse_property(property));
  Rational value = solve(file.game).values[0];
  if (file.complemented) value = 1 - value;
  if (!file.threshold) return value.to_string();
  return file.threshold->holds(value) ? "true" : "false";
}

}  // namespace

TEST_CASE("a property is taken as it is typed") {
  for (const char* property :
       {R"(<<bo>>Pmax=?[F"goal"])", R"(<<2>> P max =? [ (F ("goal")) ];)",
        R"("name": <<*>> Pmax=? [ true U s=7 ] // a comment)",
        R"(filter(printall, <<ann,bo>> Pmax=? [ F "goal" ]))", R"(<<>> Pmin=? [ (s<0) U (s>2) ])",
        R"(<<ann>> (Pmin=? [ F up & s!=2 ]))"}) {
    INFO(property);
    CHECK(answer_to(property) == "2/3");
  }
  CHECK(answer_to(R"(<<bo>> Pmax=? [ G !"goal" ])") == "3/4");
  CHECK(answer_to(R"(<<bo>> Pmin=? [ G !"goal" ])") == "1/3");
  const Query query = parse_property(R"(Pmin<1e-3 [ min(x,y)=2 U done & "a" ])");
  CHECK((query.left == "min(x,y)=2" && query.right == R"(done & "a")"));
  CHECK(query.threshold.value().text() == "<0.001");
}

TEST_CASE("a threshold is decided exactly, for a coalition that tries to meet it") {
  CHECK(answer_to(R"(<<bo>> P>=2/3 [ F "goal" ])") == "true");
  CHECK(answer_to(R"(<<bo>> P>2/3 [ F "goal" ])") == "false");
  CHECK(answer_to(R"(<<bo>> P>=0.66666666666666666667 [ F "goal" ])") == "false");
  CHECK(answer_to(R"(<<bo>> P<=0.25 [ F "goal" ])") == "true");
  CHECK(answer_to(R"(<<bo>> P<0.25 [ F "goal" ])") == "false");
  CHECK(answer_to(R"(<<bo>> P>=0.75 [ G !"goal" ])") == "true");
  // With no coalition, it must hold whatever the player does.
  CHECK(answer_to(R"(P>=0.5 [ F "goal" ])", ModelType::Mdp) == "false");
  CHECK(answer_to(R"(P<=0.5 [ F "goal" ])", ModelType::Mdp) == "false");
  CHECK(answer_to(R"(Pmax>=0.5 [ F "goal" ])", ModelType::Mdp) == "true");
}

TEST_CASE("state formulas have PRISM's precedence") {
  const Model model = two_chances();
  for (const auto& [formula, states] :
       std::vector<std::pair<std::string, std::vector<Vertex>>>{{"!s=7", {0, 2}},
                                                                {"!up | up & s=7", {0, 1}},
                                                                {"s-1-1=0", {2}},
                                                                {"-s*2+1=3", {0}},
                                                                {"s/2=3.5", {1}},
                                                                {"up => s=2", {0, 2}},
                                                                {"up <=> s=7", {0, 1}},
                                                                {"up = s>2", {0, 1}}}) {
    const std::string text = formula;  // clang 14 cannot capture a structured binding
    INFO(text);
    language::Doubts doubts;
    CHECK(states_satisfying(model, formula, doubts).members() == states);
  }
}

TEST_CASE("what is not reachability or safety is refused by name") {
  for (const auto& [property, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"(<<1>> R{"r"}max=? [ F "goal" ])", "rewards"},
           {R"(<<1>> Pmax=? [ F<=10 "goal" ])", "step bounds"},
           {R"(<<1>> Pmax=? [ up U[1,2] "goal" ])", "step bounds"},
           {R"(<<1>> Pmax=? [ X "goal" ])", "next-step"},
           {R"(<<1>> Pmax=? [ up W "goal" ])", "weak until"},
           {R"(<<1>> Pmax=? [ G F "goal" ])", "LTL"},
           {R"(<<1>> Pmax=? [ (F up) & (G "goal") ])", "LTL"},
           {R"(<<1>> Pmax=? [ F P>0 [ F "goal" ] ])", "nested operators"},
           {R"(Pmax=? [ F "goal" || F up ])", "conditional"},
           {R"(S=? [ "goal" ])", "steady-state"},
           {R"(multi(Pmax=? [ F "goal" ], P>=1 [ F up ]))", "multi-objective"},
           {R"(<<1:2>>max=? (P[ F up ] + P[ F "goal" ]))", "equilibria"},
           {R"(filter(min, Pmax=? [ F "goal" ], up))", "filters"},
           {R"(<<1>> P>=1 [ F up ] & P>=1 [ G up ])", "several properties"},
           {R"(<<1>> P>=1.5 [ F "goal" ])", "not between 0 and 1"},
           {R"(Pmax=? [ F "goal" ])", "needs a coalition"},
           {R"(<<1>> P=? [ F "goal" ])", "must be Pmax=? or Pmin=?"},
           {R"(<<cy>> Pmax=? [ F "goal" ])", "the players are 1 to 2, or ann, bo"},
           {R"(<<1>> Pmax=? [ F goal ])", "goal is a label"},
           {R"(<<1>> Pmax=? [ F s=N ])", "unknown variable 'N'; the variables are s, up"},
           {R"(<<1>> Pmax=? [ F s ])", "is a number"},
           {R"(<<1>> Pmax=? [ F s & up ])", "a number for a truth"},
           {R"(<<1>> Pmax=? [ F 1/(s-7)=1 ])", "divides by 0"},
           {"<<1>> Pmax=? [ F " + std::string(5000, '!') + "up ]", "deep"}}) {
    const std::string message = error_of([&text = property] { answer_to(text); });
    INFO(message);
    CHECK(contains(message, cause));
  }
  CHECK(contains(error_of([] { query_of({.target = "goal", .property = "P=? [F up]"}); }),
                 "leave them out"));
}

TEST_CASE("a model that is made by hand is checked") {
  Model model = two_chances();
  model.transitions.add_choice();
  CHECK(contains(error_of([&] { check_model(model); }), "state 2, choice 0, has no branch"));
  model.transitions.add_branch(0, Rational(1, 2));
  CHECK(contains(error_of([&] { check_model(model); }), "sum to 1/2"));
  model.transitions.add_branch(3, Rational(1, 2));
  CHECK(contains(error_of([&] { to_game(model, {.right = "true"}); }), "leads to state 3"));
}
