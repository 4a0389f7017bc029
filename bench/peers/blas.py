"""One sweep, as two products of a matrix and a vector. As on our side, the matrix stays where it is."""

from common import new_table, print_median, totals

a, b = totals
table = new_table(0)
print_median(lambda call: table, lambda cells: b / (cells.T @ (a / (cells @ b))))
