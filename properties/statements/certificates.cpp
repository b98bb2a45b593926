#include "properties/statements/certificates.hpp"

#include <sstream>

#include "checker/rule.hpp"
#include "properties/agreement/readers.hpp"
#include "properties/statements/assertions.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/reward_files.hpp"
#include "ssg/game/text.hpp"

namespace ssg::properties {
namespace {

ssg_check::Verdict verdict_on(const ssg_check::Game& game, const std::string& certificate,
                              const Rational& tolerance) {
  std::istringstream in(certificate);
  return ssg_check::check(game, ssg_check::Certificate(in, "certificate", game),
                          ssg_check::Number::parse(tolerance.to_string()));
}

}  // namespace

std::string certificate_text(const Game& game, const Certificate& certificate) {
  std::ostringstream out;
  write_certificate(out, game, certificate);
  return out.str();
}

std::string certificate_text(const Game& game, const Solution& solution) {
  std::ostringstream out;
  write_certificate(out, game, solution);
  return out.str();
}

std::string certificate_text(const Game& game, const Rewards& rewards,
                             const RewardCertificate& certificate) {
  std::ostringstream out;
  with_rewards::write_certificate(out, game, rewards, certificate);
  return out.str();
}

void assert_readers_agree(const std::string& game, const std::string& certificate) {
  if (const std::optional<std::string> found = agreement::difference(game, certificate)) {
    RC_FAIL(*found + "; the files are \"" + printable(game, SIZE_MAX) + "\" and \"" +
            printable(certificate, SIZE_MAX) + "\"");
  }
}

Checker::Checker(const Game& game, const Rewards& rewards) {
  std::istringstream in(with_rewards::to_string(game, rewards));
  game_ = std::make_shared<const ssg_check::Game>(in, "game");
}

bool Checker::accepts(const std::string& certificate, const Rational& tolerance) const {
  return verdict_on(*game_, certificate, tolerance).accepted;
}

void Checker::assert_accepts(const std::string& certificate, const Rational& tolerance) const {
  const ssg_check::Verdict verdict = verdict_on(*game_, certificate, tolerance);
  if (!verdict.accepted) RC_FAIL("the checker rejects it: " + verdict.message);
}

}  // namespace ssg::properties
