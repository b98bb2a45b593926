// `--trace`: each iteration of an algorithm, as text or as a line of JSON.
#pragma once

#include <iosfwd>
#include <optional>

#include "reference/cli/display.hpp"
#include "ssg/algorithms/run.hpp"

namespace ssg::cli {

class Tracer {
 public:
  Tracer(std::ostream& out, const Display& display, bool json)
      : out_(out), display_(display), json_(json) {}

  void show(const Iteration& iteration);

 private:
  /// Since the previous iteration.
  struct Changes {
    VertexSet switched;
    VertexSet rose;
  };

  [[nodiscard]] Changes changes(const Solution& current) const;
  void show_text(const Iteration& iteration);
  void show_json(const Iteration& iteration);

  std::ostream& out_;
  Display display_;
  bool json_;
  std::optional<Solution> previous_;
};

}  // namespace ssg::cli
