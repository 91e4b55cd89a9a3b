c Problem:    o
c Rows:       4
c Columns:    4
c Non-zeros:  12
c Status:     OPTIMAL
c Objective:  obj = 20.75 (MAXimum)
c
s bas 4 4 f f 20.75
i 1 b 20.75 0
i 2 u 4 2.5
i 3 u 1.5 0.5
i 4 b 2.75 0
j 1 b 2.75 0
j 2 b 1.25 0
j 3 l 0 -3.5
j 4 l 0 -1.5
e o f
