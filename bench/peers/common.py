"""The problem that peers.mjs wrote, and the rule for timing in timing.mjs."""

import sys
import time
from pathlib import Path

import numpy as np

folder = sys.argv[1]

# Debian's NumPy falls back to the reference BLAS, which is several times slower and would flatter this library.
libraries = Path("/proc/self/maps")
if libraries.exists() and "/blas/libblas" in libraries.read_text():
    sys.exit(3)


def read(name):
    return np.fromfile(f"{folder}/{name}")


tolerance, calls, enough_ms, sets = read("rule")
shape = tuple(read("shape").astype(int))
values = read("values")
totals = [read(f"totals{k}") for k in range(int(sets))]


def new_cells(call):
    cells = values.copy()
    cells[np.argmax(cells != 0)] *= 1 + 1e-6 * call
    return cells


def new_table(call):
    return new_cells(call).reshape(shape)


def print_median(make_input, work):
    """Prints the median time of `work` in milliseconds, and returns its last result."""
    result = work(make_input(0))
    began, times = time.perf_counter(), []
    while len(times) < calls and (len(times) < 3 or 1000 * (time.perf_counter() - began) <= enough_ms):
        result = None
        given = make_input(len(times) + 1)
        start = time.perf_counter()
        result = work(given)
        times.append(time.perf_counter() - start)
    print(1000 * sorted(times)[len(times) // 2])
    return result


def write(table):
    np.asarray(table, dtype=float).tofile(f"{folder}/result")
