#include "properties/statements/formats/spellings.hpp"

#include <bit>
#include <initializer_list>

#include "ssg/game/builder.hpp"

namespace ssg::properties {
namespace {

using Words = std::vector<std::string>;

std::string one_of(std::initializer_list<std::string_view> choices, Dice& dice) {
  return std::string(choices.begin()[dice.below(choices.size())]);
}

std::string spell_keyword(std::string_view keyword, Dice& dice) {
  std::string word(keyword);
  if (dice.coin()) return word;
  for (char& c : word) {
    if (c != '-' && dice.coin()) c = static_cast<char>(c - 'a' + 'A');
  }
  return word;
}

/// `digits`·10^-places, with the point anywhere and an exponent to make up for it.
std::string spell_decimal(const std::string& digits, std::size_t places, Dice& dice) {
  const std::string padded = std::string(places, '0') + digits;
  const std::size_t after = dice.coin() ? places : dice.between(0, padded.size());
  std::string word = padded.substr(0, padded.size() - after);
  if (after > 0 || dice.coin()) word += "." + padded.substr(padded.size() - after);
  if (after == places && dice.coin()) return word;
  word += one_of({"e", "E"}, dice);
  word += after < places ? "-" : one_of({"", "+"}, dice);
  word += one_of({"", "", "00"}, dice);
  return word + std::to_string(std::max(after, places) - std::min(after, places));
}

/// For a number that is not negative.
std::string spell_number(const Rational& number, Dice& dice) {
  std::string word = number == 0 ? one_of({"", "+", "-"}, dice) : one_of({"", "", "+"}, dice);
  const std::size_t places = dice.below(4);
  const Rational shifted = number * Integer(10).power(places);
  if (shifted.denominator() == 1 && dice.coin()) {
    return word + spell_decimal(shifted.to_string(), places, dice);
  }
  if (dice.coin()) return word + number.to_string();
  const Integer factor = dice.coin() ? dice.between(1, 9) : Integer(7).power(40);
  word += one_of({"", "0"}, dice);
  word += (number.numerator() * factor).to_string() + "/" + one_of({"", "00"}, dice);
  return word + (number.denominator() * factor).to_string();
}

std::string spell_lines(const std::vector<Words>& lines, Dice& dice) {
  const auto blank = [&] { return one_of({" ", " ", " ", "\t", "  \t "}, dice); };
  const auto comment = [&] { return one_of({"#", "# max a b", "#:\t#é\x01\x7f\u200b"}, dice); };
  const auto ending = [&] { return one_of({"\n", "\n", "\r\n", "\r"}, dice); };
  std::string text;
  for (const Words& words : lines) {
    if (dice.below(8) == 0) {
      text += dice.coin() ? blank() : comment();
      text += ending();
    }
    for (const std::string& word : words) {
      if (&word != &words.front() || dice.below(8) == 0) text += blank();
      text += word;
    }
    if (dice.below(8) == 0) text += blank();
    if (dice.below(8) == 0) text += comment();
    if (&words != &lines.back() || dice.coin()) text += ending();
  }
  return text;
}

/// A successor may come again at the end; a probability is then split between its two places.
Words spell_vertex(const Game& game, const Rewards& rewards, Vertex x, Dice& dice) {
  Words words{spell_keyword(to_string(game.kind(x)), dice), std::string(game.name(x))};
  Node node = game.node(x);
  if (node.kind == Kind::Sink) {
    words.push_back(spell_number(node.value + rewards[x], dice));
  } else if (dice.below(4) == 0) {
    const std::size_t repeated = dice.below(node.successors.size());
    node.successors.push_back(node.successors[repeated]);
    if (node.kind == Kind::Random) {
      node.probabilities.push_back(node.probabilities[repeated] / 4);
      node.probabilities[repeated] -= node.probabilities.back();
    }
  }
  for (std::size_t i = 0; i < node.successors.size(); ++i) {
    words.emplace_back(game.name(node.successors[i]));
    if (node.kind == Kind::Random) words.back() += ":" + spell_number(node.probabilities[i], dice);
  }
  return words;
}

std::u16string to_utf16(const std::string& text) {
  std::u16string units;
  for (std::size_t i = 0; i < text.size();) {
    const auto lead = static_cast<unsigned char>(text[i++]);
    const int ones = std::countl_one(lead);
    char32_t code = lead & (0x7FU >> ones);
    for (int left = ones - 1; left > 0 && i < text.size(); --left) {
      code = code << 6U | (text[i++] & 0x3FU);
    }
    if (code > 0xFFFF) {
      units += static_cast<char16_t>(0xD800 + ((code - 0x10000) >> 10U));
      code = 0xDC00 + (code & 0x3FFU);
    }
    units += static_cast<char16_t>(code);
  }
  return units;
}

/// A character on one side or the other of an edge of the specification's ranges, in UTF-8.
std::string edge_character(Dice& dice) {
  const std::u32string edges = {0x20,   0x7F,   0xA0,   0xAD,   0x61C,  0x7FF,   0x1680,
                                0x2000, 0x200F, 0x2028, 0x202F, 0x205F, 0x206F,  0x3000,
                                0xD800, 0xDFFF, 0xFEFF, 0xFFFE, 0xFFFF, 0x10FFFF};
  char32_t code = edges[dice.below(edges.size())] - 1;
  code += dice.below(3);
  const std::size_t tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  std::string bytes(tail + 1, '\0');
  for (std::size_t i = tail; i > 0; --i, code >>= 6U) {
    bytes[i] = static_cast<char>(0x80U | (code & 0x3FU));
  }
  bytes[0] = static_cast<char>(tail == 0 ? code : (0xFF80U >> tail) | code);
  return bytes;
}

std::string edge_word(Dice& dice) {
  if (dice.coin()) {
    return one_of({"max",
                   "min",
                   "random",
                   "sink",
                   "init",
                   "value",
                   "bounds",
                   "move",
                   "reward",
                   "endless",
                   "rank",
                   "ssg",
                   "ssg-certificate",
                   "a:b",
                   ":",
                   ":1",
                   "win:",
                   "win:1",
                   "win:0",
                   "win:1:1",
                   "#",
                   "\xc0\xaf",
                   "\xe0\x80\xaf",
                   "\xf0\x80\x80\xaf"},
                  dice);
  }
  return one_of({"0",
                 "1",
                 "2",
                 "01",
                 "+1",
                 "1.0",
                 "-0",
                 "-1",
                 "1/2",
                 "0/1",
                 "1/0",
                 "0/0",
                 "1/-2",
                 "1/",
                 "/2",
                 "1.",
                 ".5",
                 ".",
                 "1/2.0",
                 "1/2e1",
                 "1e",
                 "e1",
                 ".e1",
                 "1e+",
                 "1e0",
                 "--1",
                 "1e-10000",
                 "1e-10001",
                 "0e10000",
                 "0e10001",
                 "0e000000000000000000001",
                 "0e99999999999999999999",
                 "0x1",
                 "1,5",
                 "1_0",
                 "inf",
                 "nan",
                 "１"},
                dice);
}

/// The start and the length of a piece of `text` between two separators.
std::pair<std::size_t, std::size_t> any_piece(const std::string& text, const char* separators,
                                              Dice& dice) {
  const std::size_t inside = text.find_first_not_of(separators, dice.between(0, text.size()));
  if (inside == std::string::npos) return {text.size(), 0};
  const std::size_t start = text.find_last_of(separators, inside) + 1;
  return {start, std::min(text.find_first_of(separators, inside), text.size()) - start};
}

}  // namespace

Game with_odd_names(const Game& game, Dice& dice) {
  GameBuilder builder;
  for (const Vertex x : game.vertices()) {
    const std::string odd =
        one_of({"max", "MAX", "init", "ssg", "value", "1", "01", "1/2", "-1e3", "é", "e\u0301",
                "名", "🎲", "<&\">", "\\", "twelve-bytes", "a-name-with-a-long-common-start"},
               dice);
    builder.declare(builder.unused_name(dice.coin() ? odd : std::string(game.name(x))));
  }
  for (const Vertex x : game.vertices()) builder.define(x, game.node(x));
  builder.set_initial(game.initial());
  return std::move(builder).build();
}

std::string spell_game(const Game& game, const Rewards& rewards, Dice& dice) {
  std::vector<Words> lines{{spell_keyword("ssg", dice), rewards.empty() ? "1" : "2"}};
  for (const Vertex x : game.vertices()) lines.push_back(spell_vertex(game, rewards, x, dice));
  const auto add_anywhere = [&](const char* keyword, Words words) {
    words.insert(words.begin(), spell_keyword(keyword, dice));
    lines.insert(lines.begin() + dice.between(1, lines.size()), std::move(words));
  };
  if (game.initial() != 0 || dice.coin())
    add_anywhere("init", {std::string(game.name(game.initial()))});
  if (rewards.empty()) return spell_lines(lines, dice);
  if (rewards.endless() == Endless::Infinite) {
    add_anywhere("endless", {spell_keyword("inf", dice)});
  } else if (dice.coin()) {
    add_anywhere("endless", {"0"});
  }
  for (const Vertex x : game.vertices()) {
    if (game.kind(x) == Kind::Sink || (rewards[x] == 0 && dice.below(4) != 0)) continue;
    add_anywhere("reward", {std::string(game.name(x)), spell_number(rewards[x], dice)});
  }
  return spell_lines(lines, dice);
}

std::string spell_certificate(const Game& game, const RewardCertificate& certificate, int version,
                              Dice& dice) {
  const auto& [l, u, sigma, tau, ranks] = certificate;
  const auto spell_bound = [&](const Amount& bound) {
    if (bound.is_infinite()) return spell_keyword("inf", dice);
    return bound < 0 ? bound.to_string() : spell_number(bound.number(), dice);
  };
  // The ranks keep their order, and may be alike in their last 64 bits.
  const Integer rank_step = version > 1 && dice.coin() ? Integer(1) << 64 : 1;
  std::vector<Words> lines;
  for (const Vertex x : game.vertices()) {
    const std::string name(game.name(x));
    const bool as_value = l[x] == u[x] && dice.below(4) != 0;
    lines.push_back({spell_keyword(as_value ? "value" : "bounds", dice), name, spell_bound(l[x])});
    if (!as_value) lines.back().push_back(spell_bound(u[x]));
    if (game.is_player(x)) {
      const Vertex move = game.kind(x) == Kind::Max ? sigma[x] : tau[x];
      lines.push_back({spell_keyword("move", dice), name, std::string(game.name(move))});
    }
    if (!ranks.has(x)) continue;
    lines.push_back({spell_keyword("rank", dice), name,
                     std::string(dice.below(2), '0') + (rank_step * ranks[x]).to_string()});
  }
  lines = dice.shuffled(std::move(lines));
  lines.insert(lines.begin(), {spell_keyword("ssg-certificate", dice), std::to_string(version)});
  return spell_lines(lines, dice);
}

std::string encode(const std::string& text, Dice& dice) {
  std::string marked = dice.below(3) == 0 ? "\ufeff" + text : text;
  if (dice.below(3) != 0) return marked;
  const unsigned first_shift = dice.coin() ? 8 : 0;
  std::string bytes;
  for (const char16_t unit : to_utf16(marked)) {
    bytes += static_cast<char>(unit >> first_shift);
    bytes += static_cast<char>(unit >> (8 - first_shift));
  }
  return bytes;
}

std::string damage_bytes(std::string text, Dice& dice) {
  using namespace std::string_view_literals;
  constexpr std::string_view telling = "\0\t\n\v\f\r #:/.+-eE019\x80\xd8\xdc\xfe\xff"sv;
  const std::size_t at =
      dice.between(0, dice.below(8) == 0 ? std::min<std::size_t>(text.size(), 3) : text.size());
  const char byte =
      dice.coin() ? telling[dice.below(telling.size())] : static_cast<char>(dice.below(256));
  switch (dice.below(7)) {
    case 0:
      return text.erase(at);
    case 1:
    case 2:
      return text.erase(at, 1);
    default:
      return text.replace(at, dice.below(2), 1, byte);
  }
}

std::string damage_words(std::string text, Dice& dice) {
  const bool whole_line = dice.below(4) == 0;
  const char* const separators = whole_line ? "\r\n" : dice.coin() ? " \t\r\n" : " \t\r\n:";
  const auto [start, length] = any_piece(text, separators, dice);
  const auto [other_start, other_length] = any_piece(text, separators, dice);
  const std::string other = text.substr(other_start, other_length);
  switch (dice.below(whole_line ? 3 : 6)) {
    case 0:
      return text.erase(start, length);
    case 1:
      return text.insert(start, other + (whole_line ? "\n" : " "));
    case 2:
      return text.replace(start, length, other);
    case 3:
      // A new vertex is the one place where any name is well formed.
      return text + "\nsink a" + edge_character(dice) + " 0";
    default:
      return text.replace(start, length, edge_word(dice));
  }
}

}  // namespace ssg::properties
