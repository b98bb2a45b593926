// What JANI has and the PRISM language lacks. The property `builder-jani` tries the rest.
#include <fmt/format.h>

#include "sources.hpp"
#include "ssg/language/jani/edge_order.hpp"

namespace {

/// Single quotes stand for double ones, and `@small` for the integers from 0 to 9.
std::string jani_of(const std::string& members) {
  std::string text =
      "{'jani-version':1, 'type':'mdp', 'actions':[{'name':'a'}, {'name':'b'}],\n" + members + "}";
  for (std::size_t at = 0; (at = text.find("@small")) != std::string::npos;) {
    text.replace(at, 6, "{'kind':'bounded', 'base':'int', 'lower-bound':0, 'upper-bound':9}");
  }
  std::ranges::replace(text, '\'', '"');
  return text;
}

/// One step, from the location l to m, whose assignments are on line 3.
std::string one_step(const std::string& declarations, const std::string& assignments) {
  return jani_of(
      declarations +
      R"(, 'automata':[{'name':'A', 'locations':[{'name':'l'}, {'name':'m'}],)"
      "'initial-locations':['l'], 'edges':[{'location':'l', 'destinations':[{'location':'m',\n"
      "'assignments':[" +
      assignments + "]}]}]}], 'system':{'elements':[{'automaton':'A'}]}");
}

/// The expression's value where n is 3.
std::string jani_value(const std::string& expression, const std::string& functions = "") {
  const Model model =
      built_from(one_step("'functions':[" + functions +
                              "], 'variables':[{'name':'r', 'type':'real', 'initial-value':0},"
                              "{'name':'n', 'type':'int', 'initial-value':3}]",
                          "{'ref':'n', 'value':0}, {'ref':'r', 'value':" + expression + "}"));
  return model.valuations.value(1, 0);
}

std::string binary_of(const std::string& op, const std::string& left, const std::string& right) {
  return "{'op':'" + op + "', 'left':" + left + ", 'right':" + right + "}";
}

std::string call_of(const std::string& name, const std::string& argument) {
  return "{'op':'call', 'function':'" + name + "', 'args':[" + argument + "]}";
}

std::string function_of(const std::string& name, const std::string& body) {
  return "{'name':'" + name +
         "', 'type':'int', 'parameters':[{'name':'k', 'type':'int'}], 'body':" + body + "}";
}

}  // namespace

TEST_CASE("JANI's derived operators, functions and arrays have their values") {
  const std::string minus_half = binary_of("/", "'n'", "-2");
  const std::string ragged =
      "{'op':'av', 'elements':[{'op':'av', 'elements':[5]}, {'op':'av', 'elements':[6, 7]}]}";
  for (const auto& [expression, value] : TextPairs{
           {"0.1000000000000000000000001", "1000000000000000000000001/10000000000000000000000000"},
           {"{'op':'abs', 'exp':" + minus_half + "}", "3/2"},
           {"{'op':'sgn', 'exp':" + minus_half + "}", "-1"},
           {"{'op':'trc', 'exp':" + minus_half + "}", "-1"},
           {"{'op':'floor', 'exp':" +
                binary_of("*", "{'constant':'π'}", "{'op':'exp', 'exp':'n'}") + "}",
            "63"},
           {"{'op':'-', 'exp':'n'}", "-3"},
           {"{'op':'cos', 'exp':0}", "1"},
           {binary_of("pow", "'n'", "-2"), "1/9"},
           {binary_of("log", "81", "'n'"), "4"},
           {binary_of("%", "-4", "'n'"), "2"},
           {binary_of("%", "'n'", "1.25"), "1/2"},
           {"{'op':'aa', 'index':'n', 'exp':{'op':'ac', 'var':'i', 'length':4, 'exp':" +
                binary_of("*", "'i'", "'i'") + "}}",
            "9"},
           {"{'op':'aa', 'index':1, 'exp':{'op':'aa', 'index':" + binary_of("-", "'n'", "2") +
                ", 'exp':" + ragged + "}}",
            "7"}}) {
    const std::string text = expression;
    INFO(text);
    CHECK(jani_value(expression) == value);
  }
  const std::string factorial =
      function_of("f", "{'op':'ite', 'if':" + binary_of("=", "'k'", "0") + ", 'then':1, 'else':" +
                           binary_of("*", "'k'", call_of("f", binary_of("-", "'k'", "1"))) + "}");
  CHECK(jani_value(call_of("f", binary_of("*", "'n'", "4")), factorial) == "479001600");
  CHECK(contains(error_of([&] { jani_value(call_of("f", "-1"), factorial); }),
                 "recursion is past the limit"));
}

