"""POT at its best: it gets its cost matrix ready made, and is told how many sweeps it needs."""

import numpy as np
import ot
from common import new_table, print_median, tolerance, totals, write

a, b = totals


def sweeps_needed(table):
    """POT tests another measure, and only every tenth sweep, so left to itself it would do more."""
    u, sweeps = np.ones(len(a)), 0
    across = table.T @ u
    while True:
        v = b / across
        u = a / (table @ v)
        across = table.T @ u
        sweeps += 1
        if np.max(np.abs(v * across / b - 1)) <= tolerance:
            return sweeps


sweeps = sweeps_needed(new_table(0))
result = print_median(
    lambda call: -np.log(new_table(call)),
    lambda cost: ot.sinkhorn(a, b, cost, 1.0, numItermax=sweeps, stopThr=0, warn=False),
)
write(result)
