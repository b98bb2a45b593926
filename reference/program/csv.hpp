// CSV that a spreadsheet opens without running any of it.
#pragma once

#include <iosfwd>
#include <span>
#include <string>

namespace ssg::cli {

/// A cell that a spreadsheet could take for a formula gets a `'` before it. A number stays one.
void write_csv_row(std::ostream& out, std::span<const std::string> cells);

}  // namespace ssg::cli
