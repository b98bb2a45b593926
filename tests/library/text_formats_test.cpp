// The native formats, and the text rules that every reader shares.
#include <fstream>

#include "helpers.hpp"
#include "ssg/formats/native/versions.hpp"

namespace {

std::string in_utf16(const std::u16string& text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8U : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8U);
  }
  return bytes;
}

std::string game_error(const std::string& text) {
  return error_of([&] {
    Input input = Input::from_text(with_newlines(text), "g");
    read_game(input);
  });
}

bool library_accepts(const std::string& game_path, const std::string& certificate_path,
                     const Rational& tolerance) {
  const auto version_of = [](const std::string& path, Content content) {
    Input input = Input::open(path);
    return read_version(input, content);
  };
  Input game_input = Input::open(game_path);
  Input input = Input::open(certificate_path);
  if (version_of(game_path, Content::NativeGame) == 1 &&
      version_of(certificate_path, Content::Certificate) == 1) {
    const Game game = read_native(game_input);
    const Certificate certificate = read_certificate(input, game);
    return is_valid(game, certificate) && largest_gap(certificate) <= tolerance;
  }
  const auto [game, rewards] = with_rewards::read_native(game_input);
  const RewardCertificate certificate = with_rewards::read_certificate(input, game);
  return with_rewards::is_valid(game, rewards, certificate) &&
         with_rewards::is_within(certificate, tolerance);
}

}  // namespace

TEST_CASE("each character does the same at every place in a long word") {
  for (std::size_t place = 1; place < 20; ++place) {
    for (int code = 0; code < 256; ++code) {
      const std::string before(place, '~');
      const std::string line = before + static_cast<char>(code) + std::string(20 - place, '$');
      Input input = Input::from_text("first line\n" + line);
      input.next();
      INFO(place, " ", code);
      if (std::string_view(" \t#\r\n").find(static_cast<char>(code)) != std::string_view::npos) {
        CHECK((input.next() && input.words()[0] == before));
      } else if (code > ' ' && code <= '~') {
        CHECK((input.next() && input.words()[0] == line));
      } else {
        CHECK_THROWS_AS(input.next(), FileError);
      }
    }
  }
}

TEST_CASE("a game is the same however it was saved") {
  const Game clean = parse_game("ssg 1\nrandom é🎲 w:1/100000 é🎲:99999/100000\nsink w 1\n");
  const std::u16string wide = u"ssg 1\r\nrandom é🎲 w:1e-5 é🎲:0.99999\r\nsink w 1";
  for (const std::string& text :
       {std::string("\xEF\xBB\xBFssg 1\r\n\r\nrandom\té🎲\tw:1.0E-5 é🎲:.99999  \r\nsink w 1"),
        std::string("# caf\xE9\r\rSSG 1\rRandom é🎲 w:5e-6 é🎲:.99999 w:5e-6#twice\rSINK w 1.\r"),
        in_utf16(u"\uFEFF" + wide, false), in_utf16(u"\uFEFF" + wide, true), in_utf16(wide, false),
        in_utf16(wide, true)}) {
    INFO(printable(text));
    CHECK(parse_game(text) == clean);
  }
}

