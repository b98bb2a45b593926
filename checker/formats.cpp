// The sections "The game format" and "The certificate format" of the specification.
#include <algorithm>
#include <bit>
#include <random>

#include "rule.hpp"

namespace ssg_check {
namespace {

constexpr Vertex kMaxVertices = 100'000'000;
constexpr std::uint64_t kMaxWork = 100'000'000'000;

/// Whether the line starts with `keyword`. If so, the rest must have as many words as `form`, or
/// may have more if `form` ends with dots.
bool is_line(const Lines& lines, std::string_view keyword, std::string_view form) {
  const auto lower = [](char c) { return 'A' <= c && c <= 'Z' ? c - 'A' + 'a' : c; };
  if (!std::ranges::equal(lines.words()[0], keyword, {}, lower)) return false;
  const auto found = std::ssize(lines.words()), wanted = 2 + std::ranges::count(form, ' ');
  if (found == wanted || (found > wanted && form.ends_with("..."))) return true;
  lines.fail(std::string(found < wanted ? "too few" : "too many") + " words; write `" +
             std::string(keyword) + " " + std::string(form) + "`");
}

void read_header(Lines& lines, const std::string& keyword, const char* other, const char* way_out) {
  const std::string expected = "`" + keyword + " 1`";
  if (!lines.next()) lines.fail("the file is empty; it should start with " + expected);
  if (!is_line(lines, keyword, "1")) {
    if (is_line(lines, other, "1")) way_out = "if the files are swapped, give the game first";
    lines.fail("found `" + shown(lines.words()[0]) + "` in place of " + expected + "; " + way_out);
  }
  if (lines.words()[1] == "1") return;
  lines.fail("format version " + shown(lines.words()[1]) + " is unknown; this ssg-check reads " +
             expected + ", and a later version needs a later release");
}

Number read_number(const Lines& lines, std::string_view word) try {
  return Number::parse(word);
} catch (const InputError& error) {
  lines.fail(error.what());
}

/// The probability in a word SUCCESSOR:NUMBER.
Number read_probability(const Lines& lines, std::string_view word) {
  const size_t colon = word.find(':');
  if (colon == 0 || colon >= word.size() - 1) {
    lines.fail("`" + shown(word) + "` is not SUCCESSOR:NUMBER; write it like win:1/2");
  }
  if (Number p = read_number(lines, word.substr(colon + 1)); p > 0) return p;
  lines.fail("the probability in `" + shown(word) + "` is not above 0; drop the arc");
}

Kind read_kind(const Lines& lines) {
  if (is_line(lines, "max", "NAME SUCCESSOR...")) return Kind::max;
  if (is_line(lines, "min", "NAME SUCCESSOR...")) return Kind::min;
  if (is_line(lines, "random", "NAME SUCCESSOR:NUMBER...")) return Kind::random;
  if (is_line(lines, "sink", "NAME NUMBER")) return Kind::sink;
  lines.fail("`" + shown(lines.words()[0]) + "` is not max, min, random, sink or init");
}

}  // namespace

Game::Game(std::istream& in, std::string_view file) {
  Lines lines(in, file);
  read_header(lines, "ssg", "ssg-certificate",
              "use `ssg convert` on a Rudich file, a PRISM file or a PRISM model's export");
  // A vertex may be used before its line, so the names of successors are looked up at the end.
  std::string init, successors;  // of all vertices, each followed by a space
  std::vector<size_t> line_of;
  size_t init_line = 0;
  while (lines.next()) {
    if (is_line(lines, "init", "NAME")) {
      if (init_line != 0) lines.fail("this is a second `init` line; keep one");
      init = lines.words()[1];
      init_line = lines.number();
    } else {
      read_vertex(lines, successors);
      line_of.push_back(lines.number());
    }
  }
  if (size() == 0) lines.fail("the game has no vertex; define at least one");
  link(lines, successors, line_of);
  if (init_line != 0) initial_ = find(init);
  if (initial_ == kNoVertex) lines.fail(shown(init) + " is not a vertex; define it", init_line);
}

void Game::read_vertex(const Lines& lines, std::string& successors) {
  if (size() == kMaxVertices) lines.fail("the game is over the limit of 100,000,000 vertices");
  const Kind kind = kinds_.emplace_back(read_kind(lines));
  const std::string& name = names_.emplace_back(lines.words()[1]);
  // Only a name that is defined needs this test, since any other is refused as unknown.
  if (name.find(':') != name.npos) lines.fail(shown(name) + " holds a colon; rename it");
  const Number& value =
      sink_values_.emplace_back(kind == Kind::sink ? read_number(lines, lines.words()[2]) : 0);
  if (kind == Kind::sink && (value < 0 || value > 1)) {
    lines.fail("the sink " + shown(name) + " is worth " + value.brief() + "; scale it to [0,1]");
  }
  for (const std::string_view word : lines.words().subspan(kind == Kind::sink ? 3 : 2)) {
    arcs_.push_back({kNoVertex, kind == Kind::random ? read_probability(lines, word) : 0});
    successors.append(kind == Kind::random ? word.substr(0, word.find(':')) : word) += ' ';
  }
  first_arc_.push_back(arcs_.size());
  if (kind != Kind::random) return;
  if (const Number total = average(arcs(size() - 1), [](Vertex) { return 1; }); total != 1) {
    lines.fail("the probabilities of " + shown(name) + " sum to " + total.brief() +
               ", not 1; write thirds as 1/3");
  }
}

/// Where the table holds that name, or else the empty place where it belongs. The hash reads the
/// name as a polynomial, at a random point, so that no list of names can be made to collide.
size_t Game::slot(std::string_view name) const {
  static const std::uint64_t point = std::random_device()() >> 1;
  std::uint64_t i = 0;
  for (const unsigned char byte : name) i = (i + byte) * point % 2'147'483'647;
  for (;; ++i) {
    i &= table_.size() - 1;
    if (table_[i] == kNoVertex || names_[table_[i]] == name) return i;
  }
}

/// Fills the table, and gives each arc its end.
void Game::link(const Lines& lines, std::string_view successors, std::span<const size_t> line_of) {
  table_.assign(std::bit_ceil(3 * names_.size()), kNoVertex);
  for (Vertex x = 0; x < size(); ++x) {
    if (std::exchange(table_[slot(name(x))], x) == kNoVertex) continue;
    lines.fail(shown(name(x)) + " is defined twice; rename one of the two", line_of[x]);
  }
  reads_.resize(size());
  for (Vertex x = 0; x < size(); ++x) {
    for (size_t arc = first_arc_[x]; arc < first_arc_[x + 1]; ++arc) {
      const std::string_view word = successors.substr(0, successors.find(' '));
      successors.remove_prefix(word.size() + 1);
      const Vertex y = arcs_[arc].to = find(word);
      if (y == kNoVertex) lines.fail(shown(word) + " is not a vertex; define it", line_of[x]);
      ++reads_[y];
      if (kind(x) != Kind::random) ++reads_[x];
    }
  }
}

Certificate::Certificate(std::istream& in, std::string_view file, const Game& game, bool limit_work)
    : low_(game.size()), moves_(game.size(), kNoVertex) {
  Lines lines(in, file);
  read_header(lines, "ssg-certificate", "ssg", "start the certificate with that line");
  Vertex x = 0;
  std::uint64_t work = 0;
  const auto fail = [&](const std::string& cause) { lines.fail(shown(game.name(x)) + cause); };
  const auto has_player = [&] { return game.kind(x) == Kind::max || game.kind(x) == Kind::min; };
  while (lines.next()) {
    const auto words = lines.words();
    const bool is_move = is_line(lines, "move", "NAME SUCCESSOR");
    const bool is_bounds = is_line(lines, "bounds", "NAME LOW HIGH");
    if (!is_move && !is_bounds && !is_line(lines, "value", "NAME NUMBER")) {
      lines.fail("`" + shown(words[0]) + "` is no keyword; write value, bounds or move");
    }
    // Most certificates follow the order of the game, which spares the table.
    if (x + 1 < game.size() && game.name(x + 1) == words[1]) ++x;
    if (game.name(x) != words[1]) x = game.find(words[1]);
    if (x == kNoVertex) lines.fail(shown(words[1]) + " is not a vertex; is this the right game?");
    if (is_move) {
      if (!has_player()) fail(" is neither a MAX nor a MIN vertex; remove its move");
      if (moves_[x] != kNoVertex) fail(" has a second move; keep one");
      for (const Arc& arc : game.arcs(x)) {
        if (game.name(arc.to) == words[2]) moves_[x] = arc.to;
      }
      if (moves_[x] == kNoVertex) fail(" has no arc to " + shown(words[2]) + "; take a successor");
    } else {
      if (low_[x]) fail(" has a second `value` or `bounds` line; keep one");
      work += game.reads(x) * (words[2].size() + words.back().size());
      if (limit_work && work > kMaxWork) fail(" takes the work past 10^11; see --no-work-limit");
      low_[x] = read_number(lines, words[2]);
      if (!is_bounds) continue;
      high_.resize(game.size());
      high_[x] = read_number(lines, words[3]);
    }
  }
  for (x = 0; x < game.size(); ++x) {
    if (!low_[x]) fail(" has no `value` or `bounds` line; every vertex needs one");
    if (has_player() && moves_[x] == kNoVertex) fail(" has no `move` line; add one");
  }
}

}  // namespace ssg_check
