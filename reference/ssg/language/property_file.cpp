#include "ssg/language/property_file.hpp"

#include "ssg/language/prism/syntax.hpp"
#include "ssg/model/file_error.hpp"

namespace ssg::language {
namespace {

bool starts_declaration(const Cursor& in) {
  return in.peek().is_one_of({"const", "rate", "prob", "label", "formula"}) &&
         (in.peek(1).type == Token::Type::Name || in.peek(1).type == Token::Type::Label) &&
         !in.peek(1).is_one_of({"U", "W"});
}

bool starts_with_name(const Cursor& in) {
  return in.peek().type == Token::Type::Label && in.peek(1).text == ":";
}

/// The semicolon after a property may be left out. It then ends where an operand follows another,
/// on a new line or after a path. A declaration or a name ends even one with a bracket left open.
Tokens take_statement(Cursor& in) {
  const Tokens start = in.rest;
  std::ptrdiff_t depth = 0;
  while (!in.rest.empty() && in.peek().text != ";") {
    const Token& last = in.take();
    if (last.is_one_of({"(", "[", "{", "<<"})) ++depth;
    if (last.is_one_of({")", "]", "}", ">>"})) --depth;
    const Token& next = in.peek();
    const bool ends = last.type != Token::Type::Symbol || last.is_one_of({")", "]"});
    const bool starts = next.type != Token::Type::Symbol || next.is_one_of({"(", "!", "<<"}) ||
                        (next.text == "[" && in.peek(1).text == "[");
    const bool is_apart = next.line > last.line || last.text == "]";
    if (ends && starts && is_apart &&
        (depth <= 0 || starts_declaration(in) || starts_with_name(in))) {
      break;
    }
  }
  return start.first(start.size() - in.rest.size());
}

void declare(Abbreviations& known, const std::string& name, const Abbreviation& meaning) {
  const auto [entry, is_new] = known.emplace(name, meaning);
  if (!is_new) entry->second.is_repeated = true;
}

void read_declaration(Cursor& in, Vocabulary& vocabulary) {
  const bool is_label = in.accept("label");
  Abbreviation meaning;
  if (is_label) meaning.type = Type::Truth;
  const bool is_constant = !is_label && !in.accept("formula");
  if (is_constant) meaning.type = prism::take_constant_type(in);
  if (in.peek().type != (is_label ? Token::Type::Label : Token::Type::Name)) {
    in.fail(is_label ? "a name in quotes" : "a name");
  }
  const Token& name = in.take();
  if (!is_constant || in.peek().text != ";") {
    if (!in.accept("=")) in.fail(is_constant ? "'=' or ';'" : "'='");
    meaning.text = text_of(take_statement(in));
  }
  declare(is_label ? vocabulary.labels : vocabulary.names,
          is_label ? label_name(name) : std::string(name.text), meaning);
}

}  // namespace

void PropertyFile::read(std::string_view text, const std::string& file) try {
  const std::vector<Token> tokens = tokens_of(text, 1);
  if (!tokens.empty() &&
      (tokens[0].text == "{" || std::ranges::count(tokens, "endmodule", &Token::text) > 0)) {
    throw SourceError(0, "expected properties, but this is a model; the model comes first");
  }
  for (Cursor in(tokens); !in.rest.empty();) {
    if (in.accept(";")) continue;
    if (starts_declaration(in)) {
      read_declaration(in, vocabulary);
      continue;
    }
    ListedProperty property{.name = "", .text = "", .file = file, .line = in.peek().line};
    if (starts_with_name(in)) {
      property.name = label_name(in.take());
      in.take();
    }
    property.text = text_of(take_statement(in));
    add(std::move(property));
  }
} catch (const SourceError& error) {
  if (file.empty()) throw Error(std::string("in the property: ") + error.what());
  throw FileError(file, error.line, error.what());
}

void PropertyFile::add(ListedProperty property) {
  if (!property.name.empty() && property.refusal.empty()) {
    declare(vocabulary.properties, property.name, {property.text});
  }
  properties.push_back(std::move(property));
}

}  // namespace ssg::language
