"""POT as its user would call it on a table: it needs the logarithms, and stops by its own test."""

import numpy as np
import ot
from common import a, b, folder, print_quickest, table, tolerance

result = print_quickest(lambda: ot.sinkhorn(a, b, -np.log(table), 1.0, stopThr=tolerance * b.min()))
result.tofile(f"{folder}/result")