TEST_CASE("a step passes values through transient variables, level by level") {
  const Model model = built_from(jani_of(R"(
    'variables':[{'name':'t', 'type':'int', 'transient':true, 'initial-value':0},
                 {'name':'cost', 'type':'real', 'transient':true, 'initial-value':0},
                 {'name':'sent', 'type':'bool', 'transient':true, 'initial-value':false},
                 {'name':'fixed', 'type':@small, 'initial-value':1},
                 {'name':'v', 'type':{'kind':'array', 'base':@small}, 'initial-value':{'op':'av', 'elements':[0, 0]}}],
    'automata':[
      {'name':'S', 'initial-locations':['l'],
       'locations':[{'name':'l'}, {'name':'m', 'transient-values':[{'ref':'sent', 'value':true}, {'ref':'cost', 'value':0.5}]}],
       'edges':[{'location':'l', 'action':'a', 'destinations':[{'location':'m', 'assignments':[
         {'ref':'t', 'value':7, 'index':-1}, {'ref':'cost', 'value':1}]}]}]},
      {'name':'R', 'locations':[{'name':'l'}], 'initial-locations':['l'],
       'variables':[{'name':'i', 'type':@small, 'initial-value':0}],
       'edges':[{'location':'l', 'action':'b', 'destinations':[{'location':'l', 'assignments':[
                  {'ref':{'op':'aa', 'exp':'v', 'index':'i'}, 'value':'t', 'index':1}, {'ref':'i', 'value':'fixed'}]}]},
                {'location':'l', 'guard':{'exp':'sent'}, 'destinations':[{'location':'l', 'assignments':[
                  {'ref':'v', 'value':{'op':'av', 'elements':['t', 't']}}]}]}]}],
    'system':{'elements':[{'automaton':'S'}, {'automaton':'R'}], 'syncs':[{'synchronise':['a', 'b'], 'result':'a'}]})"));
  CHECK(listing_of(model) ==
        "(t=0,_loc_S=0,_loc_R=0,R_i=0,v_at_0=0,v_at_1=0,sent=false) [a] 1:1\n"
        "(t=0,_loc_S=1,_loc_R=0,R_i=1,v_at_0=0,v_at_1=7,sent=true) [] 2:1\n"
        "(t=0,_loc_S=1,_loc_R=0,R_i=1,v_at_0=0,v_at_1=0,sent=true) [] 2:1\n");
  CHECK(model.labels.at("sent") == std::vector<Vertex>{1, 2});
  CHECK(value_in(model, R"(Pmin=? [F "sent" & cost=1/2 & i=fixed & R_i=1 & v_at_1=7])") == 1);
}

TEST_CASE("an automaton may stand twice, start anywhere, and take any input") {
  const Model model = built_from(jani_of(R"(
    'automata':[{'name':'A', 'locations':[{'name':'l'}, {'name':'m'}], 'initial-locations':['m', 'l'],
      'edges':[{'location':'l', 'action':'a', 'destinations':[{'location':'m'}]},
               {'location':'m', 'action':'b', 'destinations':[{'location':'l'}]}]}],
    'system':{'elements':[{'automaton':'A'}, {'automaton':'A', 'input-enable':['a']}],
              'syncs':[{'synchronise':['a', 'a']}]})"));
  CHECK(listing_of(model) ==
        "(_loc_A=0,Copy__1_Of_loc_A=0) [] 3:1\n(_loc_A=1,Copy__1_Of_loc_A=0) [] 1:1\n"
        "(_loc_A=0,Copy__1_Of_loc_A=1) [] 3:1\n(_loc_A=1,Copy__1_Of_loc_A=1) [] 3:1\n");
  CHECK(initial_states(model).size() == 4);
}

TEST_CASE("a fault in JANI names its line") {
  const std::string variables =
      "'variables':[{'name':'x', 'type':@small, 'initial-value':2}, {'name':'v', "
      "'type':{'kind':'array', "
      "'base':'int'}, 'initial-value':{'op':'av', 'elements':[0, 0]}}], 'constants':[{'name':'c', "
      "'type':'int', 'value':1}]";
  for (const auto& [assignment, message] : TextPairs{
           {"{'ref':'x', 'value':10}",
            "x is given the value 10, which is out of its range [0..9], in the state (x=2,"},
           {"{'ref':'x', 'value':0.5}", "the value is a fraction"},
           {"{'ref':'x', 'value':true}", "the new value of x must be an integer"},
           {"{'ref':'x', 'value':'y'}", "unknown name 'y'"},
           {"{'ref':'x', 'value':{'op':'nondet'}}", "the operator 'nondet' is not supported"},
           {"{'ref':'x', 'value':" + binary_of("+", "'v'", "1") + "}", "'+' is given an array"},
           {"{'ref':'x', 'value':" + call_of("g", "") + "}", "unknown function 'g'"},
           {"{'ref':'x', 'value':1}, {'ref':'x', 'value':2}", "x is given two values at once"},
           {"{'ref':'x', 'value':1, 'value':2}", "has \"value\" twice"},
           {"{'ref':'x', 'value':1, 'index':0.5}", "\"index\" must be an integer"},
           {"{'ref':'x'}", "lacks \"value\""},
           {"{'ref':'x',}", "this is not JSON"},
           {"{'ref':'c', 'value':1}", "only a variable"},
           {"{'ref':{'op':'aa', 'exp':'v', 'index':'x'}, 'value':1}",
            "an index is outside its array"},
           {"{'ref':'v', 'value':{'op':'av', 'elements':[1]}}", "cannot change its length"},
           {"{'ref':'x', 'value':" + repeated("{'op':'abs', 'exp':", 50'000) + "1" +
                repeated("}", 50'001),
            "1000 deep"},
           {"{'ref':'v', 'value':{'op':'ac', 'var':'i', 'length':1000000000, 'exp':0}}",
            "2000000 parts"}}) {
    const std::string found = fault_of(one_step(variables, assignment));
    INFO(found);
    CHECK(found.starts_with("m:3: "));
    CHECK(contains(found, message));
  }
  for (const auto& [declarations, message] : TextPairs{
           {"'variables':[{'name':'c', 'type':'clock'}]", "clocks"},
           {"'variables':[{'name':'r', 'type':'real'}]", "needs an initial value"},
           {"'variables':[{'name':'x', 'type':@small, 'initial-value':10}]", "out of its range"},
           {"'variables':[{'name':'x', 'type':'bool'}, {'name':'y', 'type':'bool', "
            "'initial-value':'x'}]",
            "must be constant"},
           {"'variables':[{'name':'x', 'type':'bool'}, {'name':'x', 'type':'bool'}]",
            "declared twice"},
           {"'restrict-initial':{'exp':false}", "no state meets"}}) {
    const std::string found = fault_of(one_step(declarations, ""));
    INFO(found);
    CHECK(found.starts_with("m:2: "));
    CHECK(contains(found, message));
  }
  CHECK(contains(fault_of(R"({"jani-version":1, "type":"ma"})"), "m:1: continuous-time"));
}

TEST_CASE("a long sum is read, and functions that double meet the limit") {
  const std::string sum =
      repeated("{'op':'+', 'right':'n', 'left':", 5'000) + "0" + repeated("}", 5'000);
  CHECK(jani_value(sum) == "15000");
  std::string functions = function_of("f0", "'k'");
  for (int i = 1; i <= 60; ++i) {
    const std::string half = call_of(fmt::format("f{}", i - 1), "'k'");
    functions += "," + function_of(fmt::format("f{}", i), binary_of("+", half, half));
  }
  CHECK(contains(error_of([&] { jani_value(call_of("f60", "'n'"), functions); }), "2000000 parts"));
}

#ifdef __GLIBCXX__
TEST_CASE("edges are in the order that GNU's sort leaves them in") {
  using language::jani::RankedEdge;
  Dice dice(1);
  for (const std::size_t actions : {1, 2, 5, 40, 1'000}) {
    std::vector<RankedEdge> ours;
    std::vector<RankedEdge> gnus;
    for (std::size_t edge = 0; edge < 300; ++edge) {
      gnus.push_back({dice.below(actions), edge});
      add_edge(ours, gnus.back());
      std::sort(gnus.begin(), gnus.end());
      REQUIRE(std::ranges::equal(ours, gnus, {}, &RankedEdge::edge, &RankedEdge::edge));
    }
  }
}
#endif
