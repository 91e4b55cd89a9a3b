Model status
Optimal

# Primal solution values
Feasible
Objective 20.75
# Columns -2
x 2.75 0
y 1.25 1
