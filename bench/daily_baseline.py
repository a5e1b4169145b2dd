"""What an analyst would write: relative value iteration on a sparse matrix of transitions.

Reads published cases as JSON rows of life, lead time, standard deviation and the share who take the
freshest. Prints each one's least cost and the milliseconds that it took.
"""

import json
import math
import sys
import time

import numpy as np
from scipy import sparse, stats

MEAN = 4
PENALTY = 100  # For a lost sale, and for a wasted unit.
TOLERANCE = 1e-3
DAMPING = 0.8


def chances(mean: float, variance: float, most: int) -> np.ndarray:
    """The two-moment fit, for a variance of at least the mean. The last entry holds the tail."""
    counts = np.arange(most)
    if mean == 0:
        return np.ones(1)
    a = variance / mean**2 - 1 / mean
    if a < 1e-9:
        head = stats.poisson.pmf(counts, mean)
    elif a < 1:
        k = math.floor(1 / a)
        w = ((1 + k) * a - math.sqrt(max(0, (1 + k) * (1 - a * k)))) / (1 + a)
        stop = 1 - mean / (k + 1 - w + mean)
        head = w * stats.nbinom.pmf(counts, k, stop) + (1 - w) * stats.nbinom.pmf(counts, k + 1, stop)
    else:
        scales = (1 + a + sign * math.sqrt(a * a - 1) for sign in (1, -1))
        head = sum(stats.nbinom.pmf(counts, 1, 2 / (2 + mean * b)) / b for b in scales)
    return np.append(head, 1 - head.sum())


def stocks(slots: int, most: int) -> np.ndarray:
    """Every stock of at most so many units, oldest lot first, in lexical order."""
    rows = np.zeros((1, 0), dtype=np.int64)
    for _ in range(slots):
        room = most + 1 - rows.sum(axis=1)
        units = np.arange(room.sum()) - np.repeat(np.cumsum(room) - room, room)
        rows = np.column_stack([np.repeat(rows, room, axis=0), units])
    return rows


def keys(rows: np.ndarray, most: int) -> np.ndarray:
    return rows @ (most + 1) ** np.arange(rows.shape[1])[::-1]


def shoppers(states: np.ndarray, lots: range, crowd: np.ndarray, most: int) -> sparse.csr_matrix:
    """From each state to those that a stream may leave, which takes from the lots in this order."""
    known = keys(states, most)
    shelf = states[:, lots]
    digits = (most + 1) ** (states.shape[1] - 1 - np.array(lots))
    ahead = np.cumsum(shelf, axis=1) - shelf
    after = [
        np.searchsorted(known, known - np.clip(count - ahead, 0, shelf) @ digits)
        for count in range(len(crowd))
    ]
    size = len(states)
    starts = np.arange(size + 1) * len(crowd)
    matrix = sparse.csr_matrix((np.tile(crowd, size), np.ravel(after, "F"), starts), (size, size))
    matrix.sum_duplicates()
    return matrix


def least_cost(life: int, lead: int, deviation: float, freshest: float) -> float:
    # The usual bound: no more in stock and under way than the shoppers until an order expires.
    most = MEAN * (life + lead)
    states = stocks(life + lead, most)
    # A state is a morning and its order, so the states of one morning stand together.
    firsts = np.flatnonzero(states[:, -1] == 0)
    tomorrow = np.searchsorted(keys(states[firsts, :-1], most), keys(states[:, 1:], most))
    streams = [
        shoppers(states, lots, chances(MEAN * share, deviation**2 * share, most), most)
        for share, lots in ((freshest, range(life)[::-1]), (1 - freshest, range(life)))
        if share > 0
    ]

    def before_shoppers(values: np.ndarray) -> np.ndarray:
        for stream in streams:
            values = stream @ values
        return values

    on_shelf = states[:, :life].sum(axis=1).astype(float)
    lost = MEAN - on_shelf + before_shoppers(on_shelf)
    costs = PENALTY * (lost + before_shoppers(states[:, 0].astype(float)))
    values = np.zeros(len(firsts))
    while True:
        change = np.minimum.reduceat(costs + before_shoppers(values[tomorrow]), firsts) - values
        if np.ptp(change) < TOLERANCE:
            return (change.min() + change.max()) / 2
        values += DAMPING * (change - change[0])


def main() -> None:
    results = []
    for case in json.load(sys.stdin):
        start = time.perf_counter()
        cost = least_cost(*case)
        results.append({"cost": cost, "milliseconds": 1000 * (time.perf_counter() - start)})
    print(json.dumps(results))


main()
