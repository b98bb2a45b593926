// `ssg.verify`. Its rows go to Python as the JSON of `ssg verify`.
#include "python/binding/binding.hpp"
#include "reference/program/verify/verification.hpp"

namespace ssg::python {
namespace {

using Lines = std::vector<std::string>;
using GivenPath = std::optional<std::filesystem::path>;

/// The rows, and the notes.
std::pair<Lines, Lines> verify_all(const std::filesystem::path& model, const GivenPath& properties,
                                   const Lines& texts, const Lines& only,
                                   const PrismOptions& options, const std::string& builder,
                                   const std::vector<std::filesystem::path>& bridge,
                                   const std::optional<Rational>& precision,
                                   const GivenPath& evidence) {
  std::pair<Lines, Lines> said;
  cli::Verification verification(
      {model, properties, texts, only, options, building(builder, bridge), precision, evidence});
  verification.run({[&](const cli::Row& row) {
                      // A terminal's Ctrl-C ends Storm too, and that must not pass for a refusal.
                      hear_signals_now();
                      said.first.push_back(row_json(row, precision.has_value()));
                    },
                    [&](const std::string& note) { said.second.push_back(note); }});
  return said;
}

}  // namespace

void bind_verifying(nb::module_& module) {
  module.def("verify", verify_all, "model"_a, "properties"_a.none(), "texts"_a, "only"_a,
             "options"_a, "builder"_a, "bridge"_a, "precision"_a.none(), "evidence"_a.none(),
             LongWork());
}

}  // namespace ssg::python
