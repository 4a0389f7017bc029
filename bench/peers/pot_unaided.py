"""POT as its user would call it on a table: it needs the logarithms, and stops by its own test."""

import numpy as np
import ot
from common import new_table, print_median, tolerance, totals, write

a, b = totals
write(print_median(new_table, lambda table: ot.sinkhorn(a, b, -np.log(table), 1.0, stopThr=tolerance * b.min())))
