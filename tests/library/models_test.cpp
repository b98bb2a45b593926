// The files of PRISM, Storm and MRMC: what they are read as, what is refused, and what is written.
#include "helpers.hpp"
#include "ssg/formats/bytes/archive.hpp"
#include "ssg/formats/prism_transitions.hpp"

namespace {

/// Files in a scratch folder, with `;` between their lines. Messages come without the folder.
class ModelFiles {
 public:
  void write(const std::string& name, const std::string& lines) const {
    scratch_.write(name, with_newlines(lines));
  }
  [[nodiscard]] std::string path(const std::string& name) const { return scratch_.path(name); }
  [[nodiscard]] GameFile read(const std::string& name, const std::string& lines,
                              const PrismOptions& options = {.target = "goal"}) const {
    write(name, lines);
    return read_game(path(name), options);
  }
  [[nodiscard]] GameFile tra(const std::string& lines,
                             const PrismOptions& options = {.target = "goal"}) const {
    write("m.lab", R"(0="init" 1="goal" 2="mine";0: 0;1: 1 2)");
    return read("m.tra", lines, options);
  }
  template <typename Action>
  [[nodiscard]] std::string error(Action action) const {
    std::string message = error_of(action);
    return message.starts_with(path("")) ? message.substr(path("").size()) : message;
  }

 private:
  Scratch scratch_;
};

Rational users_value(const GameFile& file) {
  const Rational value = solve(file.game).values[file.game.initial()];
  return file.complemented ? 1 - value : value;
}

/// State 0 of a chain, which has these probabilities.
GameFile one_distribution(const std::vector<std::string>& numbers, bool as_written = false) {
  std::string lines = std::to_string(numbers.size() + 1) + ' ' + std::to_string(numbers.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    lines += ";0 " + std::to_string(i + 1) + ' ' + numbers[i];
  }
  return ModelFiles().tra(lines, {.target = "goal", .as_written = as_written});
}

Rational first_probability(const std::vector<std::string>& numbers) {
  return one_distribution(numbers).game.probabilities(0)[0];
}

const std::string drn_head = "@type: MDP;@parameters;;@reward_models;;@nr_states;2;@model;";

std::string fixture(const std::string& name) { return SSG_SOURCE_DIR "/tests/fuzz/inputs/" + name; }

/// Of a chain with one state, but for these changes to the index and these further files.
std::string tiny_umb(const std::string& from, const std::string& to,
                     std::vector<ArchivedFile> files = {}) {
  std::string index = R"({"format-version": 1, "transition-system": {"time": "discrete",
"#players": 0, "#states": 1, "#initial-states": 0, "#choices": 1, "#branches": 1}})";
  index.replace(index.find(from), from.size(), to);
  files.insert(files.begin(),
               {{"index.json", index}, {"branch-to-target.bin", std::string(8, '\0')}});
  std::ostringstream out;
  write_tar(out, files, false);
  return out.str();
}

std::string umb_error(const std::string& bytes) {
  return error_of([&] {
    Input input = Input::from_text(bytes, "m.umb");
    read_model(input);
  });
}

}  // namespace

TEST_CASE("fractions are recovered for a whole distribution, or not at all") {
  CHECK(first_probability({"0.1666666666666667", "0.8333333333333334"}) == Rational(1, 6));
  CHECK(first_probability({"0.3333333333333333", "0.6666666666666667"}) == Rational(1, 3));
  CHECK(first_probability({"0.33333333333333", "0.66666666666667"}) == Rational(1, 3));
  CHECK(first_probability({"0.30000000000000004", "0.7"}) == Rational(3, 10));
  for (const auto& [first, second] : {std::pair{"3e-14", "0.99999999999997"},
                                      {"0.50000000000001", "0.49999999999999"},
                                      {"0.333333333333", "0.666666666667"},
                                      {"1e-20", "1"},
                                      {"0.9999", "9.999999999998899e-5"}}) {
    CHECK(first_probability({first, second}) == parse_number(first));
  }
}

TEST_CASE("long decimals that sum to 1 seldom pass for fractions") {
  Dice dice(1);
  int changed = 0;
  const Integer scale = Integer(10).power(13);
  for (int i = 0; i < 300 / thinning; ++i) {
    const Rational p(dice.between(2'000'000'000'000, 8'000'000'000'000), scale);
    changed += first_probability({to_exact_text(p), to_exact_text(1 - p)}) == p ? 0 : 1;
  }
  CHECK(changed == 0);
}

