// The settings of the constants that `--const N=2,k=1:10` asks for.
#pragma once

#include <string>
#include <vector>

namespace ssg::cli {

/// Names and their values.
using Setting = std::vector<std::pair<std::string, std::string>>;

/// As `N=2,k=1`.
std::string setting_text(const Setting& setting);

struct ConstantRange {
  std::string name;
  std::vector<std::string> values;
};

/// A range is `FIRST:LAST` or `FIRST:STEP:LAST`, as in PRISM, and is exact.
std::vector<ConstantRange> parse_ranges(std::string_view text);

/// Goes through all the settings. The last constant changes fastest.
class Settings {
 public:
  explicit Settings(const std::vector<ConstantRange>& ranges)
      : ranges_(ranges), places_(ranges.size()) {}

  [[nodiscard]] Setting current() const;
  /// Returns false if that was the last.
  bool advance();

 private:
  const std::vector<ConstantRange>& ranges_;
  std::vector<std::size_t> places_;
};

}  // namespace ssg::cli
