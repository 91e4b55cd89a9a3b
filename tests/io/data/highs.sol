Model status
Optimal

# Primal solution values
Feasible
Objective 20.75
# Columns 6
x 2.75
y 1.25
z 0
a_very_long_column_name 0
~~range1 1.5
~~offset 1
# Rows 3
c1 4
c2 0
c3 2.75

# Dual solution values
Feasible
# Columns 6
x 0
y 0
z -3.5
a_very_long_column_name -1.5
~~range1 0.5
~~offset 10
# Rows 3
c1 2.5
c2 0.5
c3 0

# Basis
HiGHS_basis_file v2
Valid
# Columns 6
x 1
y 1
z 0
a_very_long_column_name 0
~~range1 2
~~offset 0
# Rows 3
c1 2
c2 2
c3 1
