#include "properties/reports/junit.hpp"

#include <algorithm>
#include <string_view>

#include "ssg/formats/output.hpp"
#include "ssg/game/text.hpp"

namespace ssg::reports {
namespace {

/// XML cannot hold control characters or broken UTF-8 even as entities, so they become `\xNN`.
std::string xml_line(std::string_view line) {
  std::string result;
  for (const char c : printable(line, std::string::npos)) {
    if (std::string_view("&<>\"'").find(c) == std::string_view::npos) {
      result += c;
    } else {
      result += "&#" + std::to_string(c) + ";";
    }
  }
  return result;
}

std::string xml_lines(std::string_view text) {
  std::string result;
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
    result += xml_line(text.substr(0, end)) + "\n";
    text.remove_prefix(end + 1);
  }
  return result + xml_line(text);
}

void write_case(std::ostream& out, const std::string& suite, const TestCase& test) {
  out << "    <testcase classname=\"" << xml_line(suite) << "\" name=\"" << xml_line(test.name)
      << "\">\n";
  if (test.status != Status::Passed) {
    const char* tag = test.status == Status::Failed  ? "failure"
                      : test.status == Status::Error ? "error"
                                                     : "skipped";
    out << "      <" << tag << " message=\"" << xml_line(test.message) << "\">"
        << xml_lines(test.details) << "</" << tag << ">\n";
  } else if (!test.details.empty()) {
    out << "      <system-out>" << xml_lines(test.details) << "</system-out>\n";
  }
  out << "    </testcase>\n";
}

}  // namespace

void write_junit(const std::string& path, const std::string& suite,
                 std::span<const TestCase> cases) {
  const auto count = [&](Status status) {
    return std::ranges::count(cases, status, &TestCase::status);
  };
  write_file(path, [&](std::ostream& out) {
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  <testsuite name=\""
        << xml_line(suite) << "\" tests=\"" << cases.size() << "\" failures=\""
        << count(Status::Failed) << "\" errors=\"" << count(Status::Error) << "\" skipped=\""
        << count(Status::Skipped) << "\">\n";
    for (const TestCase& test : cases) write_case(out, suite, test);
    out << "  </testsuite>\n</testsuites>\n";
  });
}

}  // namespace ssg::reports