TEST_CASE("lines are counted across the blocks of a file, whatever ends them") {
  const Scratch scratch;
  for (const std::string ending : {"\n", "\r\n", "\r"}) {
    std::string text = "ssg 1" + ending;
    for (int i = 0; i < 70'000; ++i) text += "#" + ending;
    scratch.write("long.ssg", text.append("oops").append(ending));
    CHECK(contains(error_of([&] { read_game(scratch.path("long.ssg")); }), "long.ssg:70002: "));
  }
}

TEST_CASE("a broken game gets the line and the cause") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "g:1: expected a game, but the file is empty"},
      {"ssg 2;sink a 1", "g:1: this is format version 2"},
      {"ssg;sink a 1", "g:1: the first line must be 'ssg 1'"},
      {"max a a", "g:1: expected a game, but the first line of a game, 'ssg 1', is missing"},
      {"ssg-certificate 1", "g:1: expected a game, but this is a certificate"},
      {"// a model;smg", "g:1: expected a game, but this is a PRISM model"},
      {R"(0="init" 1="goal")", "g:1: expected a game, but these are the labels"},
      {"ssg 1;", "g:1: the game has no vertex"},
      {"ssg 1;max a b;sink c 1", "g:2: unknown vertex b"},
      {"ssg 1;sink a 1;;sink a 0", "g:4: a is defined twice"},
      {"ssg 1;min a", "g:2: a has no successor"},
      {"ssg 1;max a a:1", "g:2: 'a:1' has a probability"},
      {"ssg 1;sink a:b 1", "g:2: 'a:b' is not a name"},
      {"ssg 1;sink a 1.5", "g:2: a has the value 3/2"},
      {"ssg 1;sink a 0,5", "g:2: '0,5' has a decimal comma"},
      {"ssg 1;random r r: 1", "g:2: expected SUCCESSOR:PROBABILITY"},
      {"ssg 1;random r r:1 r:0", "g:2: r has an arc of probability 0"},
      {"ssg 1;random r r:.333 r:.333 r:.333",
       "g:2: the probabilities of r sum to 0.999, not 1; decimals are read exactly, so write "
       "thirds as 1/3"},
      {"ssg 1;init b;sink a 1", "g:2: unknown vertex b"},
      {"ssg 1;init a;init a;sink a 1", "g:3: a second init"},
      {"ssg 1;avg a a", "g:2: unknown keyword 'avg'"},
      {"ssg 1;sink caf\xE9 1", "g:2: 'caf\\xE9' is not UTF-8"},
      {"ssg 1;sink a\x1B[2J 1", "g:2: 'a\\x1B[2J' holds the control"},
      {"ssg 1;sink a\u00A01",
       "g:2: 'a\\xC2\\xA01' holds the control, blank or invisible character U+00A0"},
      {"ssg 1;sink a 1e-999999999", "g:2: '1e-999999999' has an exponent past the limit"}};
  for (const auto& [text, message] : cases)
    CHECK(game_error(text).substr(0, message.size()) == message);
}

TEST_CASE("the library gives each verdict of the conformance suite") {
  const std::string folder = SSG_SOURCE_DIR "/certificates/conformance/";
  std::ifstream table(folder + "cases.tsv");
  std::string line;
  std::getline(table, line);
  int count = 0;
  for (; std::getline(table, line); ++count) {
    std::istringstream row(line);
    std::string name, game_file, certificate_file, tolerance;
    int expected = -1;
    row >> name >> game_file >> certificate_file >> tolerance >> expected;
    if (read_file(folder + game_file).starts_with("\x1F\x8B")) continue;  // the library unzips
    int verdict = 2;
    error_of([&] {
      const Rational allowed = tolerance == "-" ? 0 : parse_number(tolerance);
      if (allowed >= 0)
        verdict = library_accepts(folder + game_file, folder + certificate_file, allowed) ? 0 : 1;
    });
    INFO(name);
    CHECK(verdict == expected);
  }
  CHECK(count > 100);
}

TEST_CASE("a file is replaced whole or not at all") {
  const Scratch scratch;
  const std::string path = scratch.path("out");
  scratch.write("out", "old");
  std::filesystem::permissions(path, std::filesystem::perms(0640));
  CHECK_THROWS_AS(write_file(path,
                             [](std::ostream& out) {
                               out << std::string(1'000'000, 'x');
                               throw Error("halfway");
                             }),
                  Error);
  CHECK(scratch.read("out") == "old");
  std::filesystem::create_symlink("out", scratch.path("link"));
  write_file(scratch.path("link"), [](std::ostream& out) { out << "new"; });
  CHECK(scratch.run("cat out; echo; stat -c %a out; ls -A").out == "new\n640\ndocs\nlink\nout\n");
}

TEST_CASE("a gzip file is read whole, or refused") {
  const Scratch scratch;
  const Game game = random_game({.size = 20'000}, 1);
  write_game(scratch.path("g.gz"), game);
  CHECK(scratch.run("zcat g.gz").out == to_string(game));
  CHECK(read_game(scratch.path("g.gz")).game == game);
  scratch.run("(zcat g.gz | head -9 | gzip; zcat g.gz | tail -n +10 | gzip) >parts.gz");
  CHECK(read_game(scratch.path("parts.gz")).game == game);

  std::string bytes = scratch.read("g.gz");
  for (const std::size_t length : {std::size_t{2}, bytes.size() / 2, bytes.size() - 1}) {
    CHECK(contains(error_of([&] { parse_game(bytes.substr(0, length)); }), "cut short"));
  }
  bytes[bytes.size() - 6] ^= 1;  // the checksum
  CHECK(contains(error_of([&] { parse_game(bytes); }), "damaged"));
}
