// Runs Graphviz as a program, so that it is needed only by those who ask for SVG.
#include "ssg/formats/dot.hpp"
#include "ssg/process/child_process.hpp"

namespace ssg {

std::string render_svg(const std::string& dot) try {
  ChildResult run = run_child({"dot", "-Tsvg"}, {dot});
  if (!run.failure().empty()) throw Error("Graphviz's dot failed; write DOT, and run it by hand");
  if (run.output.find("</svg>") == std::string::npos) {
    throw Error("Graphviz's picture is cut short");
  }
  return std::move(run.output);
} catch (const CannotStart&) {
  throw Error("SVG needs Graphviz's dot; install graphviz, or write DOT");
}

}  // namespace ssg
