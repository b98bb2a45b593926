"""The little that we take from the text of a model in the PRISM language. Storm parses it."""

import re
from typing import Any

_SYNONYMS = {"probabilistic": "dtmc", "nondeterministic": "mdp", "stochastic": "ctmc"}
_TYPES = ["dtmc", "mdp", "smg", "ctmc", "ctmdp", "ma", "csg", "pomdp", "pta", "popta", "tptg"]
# These words are reserved, so only a label's quotes can hold one that is not the type.
_TYPE = re.compile(rf'(?<!")\b({"|".join([*_TYPES, *_SYNONYMS])})\b(?!")')
_PLAYER = re.compile(r"\bplayer\s+(\w+)[\w\s,\[\]]*?\bendplayer\b")


class PrismText:
    def __init__(self, text: str) -> None:
        self._code = re.sub(r"//.*", "", re.sub("\r\n?", "\n", text)) + "\n"
        #: In the order in which a property counts them.
        self.players: list[str] = _PLAYER.findall(self._code)
        found = _TYPE.search(self._code)
        #: Such as `mdp`, which is also what PRISM takes a model for if it does not say.
        self.type: str = _SYNONYMS.get(found[1], found[1]) if found else "mdp"

    def for_storm(self) -> str:
        """The same model, with the other lines where they were.

        PRISM takes the parts in any order. Storm needs the type first, and knows the actions of a
        renamed module only once it has passed it, so the players go last.
        """
        players = [found[0] for found in _PLAYER.finditer(self._code)]
        rest = _PLAYER.sub(lambda found: "\n" * found[0].count("\n"), self._code)
        return f"{self.type} {_TYPE.sub('', rest, count=1)}" + "\n".join(players) + "\n"

    def variables_in_order(self, program: Any) -> list[str]:
        """As PRISM lists them in a state. Storm keeps the integers apart from the truth values."""
        declarations = re.finditer(r"(\w+)\s*:\s*(?:\[|bool\b|int\b)", self._code)
        places = {found[1]: found.start() for found in declarations}
        originals = dict(re.findall(r"\bmodule\s+(\w+)\s*=\s*(\w+)", self._code))

        def names(module: Any) -> list[str]:
            return [v.name for v in module.integer_variables + module.boolean_variables]

        shared = program.global_integer_variables + program.global_boolean_variables
        order = sorted((v.name for v in shared), key=places.__getitem__)
        for module in program.modules:
            # A renamed module has no declarations, and follows those of its original.
            declared = names(program.get_module(originals.get(module.name, module.name)))
            pairs = sorted(zip(map(places.__getitem__, declared), names(module), strict=True))
            order += [name for _, name in pairs]
        return order
