"""The verdict by linear programming, on the cells that are not 0. It neither explains a conflict nor balances the table."""

import numpy as np
from common import new_cells, print_median, read, totals
from scipy import sparse
from scipy.optimize import linprog

INFEASIBLE = 2

starts = np.cumsum([0] + [len(target) for target in totals])
lines = np.array([read(f"lines{k}").astype(int) + starts[k] for k in range(len(totals))])
b = np.concatenate(totals)


def sums(cells):
    """The matrix A for which Ax = b. Lines whose total is 0 are emptied first, so their cells are no forced zeros."""
    rows = lines[:, cells != 0]
    rows = rows[:, np.all(b[rows] != 0, axis=0)]
    columns = np.tile(np.arange(rows.shape[1]), len(totals))
    return sparse.csc_matrix((np.ones(rows.size), (rows.ravel(), columns)), shape=(len(b), rows.shape[1]))


def is_impossible(cells):
    A = sums(cells)
    return linprog(np.zeros(A.shape[1]), A_eq=A, b_eq=b, bounds=read("bounds"), method="highs").status == INFEASIBLE


def count_forced_zeros(cells):
    """Maximises Σt where A(t + s) = λb, with 0 ≤ t ≤ 1, s ≥ 0 and λ ≥ 0. Then t is 1 in each cell that can be positive."""
    A = sums(cells)
    size = A.shape[1]
    cost = np.concatenate([-np.ones(size), np.zeros(size + 1)])
    bounds = np.column_stack([np.zeros(len(cost)), np.where(cost < 0, 1, np.inf)])
    found = linprog(cost, A_eq=sparse.hstack([A, A, -b[:, None]]), b_eq=np.zeros(len(b)), bounds=bounds, method="highs")
    return size + round(found.fun)


# Only the one program that gives the verdict is timed, as if the user knew which to run.
if is_impossible(new_cells(0)):
    print_median(new_cells, is_impossible)
    print("impossible")
else:
    print(f"{print_median(new_cells, count_forced_zeros)} forced zeros")
