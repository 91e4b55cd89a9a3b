Columns
    Index Status        Lower        Upper       Primal         Dual  Name
        0     BS            0            3         2.75           -0  x
        1     BS            0          inf         1.25           -0  y
        2     LB            0          inf            0         -3.5  z
        3     LB            0          inf            0         -1.5  a_very_long_column_name
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0     UB         -inf            4            4          2.5  c1
        1     UB           -1          1.5          1.5          0.5  c2
        2     BS            1          inf         2.75            0  c3

Model status: Optimal

Objective value: 20.75
