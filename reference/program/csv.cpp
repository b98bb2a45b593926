#include "reference/program/csv.hpp"

#include <ostream>

#include "ssg/game/text.hpp"

namespace ssg::cli {
namespace {

bool could_be_formula(std::string_view cell) {
  cell.remove_prefix(std::min(cell.find_first_not_of(' '), cell.size()));
  const bool is_number = cell.size() > 1 && cell[0] == '-' && cell[1] != 'e' &&
                         cell.find_first_not_of("0123456789./e-") == std::string_view::npos;
  return !is_number && cell.find_first_of("=+-@") == 0;
}

}  // namespace

void write_csv_row(std::ostream& out, std::span<const std::string> cells) {
  for (const std::string& given : cells) {
    if (&given != cells.data()) out << ',';
    const std::string cell = (could_be_formula(given) ? "'" : "") + printable(given, SIZE_MAX);
    if (cell.find_first_of(",;\"#([") == std::string::npos) {
      out << cell;
      continue;
    }
    out << '"';
    for (const char c : cell) out << std::string(c == '"' ? 2 : 1, c);
    out << '"';
  }
  out << '\n';
}

}  // namespace ssg::cli
