import numpy as np
import ot
from common import a, b, folder, print_quickest, table, tolerance


def sweeps_needed():
    """POT tests another measure, and only every tenth sweep. It is told how many it needs, so that it does no more."""
    u, sweeps = np.ones(len(a)), 0
    across = table.T @ u
    while True:
        v = b / across
        u = a / (table @ v)
        across = table.T @ u
        sweeps += 1
        if np.max(np.abs(v * across / b - 1)) <= tolerance:
            return sweeps


sweeps, cost = sweeps_needed(), -np.log(table)
result = print_quickest(lambda: ot.sinkhorn(a, b, cost, 1.0, numItermax=sweeps, stopThr=0, warn=False))
result.tofile(f"{folder}/result")
