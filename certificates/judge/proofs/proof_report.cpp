#include "certificates/judge/proofs/proof_report.hpp"

#include <fmt/format.h>

#include "certificates/judge/wording.hpp"
#include "ssg/game/number_text.hpp"

namespace ssg {

using namespace wording;

std::string describe(const Question& question, const ProofVerdict& proof) {
  if (proof.breach) {
    return fmt::format(
        "certificate: no proof\n  {}\n{}", describe(question, *proof.breach),
        proof.holds_as_ours ? "  its bounds are true all the same: our rule needs no such rank\n"
        : proof.is_only_rounding ? "  cause: only rounding; docs/certificates.md says how "
                                   "to round floats outwards\n"
                                 : "");
  }
  std::string text = fmt::format("certificate: a proof that the value of {} is {}\n",
                                 name_of(question, question.game.initial()), shown(proof.initial));
  if (proof.gap.is_infinite()) {
    text += "  some of its bounds are infinitely far apart, which the checkers do not accept\n";
  } else if (proof.gap > 0) {
    text +=
        fmt::format("  its bounds are at most {} apart, which is the --tolerance for a checker\n",
                    to_decimal(proof.gap.number(), 3, Rounding::Up));
  }
  if (proof.too_wide) {
    text += fmt::format("  at {}, they are more than the tolerance apart\n",
                        name_of(question, *proof.too_wide));
  }
  if (proof.left_out > 0) {
    text +=
        fmt::format("  it leaves out the states that lie beyond the targets: {}\n", proof.left_out);
  }
  return text;
}

std::string describe(const Question& question, const Breach& breach) {
  const std::string at = "at " + name_of(question, breach.vertex);
  const std::string bound = shown(breach.bound);
  const std::string limit = shown(breach.limit);
  const std::string miss =
      breach.miss().is_infinite() ? "" : "; it misses by " + shown_error(breach.miss());
  switch (breach.condition) {
    case Breach::Condition::OutOfOrder:
      return fmt::format("{}, the bound {} is {} {}{}", at, bound,
                         breach.bound < breach.limit ? "below" : "above", limit, miss);
    case Breach::Condition::LowerStep:
      return fmt::format("{}, the lower bound is {}, and one step gives only {}{}", at, bound,
                         limit, miss);
    case Breach::Condition::UpperStep:
      return fmt::format("{}, the upper bound is {}, and one step gives {}{}", at, bound, limit,
                         miss);
    case Breach::Condition::Loop:
      return fmt::format("{}, the {} bound is {}, but the play can circle for ever, which pays {}",
                         at, breach.limit == 0 ? "lower" : "upper", bound, limit);
    case Breach::Condition::Rank:
      break;
  }
  return at + ", the rank is missing, not called for, or out of step with those of the successors";
}

}  // namespace ssg
