"""Small random models in the PRISM language, each with a question and its true answer.

The truth comes from the lists of choices that the text is written from, by way of
`ssg.from_matrices`. So no reader of models or of answers has a part in it.
"""

import random
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

import ssg

SPLITS = ["1", "1/2 1/2", "1/4 3/4", "1/3 2/3", "1/10 9/10", "2/7 5/7", "1/5 3/10 1/2", "p 1-p"]


@dataclass
class Choice:
    action: str
    texts: list[str]
    chances: dict[int, Fraction]


class RandomModel:
    """State i has the variables `self.variables[i]`. The first is the initial one."""

    def __init__(self, seed):
        self.dice = dice = random.Random(seed)
        self.type = dice.choice(["mdp"] * 7 + ["smg"] * 2 + ["dtmc"])
        self.p = dice.choice(["0.3", "0.55", "1/3"])
        self.size = dice.randint(3, 9)
        self.variables = dice.sample([(x, b) for x in range(5) for b in (False, True)], self.size)
        self.owners = [dice.randrange(2) if self.type == "smg" else 0 for _ in self.variables]
        self.choices = [self.draw_choices(state) for state in range(self.size)]
        self.targets = set(dice.sample(range(1, self.size), dice.randint(1, 2)))
        self.avoided = {dice.randrange(1, self.size)}
        self.costs = [dice.choice([0, 1, 2, 35]) for _ in self.variables]
        self.path = dice.choice(["F", "F", "F", "U", "U", "G", "R", "R", "F<=3"])
        self.maximises = dice.random() < 0.5
        self.uses_label = dice.random() < 0.5
        self.text = self.source()

    def draw_choices(self, state):
        dice = self.dice
        count = 1 if self.type == "dtmc" else dice.choice([1, 2, 2, 3])
        actions = ["a", "go", "z"] + ([] if self.type == "smg" else [""])
        choices = []
        for _ in range(0 if state > 0 and dice.random() < 0.15 else count):
            texts = dice.choice(SPLITS).split()
            named = {"p": Fraction(self.p), "1-p": 1 - Fraction(self.p)}
            chances = [named.get(text) or Fraction(text) for text in texts]
            targets = dice.sample(range(self.size), len(texts))
            action = dice.choice(actions) + (str(self.owners[state]) if self.type == "smg" else "")
            choices.append(Choice(action, texts, dict(zip(targets, chances, strict=True))))
        return choices

    def test(self, states):
        pairs = (self.variables[state] for state in sorted(states))
        return " | ".join(f"(x={x} & {'' if b else '!'}b)" for x, b in pairs)

    def source(self):
        def update(state):
            x, b = self.variables[state]
            return f"(x'={x}) & (b'={str(b).lower()})"

        def command(state, choice):
            branches = zip(choice.texts, map(update, choice.chances), strict=True)
            moves = " + ".join(f"{p} : {to}" for p, to in branches)
            return f"  [{choice.action}] {self.test([state])} -> {moves};"

        commands = [command(s, c) for s, choices in enumerate(self.choices) for c in choices]
        self.dice.shuffle(commands)
        x, b = self.variables[0]
        declared = [f"b : bool init {str(b).lower()};", f"x : [0..4] init {x};"]
        self.dice.shuffle(declared)
        players = []
        for number, name in enumerate(["ann", "bob"] if self.type == "smg" else []):
            own = {c.action for s in self.choices for c in s if c.action.endswith(str(number))}
            players.append(f"player {name} {', '.join(f'[{a}]' for a in sorted(own))} endplayer")
        paid = " ".join(f"{self.test([s])} : {cost};" for s, cost in enumerate(self.costs))
        lines = [self.type, "const double p;", *players, "module m", *declared, *commands]
        lines += ["endmodule", f'rewards "cost" {paid} endrewards']
        lines += [f'label "goal" = {self.test(self.targets)};']
        lines += [f'label "fine" = !({self.test(self.avoided)});']
        return "\n".join(lines) + "\n"

    def property(self, maximises, as_export=False):
        """An export has no names of players, and Storm's has no variables unless it is asked."""
        goal = '"goal"' if self.uses_label or as_export else f"({self.test(self.targets)})"
        direction = "" if self.type == "dtmc" else "max" if maximises else "min"
        coalition = "" if self.type != "smg" else "<<1>> " if as_export else "<<ann>> "
        path = {"U": f'"fine" U {goal}', "G": f"G !{goal}", "F<=3": f"F<=3 {goal}"}
        measure = 'R{"cost"}' if self.path == "R" else "P"
        return f"{coalition}{measure}{direction}=? [ {path.get(self.path, f'F {goal}')} ]"

    def is_max(self, state):
        """In the game of reaching the targets."""
        return (self.maximises == (self.owners[state] == 0)) != (self.path == "G")

    def game(self):
        matrices = [[[0] * self.size for _ in range(self.size)] for _ in range(3)]
        for state, choices in enumerate(self.choices):
            for matrix, choice in zip(
                matrices, choices or [Choice("", [], {state: 1})], strict=False
            ):
                for target, chance in choice.chances.items():
                    matrix[state][target] = chance
        return ssg.from_matrices(
            matrices,
            target=sorted(self.targets),
            avoid=sorted(self.avoided) if self.path == "U" else [],
            min_states=[not self.is_max(state) for state in range(self.size)],
            rewards=self.costs if self.path == "R" else None,
        )

    def values(self):
        if self.path != "F<=3":
            found = ssg.solve(self.game()).values
            return [1 - found[s] if self.path == "G" else found[s] for s in range(self.size)]
        values = [int(state in self.targets) for state in range(self.size)]
        for _ in range(3):
            means = [
                [sum(p * values[t] for t, p in c.chances.items()) for c in choices] or [values[s]]
                for s, choices in enumerate(self.choices)
            ]
            values = [
                1 if s in self.targets else (max if self.is_max(s) else min)(means[s])
                for s in range(self.size)
            ]
        return values

    def are_right(self, claims):
        """By state, within the judge's usual tolerance."""
        truth = self.values()
        return all(
            v == truth[s] or abs(v - truth[s]) <= 1e-6 * max(1, min(truth[s], 1e300)) < 1e293
            for s, v in claims.items()
        )

    def are_optimal(self, options, states):
        """Whether some pick among the options, each given by its chances, loses nothing."""

        def number(state, chances):
            def fits(choice):
                return choice.chances.keys() == chances.keys() and all(
                    abs(chances[t] - p) < 1e-9 for t, p in choice.chances.items()
                )

            return next(i for i, c in enumerate(self.choices[state]) if fits(c))

        game = self.game()
        truth = ssg.solve(game).values

        def is_optimal(choices):
            achieved = ssg.evaluate(game, choices=choices)
            return all(achieved[s] == truth[s] for s in states)

        for player in game.max_vertices, game.min_vertices:
            own = [s for s in options if str(s) in player and self.choices[s]]
            numbers = [[number(s, chances) for chances in options[s]] for s in own]
            if not any(is_optimal(dict(zip(own, n, strict=True))) for n in product(*numbers)):
                return False
        return True
