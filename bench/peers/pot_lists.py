"""POT from nested lists to nested lists. It matches the totals by label, but is told where the labels are."""

import numpy as np
import ot
from common import new_table, print_median, shape, tolerance, totals, write

labels = [[f"{word} {line}" for line in range(size)] for word, size in zip(["From", "To"], shape)]


def new_ranges(call):
    table = [["Zone", *labels[1]]] + [[label, *row] for label, row in zip(labels[0], new_table(call).tolist())]
    return [table] + [[list(pair) for pair in zip(names, target.tolist())] for names, target in zip(labels, totals)]


def balance(ranges):
    (header, *rows), row_totals, column_totals = ranges[0], dict(ranges[1]), dict(ranges[2])
    a = np.array([row_totals[row[0]] for row in rows])
    b = np.array([column_totals[label] for label in header[1:]])
    table = np.array([row[1:] for row in rows])
    result = ot.sinkhorn(a, b, -np.log(table), 1.0, stopThr=tolerance * b.min())
    return [header] + [[row[0]] + cells for row, cells in zip(rows, result.tolist())]


write([row[1:] for row in print_median(new_ranges, balance)[1:]])