TEST_CASE("the rounding of an export is estimated from its digits") {
  CHECK(one_distribution({"0.25", "3/4"}).rounding == 0);
  CHECK(one_distribution({"0.999999", "1e-6"}).rounding == 0);
  CHECK(one_distribution({"0.142857", "0.857143"}).rounding == parse_number("5e-7"));
  CHECK(one_distribution({"0.3333333333", "0.6666666667"}).rounding == parse_number("5e-11"));
  const Rational full = one_distribution({"0.3333333333333333", "0.6666666666666666"}).rounding;
  CHECK((full > 0 && full < parse_number("2e-15")));
}

TEST_CASE("as written, no number changes") {
  const GameFile file = one_distribution({"0.3333333333333333", "0.6666666666666667"}, true);
  CHECK(file.game.probabilities(0)[0] == parse_number("0.3333333333333333"));
  CHECK(file.notes.empty());
  CHECK(contains(error_of([] {
                   one_distribution({"0.3333333333333333", "0.6666666666666666"}, true);
                 }),
                 "sum to 1 - 1e-16, not 1; they were rounded"));
}

TEST_CASE("a row of probability 0 is no arc") {
  const GameFile file = ModelFiles().tra("3 2 4;0 0 1 0;0 0 2 1;0 1 1 0.0;0 1 0 1");
  CHECK(file.game.node(0) == Node::max({2, 0}));
}

TEST_CASE("a file that could be a game without its players") {
  const ModelFiles files;
  const std::string rows = "3 2 4;0 0 1 0.2;0 0 2 0.8;0 1 1 0.7;0 1 2 0.3";
  const std::string property = R"(<<1>> Pmax=? [F "goal"])";
  CHECK(files.tra(rows).players_unknown);
  CHECK(contains(files.tra(rows).notes.at(0), "PRISM-games before 3.2.2"));
  CHECK(contains(error_of([&] { (void)files.tra(rows, {.property = property}); }), "--max-states"));

  const GameFile game = files.tra(rows, {.property = property, .max_states = "mine"});
  CHECK(users_value(game) == Rational(1, 5));
  CHECK((!game.players_unknown && game.notes.empty()));
  CHECK(users_value(files.tra(rows, {.target = "goal", .minimise = true, .max_states = "mine"})) ==
        Rational(7, 10));

  CHECK(files.tra("# Transitions (MDP);" + rows, {.property = property}).notes.empty());
  CHECK(!files.tra("3 1 1;0 0 1 1").players_unknown);
  CHECK(contains(error_of([&] {
                   (void)files.tra("2:2 1 1;0:1 0 1 1", {.target = "goal", .max_states = "mine"});
                 }),
                 "has its players"));

  const std::string drn = "@type: SMG;@nr_states;1;@model;state 0 init goal;action a;0 : 1";
  CHECK(
      contains(error_of([&] { (void)files.read("g.drn", drn); }), "the DRN format has no players"));
  CHECK(users_value(files.read("g.drn", drn, {.target = "goal", .max_states = "init"})) == 1);
}

