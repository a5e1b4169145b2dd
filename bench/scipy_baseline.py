"""What an analyst would write: SciPy's brentq over quad, for exponential demand.

Reads rows of price, cost, holding, order_cost, shelf_life, rate and shape as JSON, and prints the
cycles with the median milliseconds that all of them took.
"""

import json
import math
import statistics
import sys
import time

from scipy.integrate import quad
from scipy.optimize import brentq


def best_cycle(
    price: float,
    cost: float,
    holding: float,
    order_cost: float,
    shelf_life: float,
    rate: float,
    shape: float,
) -> float:
    def margin_rate(age: float) -> float:
        return (price - cost - holding * age) * rate * math.exp(-shape * age)

    def optimality(cycle: float) -> float:
        return order_cost + cycle * margin_rate(cycle) - quad(margin_rate, 0, cycle)[0]

    longest = min(shelf_life, (price - cost) / holding)
    return longest if optimality(longest) >= 0 else brentq(optimality, 0, longest, xtol=1e-12)


def main() -> None:
    rows: list[list[float]] = json.load(sys.stdin)
    times: list[float] = []
    cycles: list[float] = []
    for _ in range(5):
        start = time.perf_counter()
        cycles = [best_cycle(*row) for row in rows]
        times.append(1000 * (time.perf_counter() - start))
    json.dump({"cycles": cycles, "milliseconds": statistics.median(times)}, sys.stdout)


if __name__ == "__main__":
    main()
