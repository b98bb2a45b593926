// Native files in all the spellings that certificates/SPECIFICATION.md allows, and damage to them.
// The reference's writers use one spelling, so they alone would leave most of a reader untried.
#pragma once

#include <string>

#include "ssg/game/dice.hpp"
#include "ssg/rewards/rewards.hpp"

namespace ssg::properties {

/// The same game, with some names that look like keywords or numbers, are long, or are not ASCII.
Game with_odd_names(const Game& game, Dice& dice);

/// Well-formed files, in UTF-8 without a byte-order mark.
std::string spell_game(const Game& game, const Rewards& rewards, Dice& dice);
std::string spell_certificate(const Game& game, const RewardCertificate& certificate, int version,
                              Dice& dice);

/// `text` in UTF-8 or UTF-16, with or without a byte-order mark. Ill-formed text may stay so.
std::string encode(const std::string& text, Dice& dice);

/// One byte changed, added or dropped, or the end cut off.
std::string damage_bytes(std::string text, Dice& dice);

/// One word or line dropped, repeated, or replaced by another or by one at the edge of the grammar.
std::string damage_words(std::string text, Dice& dice);

}  // namespace ssg::properties
