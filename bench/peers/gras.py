"""GRAS (Junius and Oosterhaven, 2003), with the table split into its positive part P and its negative part N."""

import numpy as np
from common import new_table, print_median, tolerance, totals, write

a, b = totals


def factors(total, positive, negative):
    """The root x > 0 of positive · x − negative / x = total."""
    return (total + np.sqrt(total**2 + 4 * positive * negative)) / (2 * positive)


def gras(table):
    P = np.maximum(table, 0)
    N = P - table
    positive, negative = P.sum(axis=1), N.sum(axis=1)
    while True:
        r = factors(a, positive, negative)
        s = factors(b, r @ P, (1 / r) @ N)
        positive, negative = P @ s, N @ (1 / s)
        if np.all(np.abs(r * positive - negative / r - a) <= tolerance * np.abs(a)):
            both = np.outer(r, s)
            P *= both
            N /= both
            P -= N
            return P


write(print_median(new_table, gras))
