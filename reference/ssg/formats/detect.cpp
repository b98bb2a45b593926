#include "ssg/formats/detect.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "ssg/formats/bytes/words.hpp"
#include "ssg/game/text.hpp"

namespace ssg {
namespace {

bool is_any_keyword(std::string_view word, std::initializer_list<std::string_view> keywords) {
  return std::ranges::any_of(keywords, [&](std::string_view k) { return is_keyword(word, k); });
}

/// Takes the next line of `text` that is neither blank nor a comment, without its outer blanks.
std::string_view take_telling_line(std::string_view& text) {
  while (true) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r\n")));
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(line.size());
    if (!line.starts_with("//") && !line.starts_with('#')) {
      return trimmed(line);
    }
  }
}

/// The formats that the first line does not tell: one is binary, and two start as a PRISM model
/// may.
std::optional<Content> detect_by_front(std::string_view front) {
  constexpr std::size_t tar_mark = 257;
  if (front.size() > tar_mark && front.substr(tar_mark).starts_with("ustar") &&
      front.substr(0, tar_mark).find('\0') != std::string_view::npos) {
    return Content::Umb;
  }
  const std::string_view first = take_telling_line(front);
  if (first.starts_with("@type") || first.starts_with("@value_type")) return Content::Drn;
  const std::string_view second = take_telling_line(front);
  const bool is_storm = is_any_keyword(first, {"dtmc", "mdp", "ctmc", "ctmdp", "ma"}) &&
                        is_digits(second.substr(0, 1));
  std::string_view count = first;
  const bool is_mrmc =
      is_keyword(take_word(count), "states") && is_digits(trimmed(count)) &&
      (is_keyword(second.substr(0, 11), "transitions") || first.starts_with("STATES"));
  if (is_storm || is_mrmc) return Content::ExplicitTransitions;
  return std::nullopt;
}

std::string describe(Content content, std::string_view first_word) {
  switch (content) {
    case Content::Empty:
      return "the file is empty";
    case Content::NativeGame:
      return "this is a game; are the two files swapped?";
    case Content::HeadlessGame:
      return "the first line of a game, 'ssg 1', is missing";
    case Content::Certificate:
      return "this is a certificate; are the two files swapped?";
    case Content::RudichGame:
      return "this is a game in Rudich's format";
    case Content::PrismTransitions:
      return "these are the transitions of a PRISM export";
    case Content::PrismLabels:
      return "these are the labels of a PRISM export; give the .tra file";
    case Content::PrismModel:
      return "this is a PRISM model, or the start of one";
    case Content::Drn:
      return "this is a model in Storm's DRN format";
    case Content::Umb:
      return "this is an archive, as a model in the UMB format is";
    case Content::ExplicitTransitions:
      return "these are the transitions of a model of Storm or MRMC";
    case Content::Unknown:
      break;
  }
  return fmt::format("the file starts with '{}', not with 'ssg 1' or 'ssg-certificate 1'",
                     printable(first_word));
}

}  // namespace

Content detect(Input& input) {
  if (const std::optional<Content> content = detect_by_front(input.peek(std::size_t{1} << 15U))) {
    return *content;
  }
  const bool has_words = input.next();
  input.unread();
  if (!has_words) return Content::Empty;
  const std::span<const std::string_view> words = input.words();
  const std::string_view first = words[0];
  const std::string_view before_colon = first.substr(0, first.find(':'));
  if (is_keyword(first, "ssg")) return Content::NativeGame;
  if (is_keyword(first, "ssg-certificate")) return Content::Certificate;
  if (is_any_keyword(first, {"init", "max", "min", "random", "sink"})) return Content::HeadlessGame;
  if (is_any_keyword(before_colon, {"nmax", "nmin", "navg"}) || first.starts_with("--")) {
    return Content::RudichGame;
  }
  const bool has_counts = words.size() == 2 || words.size() == 3 ||
                          (words.size() == 4 && std::ranges::all_of(words.subspan(1), is_digits));
  if (is_digits(before_colon) && has_counts && is_digits(words[1])) {
    return Content::PrismTransitions;
  }
  if (first.starts_with("0=\"") || input.preamble().starts_with("#DECLARATION"))
    return Content::PrismLabels;
  if (first.starts_with("//") ||
      is_any_keyword(
          first, {"smg", "mdp", "dtmc", "ctmc", "csg", "pta", "probabilistic", "nondeterministic",
                  "const", "global", "formula", "label", "module", "player"})) {
    return Content::PrismModel;
  }
  return Content::Unknown;
}

bool is_model(Content content) {
  return content == Content::PrismTransitions || content == Content::ExplicitTransitions ||
         content == Content::Drn || content == Content::Umb;
}

void refuse_content(Input& input, std::string_view wanted) {
  const Content content = detect(input);
  const std::string_view first_word = input.words().empty() ? "" : input.words()[0];
  throw FileError(input.name(), std::max<std::size_t>(input.line(), 1),
                  fmt::format("expected {}, but {}", wanted, describe(content, first_word)));
}

}  // namespace ssg
