#include "properties/statements/certificates.hpp"

#include <sstream>

#include "checker/rule.hpp"
#include "properties/statements/assertions.hpp"
#include "ssg/formats/certificate.hpp"
#include "ssg/formats/native.hpp"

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

Checker::Checker(const Game& game) {
  std::istringstream in(ssg::to_string(game));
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
