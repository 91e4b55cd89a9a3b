Model status
Optimal

# Primal solution values
Feasible
# Columns 1
x 1
# Basis
HiGHS v1
Valid
# Columns 4
1 1 0 0
# Rows 3
2 2 1
