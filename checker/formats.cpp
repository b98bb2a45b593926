// The sections "The game format" and "The certificate format" of the specification.
#include <algorithm>
#include <bit>
#include <random>
#include <tuple>

#include "rule.hpp"

namespace ssg_check {
namespace {

constexpr Vertex kMaxVertices = 100'000'000;
constexpr std::uint64_t kMaxWork = 100'000'000'000;
constexpr const char* kToGame2 = "; to use version 2, start the file with `ssg 2`";
constexpr const char* kToCertificate2 =
    "; to use version 2, start the file with `ssg-certificate 2`";

bool is_keyword(std::string_view word, std::string_view keyword) {
  const auto lower = [](char c) { return 'A' <= c && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::ranges::equal(word, keyword, {}, lower);
}

/// The keyword must be followed by as many words as `form` has, or more if `form` ends with dots.
void require_form(const Lines& lines, std::string_view keyword, std::string_view form) {
  const auto found = std::ssize(lines.words()), wanted = 2 + std::ranges::count(form, ' ');
  if (found == wanted || (found > wanted && form.ends_with("..."))) return;
  lines.fail(std::string(found < wanted ? "too few" : "too many") + " words; write `" +
             std::string(keyword) + " " + std::string(form) + "`");
}

/// Whether the line starts with `keyword`. If so, it must have that `form`.
inline bool is_line(const Lines& lines, std::string_view keyword, std::string_view form) {
  if (!is_keyword(lines.words()[0], keyword)) return false;
  require_form(lines, keyword, form);
  return true;
}

/// Returns the version.
int read_header(Lines& lines, const std::string& keyword, const char* other, const char* way_out) {
  const std::string expected = "`" + keyword + " 1`";
  if (!lines.next()) lines.fail("the file is empty; it should start with " + expected);
  if (!is_line(lines, keyword, "1")) {
    if (is_line(lines, other, "1")) way_out = "if the files are swapped, give the game first";
    lines.fail("found `" + shown(lines.words()[0]) + "` in place of " + expected + "; " + way_out);
  }
  if (lines.words()[1] == "1") return 1;
  if (lines.words()[1] == "2") return 2;
  lines.fail("format version " + shown(lines.words()[1]) + " is unknown; this ssg-check reads " +
             expected + " and `" + keyword + " 2`, and a later version needs a later release");
}

Number read_number(const Lines& lines, std::string_view word, const char* hint = "") try {
  return Number::parse(word);
} catch (const InputError& error) {
  lines.fail(std::string(error.what()) + hint);
}

Number read_bound(const Lines& lines, std::string_view word, int version) {
  const bool is_inf = is_keyword(word, "inf");
  if (version == 1) return read_number(lines, word, is_inf ? kToCertificate2 : "");
  return is_inf ? Number::infinity() : read_number(lines, word, "; for infinity, write inf");
}

Number read_rank(const Lines& lines, std::string_view word) {
  if (word.find_first_not_of("0123456789") == word.npos) return read_number(lines, word);
  lines.fail("`" + shown(word) + "` is no rank; write a whole number with digits alone");
}

Number read_reward(const Lines& lines, std::string_view word) {
  if (Number reward = read_number(lines, word); reward >= 0) return reward;
  lines.fail("the reward `" + shown(word) + "` is negative; make it at least 0");
}

/// Whether the endless payment is infinite.
bool read_endless(const Lines& lines, std::string_view word) {
  if (word == "0" || is_keyword(word, "inf")) return word != "0";
  lines.fail("`" + shown(word) + "` is no endless payment; write `endless 0` or `endless inf`");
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

Kind read_kind(const Lines& lines, int version) {
  if (is_line(lines, "max", "NAME SUCCESSOR...")) return Kind::max;
  if (is_line(lines, "min", "NAME SUCCESSOR...")) return Kind::min;
  if (is_line(lines, "random", "NAME SUCCESSOR:NUMBER...")) return Kind::random;
  if (is_line(lines, "sink", "NAME NUMBER")) return Kind::sink;
  const std::string_view word = lines.words()[0];
  const std::string cause = "`" + shown(word) + "` is not max, min, random, sink";
  if (version == 2) lines.fail(cause + ", init, reward or endless");
  const bool is_later = is_keyword(word, "reward") || is_keyword(word, "endless");
  lines.fail(cause + " or init" + (is_later ? kToGame2 : ""));
}

[[noreturn]] void refuse_certificate_line(const Lines& lines, int version) {
  const std::string_view word = lines.words()[0];
  const std::string cause = "`" + shown(word) + "` is no keyword; write value, bounds";
  if (version == 2) lines.fail(cause + ", move or rank");
  lines.fail(cause + " or move" + (is_keyword(word, "rank") ? kToCertificate2 : ""));
}

}  // namespace

Game::Game(std::istream& in, std::string_view file) {
  Lines lines(in, file);
  version_ =
      read_header(lines, "ssg", "ssg-certificate",
                  "use `ssg convert` on a Rudich file, a PRISM file or a PRISM model's export");
  // A vertex may be used before its line, so names are looked up at the end.
  std::string init, successors;  // of all vertices, each followed by a space
  std::vector<size_t> line_of;
  std::deque<std::tuple<std::string, Reward, size_t>> rewards;  // each with its name and its line
  size_t init_line = 0;
  bool has_endless = false;
  while (lines.next()) {
    if (is_line(lines, "init", "NAME")) {
      if (init_line != 0) lines.fail("this is a second `init` line; keep one");
      init = lines.words()[1];
      init_line = lines.number();
    } else if (version_ == 2 && is_line(lines, "reward", "NAME NUMBER")) {
      const std::string_view word = lines.words()[2];
      rewards.emplace_back(lines.words()[1], Reward{read_reward(lines, word), word.size()},
                           lines.number());
    } else if (version_ == 2 && is_line(lines, "endless", "0|inf")) {
      if (std::exchange(has_endless, true)) lines.fail("this is a second `endless` line; keep one");
      endless_is_infinite_ = read_endless(lines, lines.words()[1]);
    } else {
      read_vertex(lines, successors);
      line_of.push_back(lines.number());
    }
  }
  if (size() == 0) lines.fail("the game has no vertex; define at least one");
  link(lines, successors, line_of);
  if (init_line != 0) initial_ = find(init);
  if (initial_ == kNoVertex) lines.fail(shown(init) + " is not a vertex; define it", init_line);
  for (auto& [name, reward, line] : rewards) give(lines, name, std::move(reward), line);
}

void Game::give(const Lines& lines, const std::string& name, Reward reward, size_t line) {
  const auto fail = [&](const char* cause) { lines.fail(shown(name) + cause, line); };
  const Vertex x = find(name);
  if (x == kNoVertex) fail(" is not a vertex; define it");
  if (kind(x) == Kind::sink) fail(" is a sink, which has no reward; add that to its value");
  if (reward_length(x) > 0) fail(" has a second `reward` line; keep one");
  rewards_.resize(size(), kNone);
  rewards_[x] = std::move(reward);
}

void Game::read_vertex(const Lines& lines, std::string& successors) {
  if (size() == kMaxVertices) lines.fail("the game is over the limit of 100,000,000 vertices");
  const Kind kind = kinds_.emplace_back(read_kind(lines, version_));
  const std::string& name = names_.emplace_back(lines.words()[1]);
  // Only a name that is defined needs this test, since any other is refused as unknown.
  if (name.find(':') != name.npos) lines.fail(shown(name) + " holds a colon; rename it");
  const Number& value =
      sink_values_.emplace_back(kind == Kind::sink ? read_number(lines, lines.words()[2]) : 0);
  if (kind == Kind::sink && (value < 0 || (version_ == 1 && value > 1))) {
    const std::string cause = "the sink " + shown(name) + " is worth " + value.brief();
    if (version_ == 2) lines.fail(cause + "; make it at least 0");
    lines.fail(cause + "; scale it to [0,1]" + (value > 1 ? kToGame2 : ""));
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
  version_ = read_header(lines, "ssg-certificate", "ssg", "start the certificate with that line");
  Vertex x = 0;
  std::uint64_t work = 0;
  const auto fail = [&](const std::string& cause) { lines.fail(shown(game.name(x)) + cause); };
  const auto has_player = [&] { return game.kind(x) == Kind::max || game.kind(x) == Kind::min; };
  const auto count_work = [&](size_t length) {
    work += game.reads(x) * length;
    if (limit_work && work > kMaxWork) fail(" takes the work past 10^11; see --no-work-limit");
  };
  while (lines.next()) {
    const auto words = lines.words();
    const bool is_move = is_line(lines, "move", "NAME SUCCESSOR");
    const bool is_bounds = is_line(lines, "bounds", "NAME LOW HIGH");
    const bool is_rank = version_ == 2 && is_line(lines, "rank", "NAME N");
    if (!is_move && !is_bounds && !is_rank && !is_line(lines, "value", "NAME NUMBER")) {
      refuse_certificate_line(lines, version_);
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
    } else if (is_rank) {
      if (has_rank(x)) fail(" has a second `rank` line; keep one");
      count_work(words[2].size());
      ranks_.resize(game.size(), kNoRank);
      ranks_[x] = read_rank(lines, words[2]);
    } else {
      if (low_[x]) fail(" has a second `value` or `bounds` line; keep one");
      count_work(words[2].size() + words.back().size() + game.reward_length(x));
      low_[x] = read_bound(lines, words[2], version_);
      if (!is_bounds) continue;
      high_.resize(game.size());
      high_[x] = read_bound(lines, words[3], version_);
    }
  }
  for (x = 0; x < game.size(); ++x) {
    if (!low_[x]) fail(" has no `value` or `bounds` line; every vertex needs one");
    if (has_player() && moves_[x] == kNoVertex) fail(" has no `move` line; add one");
  }
}

}  // namespace ssg_check
