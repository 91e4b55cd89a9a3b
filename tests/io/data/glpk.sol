c Problem:    
c Rows:       3
c Columns:    6
c Non-zeros:  9
c Status:     OPTIMAL
c Objective:  obj = 20.75 (MAXimum)
c
s bas 3 6 f f 20.75
i 1 u 4 2.5
i 2 s 0 0.5
i 3 b 2.75 0
j 1 b 2.75 0
j 2 b 1.25 0
j 3 l 0 -3.5
j 4 l 0 -1.5
j 5 u 1.5 0.5
j 6 s 1 10
e o f
