// Rewards in properties and in a model's source, and the game that they make. Each value is worked
// out by hand.
#include "reward_values.hpp"
#include "ssg/model/to_game.hpp"

namespace {

/// Walking costs 2 for each of 3/2 tries, and the taxi 5. Nothing is enabled at home.
const std::string commuter = R"(mdp const double g = 0.5;
  module m s : [0..1];
    [walk] s=0 -> 2/3 : (s'=1) + 1/3 : true;
    [taxi] s=0 -> (s'=1);
  endmodule
  label "home" = s=1;
  rewards "cost" [walk] true : 2; [taxi] true : 4; [taxi] s=0 : 1; [] true : 100; endrewards
  rewards "rent" true : s+1; endrewards
  rewards "debt" s=0 : 5;
    s=0 : -3; endrewards
  rewards "wild" true : 1/s; endrewards
  rewards "root" s=0 : pow(2, 0.5); endrewards
  rewards "free" endrewards)";

/// From l, a fair coin goes back to l or on to m, where nothing is enabled.
std::string jani_coin(const std::string& initial, const std::string& in_l,
                      const std::string& on_edge, const std::string& on_heads) {
  const auto set = [](const std::string& value) {
    return value.empty() ? "[]" : "[{'ref':'r', 'value':" + value + "}]";
  };
  std::string text =
      "{'jani-version':1, 'type':'dtmc', 'variables':[{'name':'r', 'type':'real', 'transient':true,"
      "'initial-value':" +
      initial +
      "}, {'name':'n', 'type':'int', 'transient':true, 'initial-value':0}],"
      "'automata':[{'name':'A', 'initial-locations':['l'], 'locations':[{'name':'l',"
      "'transient-values':" +
      set(in_l) + "}, {'name':'m'}], 'edges':[{'location':'l', 'assignments':" + set(on_edge) +
      ", 'destinations':[{'location':'l', 'probability':{'exp':0.5}, 'assignments':" +
      set(on_heads) +
      "}, {'location':'m', 'probability':{'exp':0.5}, 'assignments':["
      "{'ref':'n', 'value':3}, {'ref':'n', 'value':{'op':'+', 'left':'n', 'right':1}, "
      "'index':1}]}]}]}],"
      "'system':{'elements':[{'automaton':'A'}]}}";
  std::ranges::replace(text, '\'', '"');
  return text;
}

RewardGameFile reward_game_in(const std::string& text, const std::string& property,
                              bool as_written = false) {
  Input input = Input::from_text(text, "m");
  return with_rewards::read_game(input, {.property = property, .as_written = as_written});
}

std::string asked_of(const std::string& text, const std::string& property) {
  return answer_of([&] { return reward_game_in(text, property); });
}

}  // namespace

TEST_CASE("each spelling of a property about rewards has its value") {
  for (const auto& [property, value] :
       TextPairs{{R"(Rmin=? [F "home"])", "3"},
                 {R"(R{"cost"}max=? [F "home"])", "5"},
                 {R"(Rmax{"cost"}=? [F "home"])", "5"},
                 {R"("name": <<1>> R { 2 } max =? [ (F s=1) ];)", "3/2"},
                 {R"(Tmax=? [F "home"])", "3/2"},
                 {R"(Tmin=? [F "home"])", "1"},
                 {"Rmin=? [F false]", "inf"},
                 {"Rmin=? [Fc false]", "3"},
                 {"Rmax=? [C]", "5"},
                 {R"(R{"rent"}min=? [C])", "inf"},
                 {R"(R{"rent"}min=? [Fc "home"])", "1"},
                 {R"(R{"rent"}max=? [Cdiscount=0.9])", "19"},
                 {R"(R{"rent"}max=? [Cdiscount=g])", "3"},
                 {"Rmin=? [Cdiscount=1/2]", "12/5"},
                 {"Rmin=? [Cdiscount=0]", "2"},
                 {"Rmin=? [Cdiscount=1]", "3"},
                 {"R>=10*g [C]", "3"},
                 {"R<7 [C]", "5"}}) {
    CHECK(asked_of(commuter, property) == value);
  }
  CHECK(reward_game_in(commuter, "R>=10*g [C]").threshold->bound == 5);
}

TEST_CASE("what we cannot answer about rewards is refused by name") {
  for (
      const auto& [property, cause] : TextPairs{
          {R"(Rmin=? [F0 "home"])", "(F0) are not supported"},
          {"Rmin=? [C>=5]", "bounds on C other than C<=k"},
          {"Rmin=? [Cdiscount=0.5<=5]", "discounted rewards up to a bound"},
          {"Rmin=? [C<=5 discount=0.5]", "expected ']'"},
          {"Rmin=? [I<=5]", "as in I=10"},
          {R"(Rmin=? [F<=5 "home"])", "bounds on the F of an expected reward"},
          {"Rmin=? [S]", "long-run"},
          {"Rmin=? [LRA]", "long-run"},
          {R"(Rmin=? [s=0 U "home"])", "expected F, Fc, C or I"},
          {R"(Rmin=? [C "home"])", "expected ']'"},
          {"Tmin=? [C]", "the only path of T"},
          {R"(R{"cost"}/{"rent"}min=? [C])", "ratios"},
          {R"(R{"cost",disc=0.5}min=? [C])", "write [ Cdiscount=0.9 ]"},
          {"R{0}min=? [C]", "its number from 1"},
          {"R{7}min=? [C]", "there is no reward structure 7"},
          {R"(R{"fuel"}min=? [C])",
           R"(m: unknown reward structure "fuel"; the reward structures are "cost", "rent")"},
          {"R=? [C]", "R=? must be Rmax=? or Rmin=?"},
          {"R>=-1 [C]", "the threshold is negative"},
          {"Rmin=? [Cdiscount=1.5]", "not between 0 and 1"},
          {"Rmin=? [Cdiscount=3*g]", "not between 0 and 1"},
          {"Rmin=? [Cdiscount=s]", "the discount must be constant"},
          {R"(R{"debt"}min=? [C])",
           R"(m:10: negative rewards are not supported, and the reward structure "debt" has -3, in the state (s=0))"},
          {R"(R{"wild"}min=? [C])", "m:11: the expression divides by 0"}}) {
    const std::string said = asked_of(commuter, property);
    INFO(said);
    CHECK(contains(said, cause));
  }
  CHECK(contains(asked_of("dtmc module m endmodule", "R=? [C]"), "the model has none"));
}

TEST_CASE("a structure that is not asked for cannot fail") {
  CHECK(asked_of(commuter, R"(Pmin=? [F "home"])") == "1");
  CHECK_FALSE(reward_game_in(commuter, R"(Pmin=? [F "home"])").is_about_rewards);
  CHECK(asked_of(jani_coin("0", "-1", "-1", ""), R"(R{"n"}=? [C])") == "4");
}

TEST_CASE("the released functions refuse rewards") {
  const std::string property = R"(Rmin=? [F "home"])";
  const std::string refusal = "rewards (R) are not supported here";
  Input input = Input::from_text(commuter);
  CHECK(contains(error_of([&] { read_game(input, {.property = property}); }), refusal));
  CHECK(contains(error_of([&] { query_of({.property = property}); }), refusal));
  CHECK(contains(error_of([&] { parse_property("T=? [F true]"); }), "expected times (T)"));
  const Model model = built_from(commuter);
  CHECK(
      contains(error_of([&] { to_game(model, with_rewards::parse_property(property)); }), refusal));
}

TEST_CASE("a choice gets a vertex only for a reward that its state cannot carry") {
  const std::string three_ways = R"(mdp module m s : [0..2];
      [a] s=0 -> (s'=1); [b] s=0 -> (s'=1); [c] s=0 -> (s'=1);
      [a] s=1 -> (s'=0); [b] s=1 -> (s'=2);
    endmodule
    rewards [a] true : 2; [b] true : 1+s; s>0 : 1/2; endrewards)";
  const RewardGameFile file = reward_game_in(three_ways, "Rmax=? [F s=2]");
  CHECK(RewardGame{file.game, file.rewards} ==
        with_rewards::parse_game(with_newlines(
            "ssg 2;endless inf;max 0 0.0 0.1 1;max 1 0 2;sink 2 0;random 0.0 1:1;random 0.1 1:1;"
            "reward 0.0 2;reward 0.1 1;reward 1 5/2")));
  CHECK(std::ranges::equal(file.choices.successors[0], std::vector<Vertex>{3, 4, 1}));
}

TEST_CASE("the commands of a chain share their rewards") {
  CHECK(asked_of("dtmc module m s : [0..1]; [a] s=0 -> (s'=1); [] s=0 -> (s'=1); [a] s=0 -> true;"
                 "endmodule rewards [a] true : 3; endrewards",
                 "R=? [F s=1]") == "3");
}

TEST_CASE("the notes about rewards are true") {
  const auto notes = [](const std::string& text, const std::string& property) {
    return notes_in(reward_game_in(text, property));
  };
  CHECK(contains(notes(commuter, "Rmin=? [F false]"), "every value is infinite"));
  CHECK(contains(notes(commuter, "Rmin=? [Fc false]"), "the rewards of the whole play count"));
  CHECK(notes(commuter, "Rmin=? [C]").empty());
  CHECK(contains(notes(commuter, R"(R{"rent"}min=? [C])"), "Storm pays none there"));
  CHECK(notes(commuter, R"(R{"rent"}min=? [Fc "home"])").empty());
  CHECK(contains(notes(commuter + " rewards endrewards", "Rmin=? [C]"),
                 "Storm takes the one without"));
  CHECK(contains(notes(commuter, R"(R{"root"}min=? [C])"), "m:12: a reward is irrational"));
  CHECK(contains(error_of([] { reward_game_in(commuter, R"(R{"root"}min=? [C])", true); }),
                 "cannot be read as written"));
  const RewardGameFile free = reward_game_in(commuter, R"(R{"free"}min=? [C])");
  CHECK(free.rewards.empty());
  CHECK(free.is_about_rewards);
}

TEST_CASE("a transient number of JANI is paid in locations, on edges and at destinations") {
  const std::string property = R"(R{"r"}=? [F _loc_A=1])";
  CHECK(asked_of(jani_coin("0", "0.25", "", ""), property) == "1/2");
  CHECK(asked_of(jani_coin("0", "", "3", ""), property) == "6");
  CHECK(asked_of(jani_coin("0", "1", "", "7"), property) == "9");
  CHECK(asked_of(jani_coin("1", "", "", "7"), property) == "10");
  CHECK(contains(notes_in(reward_game_in(jani_coin("1", "", "", ""), property)), "as in Storm"));
  CHECK(contains(asked_of(jani_coin("0", "", "", "-1"), property), "\"r\" has -1"));
  CHECK(contains(asked_of(jani_coin("0", "", "", ""), "R=? [C]"), "write R{\"NAME\"}"));
}

TEST_CASE("a model that is made by hand has rewards and a discount") {
  RewardModel model{{}, {{.of_states = {1, 2}, .of_choices = {0, 4}}}};
  model.transitions.add_state();
  for (const Vertex target : {0U, 1U}) {
    model.transitions.add_choice();
    model.transitions.add_branch(target, 1);
  }
  model.transitions.add_state();
  const RewardQuery query{
      {.right = "false"},
      RewardObjective{.sum = RewardObjective::Sum::Total, .discount = Rational(1, 2)}};
  const auto answer = [&] {
    return answer_of([&] { return with_rewards::to_game(model, query); });
  };
  CHECK(answer() == "7");
  model.rewards[0].of_choices[1] = -4;
  CHECK(contains(answer(), "has -4 in state 0, choice 1"));
  model.rewards[0].of_states.pop_back();
  CHECK(contains(answer(), "has numbers for 1 states, and the model has 2"));
}
