"""`from_matrices` with rewards, against closed forms and value iteration."""

import math
from fractions import Fraction

import numpy as np
import pytest
import scipy.sparse

import ssg

# A choice for each of two states: 0 stays, and 1 reaches the other with the chance 1/3.
MATRICES = [[[1, 0], [0, 1]], [[2 / 3, 1 / 3], [1 / 3, 2 / 3]]]
BY_STEP = [[[1, 0], [0, 2]], [[0, 9], [0, 0]]]


def sparse_objects(matrices):
    array = np.empty(len(matrices), dtype=object)
    array[:] = [scipy.sparse.csr_matrix(matrix) for matrix in matrices]
    return array


@pytest.mark.parametrize(
    "rewards",
    [
        [[1, 3], [2, 0]],
        np.array([[1, 3], [2, 0]], dtype=np.float32),
        scipy.sparse.csr_array([[1, 3], [2, 0]]),
        BY_STEP,
        np.array(BY_STEP),
        [scipy.sparse.coo_array(matrix) for matrix in BY_STEP],
        sparse_objects(BY_STEP),
    ],
)
def test_rewards_in_each_form(rewards):
    best = ssg.solve(ssg.from_matrices(sparse_objects(MATRICES), rewards=rewards, discount=0.5))
    # v1 = 2 + v1/2, and v0 = 3 + (2/3 v0 + 1/3 v1)/2.
    assert (best.values[0], best.values[1]) == (Fraction(11, 2), 4)
    assert best.choices == {"0": 1, "1": 0}


@pytest.mark.parametrize("shape", [(6,), (6, 3), (3, 6, 6)])
def test_discounted_values_are_those_of_value_iteration(shape):
    dice = np.random.default_rng(1)
    matrices, rewards = dice.dirichlet(np.ones(6), size=(3, 6)), dice.uniform(0, 50, shape)
    game = ssg.from_matrices(matrices, rewards=rewards, discount=0.9, min_states=[0, 1])
    by_choice = (matrices * rewards).sum(axis=2) if len(shape) == 3 else rewards.T
    values = np.zeros(6)
    for _ in range(400):
        worth = by_choice + 0.9 * matrices @ values
        values = np.r_[worth.min(axis=0)[:2], worth.max(axis=0)[2:]]
    choices = np.r_[worth.argmin(axis=0)[:2], worth.argmax(axis=0)[2:]]
    assert ssg.judge(game, values=values, choices=choices, tolerance=1e-12, complete=True).right


@pytest.mark.parametrize(
    ("options", "value"),
    [
        ({}, math.inf),
        ({"min_states": [0, 1]}, 0),
        ({"target": [1]}, math.inf),
        ({"target": [1], "endless": 0}, 3),
        ({"target": [1], "min_states": [0]}, 3),
        ({"target": [1], "min_states": [0], "endless": 0}, 0),
        ({"target": [1], "discount": 1 / 3}, Fraction(9, 7)),
        ({"discount": 0}, 1),
    ],
)
def test_where_the_play_ends_and_what_it_pays_if_it_does_not(options, value):
    """To stay is free, and to try costs 1."""
    game = ssg.from_matrices(MATRICES, rewards=[[0, 1], [0, 1]], **options)
    assert ssg.solve(game).value == value


@pytest.mark.parametrize("rewards", [[1, 5], [[1], [5]], [[0, 3], [5, 5]], [[[0, 3], [5, 5]]]])
def test_a_chain(rewards):
    assert ssg.solve(ssg.from_matrices(MATRICES[1], rewards=rewards, target=[1])).value == 3


def test_a_choice_that_a_state_lacks_may_have_any_reward():
    matrices = [[[1, 0], [0, 0]], [[0, 0], [0, 1]]]
    game = ssg.from_matrices(matrices, rewards=[[1, -math.inf], [math.nan, 2]], discount=0.5)
    assert ssg.solve(game).values == {"0": 2, "1": 4, "stop": 0}
