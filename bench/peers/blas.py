from common import a, b, print_quickest, table

print_quickest(lambda: b / (table.T @ (a / (table @ b))))
