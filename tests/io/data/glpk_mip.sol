c Problem:    
c Rows:       3
c Columns:    6
c Non-zeros:  9
c Status:     INTEGER OPTIMAL
c Objective:  obj = 20 (MAXimum)
c
s mip 3 6 o 20
i 1 4
i 2 0
i 3 2
j 1 2
j 2 2
j 3 0
j 4 0
j 5 -0
j 6 1
e o f