TEST_CASE("other kinds of model are refused by name") {
  const ModelFiles files;
  for (const auto& [lines, name] : std::vector<std::pair<std::string, std::string>>{
           {"# Transitions (CTMC);2 1;0 1 1", "continuous-time"},
           {"2 1;0 1 2.5", "continuous-time"},
           {"ctmc;0 1 1", "continuous-time"},
           {"ma;0 !;* 1 2", "continuous-time"},
           {"STATES 2;#DECLARATION;a;#END;1 a;* 2 1.0", "continuous-time"},
           {"@type: Markov Automaton", "continuous-time"},
           {"# Transitions (CSG);2:2 1 1;0 0 1 1", "concurrent"},
           {"2 1 1;0 0 1 1 [a,b]", "concurrent"},
           {"2 1 1;0 0 1 [0.5, 1] a", "intervals"},
           {drn_head + "state 0;action 0;1 : [0.5, 1]", "intervals"},
           {"2 2;0 1 p;0 0 1-p", "parametric"},
           {"@type: DTMC;@parameters;p q", "parametric"},
           {"2 1 1 1;0 0 1 1 0", "partially observable"},
           {"@type: POMDP", "partially observable"},
           {"# Transitions (LTS);2 1 1;0 0 1", "'LTS'"}}) {
    const std::string message = files.error([&, &text = lines] { (void)files.tra(text); });
    INFO(message);
    CHECK((message.starts_with("m.tra:") && contains(message, name)));
  }
  CHECK(contains(umb_error(tiny_umb("discrete", "stochastic")), "continuous-time"));
  CHECK(contains(umb_error(tiny_umb("\"#p", R"("#observations": 2, "#p)")), "POMDP"));
  CHECK(contains(
      umb_error(tiny_umb("\"#p", R"("branch-probability-type": {"type": "double-interval"}, "#p)")),
      "intervals"));
}

TEST_CASE("MRMC's states keep their numbers, which start at 1") {
  const ModelFiles files;
  files.write("m.lab", "#DECLARATION;goal;#END;2 goal");
  const GameFile file = files.read("m.tra", "STATES 3;TRANSITIONS 2;1 2 0.25;1 3 0.75");
  CHECK(file.game == parse_game(with_newlines("ssg 1;random 1 2:1/4 3:3/4;sink 2 1;sink 3 0")));
}

TEST_CASE("a .sta file is read only if it is needed, and belongs to the model") {
  const ModelFiles files;
  const PrismOptions by_variable{.property = "P=? [ F s=8 ]"};
  files.write("m.sta", "broken");
  CHECK(files.tra("2 1;0 1 1").valuations.empty());
  files.write("m.sta", "(s);0:(7);1:(8)");
  CHECK(users_value(files.tra("2 1;0 1 1", by_variable)) == 1);
  const std::string drn = drn_head + "state 0 init;1 : 1;state 1;1 : 1";
  CHECK(
      contains(error_of([&] { (void)files.read("m.drn", drn, by_variable); }), "has no variables"));
}

TEST_CASE("a broken DRN file gets the line and the cause") {
  const ModelFiles files;
  for (const auto& [lines, message] : std::vector<std::pair<std::string, std::string>>{
           {"@type: MDP;@nr_states;1000000000",
            "m.drn:3: the number of states is 1000000000, past"},
           {"@type: MDP;@nr_states;99999999;@model;state 0",
            "m.drn:5: the header claims 99999999 states"},
           {drn_head + "state 1", "m.drn:9: expected state 0"},
           {drn_head + "state 0;action a;2 : 1", "m.drn:11: the target 2 is not among"},
           {drn_head + "state 0;action a;1 : 0.5;state 1",
            "m.drn:10: the probabilities of state 0, choice 0"},
           {drn_head + "state 0;action a;1 : 1;state 1",
            "m.drn:12: the last state has no transition"}}) {
    CHECK(files.error([&, &text = lines] { (void)files.read("m.drn", text); })
              .substr(0, message.size()) == message);
  }
}

TEST_CASE("what PRISM-games and Storm wrote for one model has one value") {
  // alice may stay, or take 1/7 at once, or 2/3 · 1/4 and 1/3 of what bob allows: 1/2 or 9/10.
  for (const char* name : {"umb/good-prism-games", "umb/good-storm"}) {
    const GameFile file = read_game(fixture(name), {.property = "<<alice>> Pmax=? [ F s=3 ]"});
    CHECK(users_value(file) == Rational(1, 3));
    CHECK(file.format == Format::Umb);
    CHECK(file.choices.action(file.game.initial(), 1) == "a");
    CHECK(contains(file.valuations.describe(file.game.initial()), "f=false"));
  }
  CHECK(users_value(read_game(fixture("umb/good-prism-xz"),
                              {.property = "Pmax=? [ s>0 U f & s=3 ]"})) == Rational(3, 10));
  const GameFile drn = read_game(fixture("drn/good-storm-doubles"), {.property = "Pmax=? [ F f ]"});
  CHECK(users_value(drn) == parse_number("0.3333333333"));
  CHECK(drn.valuations.describe(1) == "(f=true,s=1)");
}

TEST_CASE("Storm compresses a DRN file as an archive") {
  std::ostringstream out;
  write_tar(out, {{"m.drn", read_file(fixture("drn/good-storm-doubles"))}}, true);
  Input input = Input::from_text(out.str());
  CHECK(read_model(input).transitions.states() == 9);
}

TEST_CASE("a UMB archive must have what it claims") {
  const std::string whole = tiny_umb("", "");
  CHECK(umb_error(whole) == "no error");
  CHECK(contains(umb_error(whole.substr(0, whole.size() - 1024)), "cut short"));
  CHECK(contains(umb_error(tiny_umb("version\": 1", "version\": 2")), "UMB version 2"));
  CHECK(contains(umb_error(tiny_umb("#states\": 1", "#states\": 99999999")),
                 "state-to-choices.bin is missing"));
  CHECK(contains(umb_error(tiny_umb("#states\": 1", "#states\": 99999999999")), "past the limit"));
  CHECK(contains(umb_error(tiny_umb("#branches\": 1", "#branches\": 999999999")),
                 "has 8 bytes, and index.json calls for"));
  CHECK(contains(umb_error(tiny_umb("", "", {{"state-to-player.bin", "\x01zzz"}})),
                 "must be below 1"));
  CHECK(contains(umb_error(tiny_umb("", "", {{"index.json", "{}"}})), "has index.json twice"));
  CHECK(contains(umb_error(tiny_umb("}}", "")), "index.json is not that of a UMB file"));
  CHECK(contains(umb_error(read_file(fixture("umb/storm-failed-export"))), "did the export fail?"));

  const Scratch scratch;
  scratch.run(
      "truncate -s 5G big && tar cf - big | head -c 4096 >big.umb; truncate -s 1G big && tar cSf "
      "holes.umb big");
  CHECK(contains(umb_error(scratch.read("big.umb")), "big is past the limit of 4 GiB"));
  CHECK(contains(umb_error(scratch.read("holes.umb")), "big is sparse"));
}

TEST_CASE("a .tra file has only decimals, and still holds the game exactly") {
  const ModelFiles files;
  const std::string nines(30, '9');
  const Game game = game_of(
      "max a r s t;random r win:10000000/20000001 lose:10000001/20000001;random s win:1e-30 s:0." +
      nines + ";random t lose:1e-31 t:0.9" + nines);
  const std::vector<std::string> notes =
      write_model(files.path("m.tra"), to_model(game), Format::Prism);
  CHECK(contains(notes.at(0), "rounded to 17 digits"));
  const std::string text = read_file(files.path("m.tra"));
  CHECK(!contains(text.substr(text.find("\n6:2")), "/"));
  const Game back = read_game(files.path("m.tra"), {.target = "goal"}).game;
  for (const Vertex x : game.random_vertices()) CHECK(back.node(x) == game.node(x));

  const Game tiny = game_of("random r win:1e-400 lose:0." + std::string(400, '9'));
  CHECK(contains(write_model(files.path("m.tra"), to_model(tiny), Format::Prism).back(),
                 "PRISM cannot import"));
  CHECK(read_game(files.path("m.tra"), {.target = "goal"}).game.node(0) == tiny.node(0));
  CHECK(contains(error_of([&] { (void)files.tra("# exact 0.5 1/3;2 2;0 0 0.5;0 1 0.5"); }),
                 "which is another number"));
}

TEST_CASE("DRN and UMB hold a game exactly") {
  const ModelFiles files;
  for (const std::string p : {"1/3", "10000000/20000001", "1e-400"}) {
    const Game game =
        game_of("min a r win;random r win:" + p + " lose:" + (1 - parse_number(p)).to_string());
    for (const Format format : {Format::Drn, Format::Umb}) {
      const std::vector<std::string> notes =
          write_model(files.path("m"), to_simplest_model(game), format);
      CHECK(notes.empty() == (format == Format::Drn || p == "1/3"));
      CHECK(users_value(read_game(files.path("m"), {.property = simplest_property(game)})) ==
            parse_number(p));
    }
  }
  write_game(files.path("m"), parse_game("ssg 1\nsink lose 0"), Format::Drn);
  CHECK(users_value(read_game(files.path("m"), {.target = "goal"})) == 0);
  CHECK(contains(error_of([&] {
                   write_game(files.path("m"), game_of("max a b win;min b a lose"), Format::Drn);
                 }),
                 "write it as UMB"));
}

TEST_CASE("the table of a .tra file has each row with its line") {
  Input input = Input::from_text("2 2 3\n0 1 0 1 go\n\n0 0 0 0.3333333333333333\n0 0 1 2/3\n");
  const PrismTransitions table = read_prism_transitions(input);
  REQUIRE(table.rows.size() == 3);
  CHECK((table.rows[1].line == 5 && table.rows[2].line == 2));
  CHECK(table.numbers[table.rows[0].number].meant == Rational(1, 3));
  CHECK(table.actions[table.rows[2].action] == "go");
}

TEST_CASE("an input gives whole lines, and what is left") {
  Input input = Input::from_text("# a\r\nb c # d\r\n\r\n#e\r\nf");
  CHECK(input.peek(3) == "# a");
  CHECK((input.next() && input.text() == "b c # d" && input.preamble() == "# a\n"));
  input.unread();
  CHECK((input.next_line() && input.line() == 2 && input.words().empty()));
  CHECK((input.next_line() && input.text().empty()));
  CHECK(input.rest() == "#e\r\nf");
  CHECK(!input.next_line());
}
