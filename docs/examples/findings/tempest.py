"""Solves a game with Tempest's solver, as the package paynt has it, and prints each state's value.

    python3 tempest.py MODEL.prism PROPERTY

It is a --solver for ssg-diff, with --format prism-language --models smg.
"""

import json
import os
import re
import sys

import stormpy
from payntbind.synthesis import model_check_smg


def named_players(match):
    """Storm counts players from 0, and PRISM from 1. The models call them p1, p2 and so on."""
    return "<<" + ",".join("p" + number for number in match[1].split(",")) + ">>"


def answer(path, text):
    # Storm refuses a player who has nothing.
    with open(path) as model:
        if re.search(r"player \w+ +endplayer", model.read()):
            return "unsupported: a player without an action"
    if re.search(r"\[ (Fc|C|I)|G[<>\[]|[FU]>", text):
        return "unsupported: this kind of path"
    options = stormpy.BuilderOptions()
    options.set_build_all_labels()
    options.set_build_all_reward_models()
    options.set_build_state_valuations()
    game = stormpy.build_model(stormpy.parse_prism_program(path), options=options)
    formula = stormpy.parse_properties(re.sub("<<(.*?)>>", named_players, text))[
        0
    ].get_raw_formula()
    result = model_check_smg(game, formula, set_produce_schedulers=False, env=stormpy.Environment())
    return "\n".join(
        f"value {json.loads(str(game.state_valuations.to_json(x)))['s']} {result.get_value(x)}"
        for x in range(game.nr_states)
    )


# Storm's log goes to standard output, which is for the answer.
with open(os.dup(1), "w") as out:
    os.dup2(2, 1)
    print(answer(*sys.argv[1:]), file=out)
