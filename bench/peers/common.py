import sys
import time

import numpy as np

folder, tolerance = sys.argv[1], float(sys.argv[2])
rows, columns = int(sys.argv[3]), int(sys.argv[4])
cells, a, b = np.split(np.fromfile(f"{folder}/problem"), [rows * columns, rows * columns + rows])
table = cells.reshape(rows, columns)


def print_quickest(work):
    """Times by the rule in library.mjs, and returns the last result."""
    began, times = time.perf_counter(), []
    while len(times) < 3 or (len(times) < 200 and time.perf_counter() - began < 1.5):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    print(1000 * min(times))
    return result
