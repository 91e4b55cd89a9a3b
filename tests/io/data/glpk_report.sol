Problem:    
Rows:       3
Columns:    6
Non-zeros:  9
Status:     OPTIMAL
Objective:  obj = 20.75 (MAXimum)

   No.   Row name   St   Activity     Lower bound   Upper bound    Marginal
------ ------------ -- ------------- ------------- ------------- -------------
     1 c1           NU             4                           4           2.5 
     2 c2           NS             0             0             =           0.5 
     3 c3           B           2.75             1               

   No. Column name  St   Activity     Lower bound   Upper bound    Marginal
------ ------------ -- ------------- ------------- ------------- -------------
     1 x            B           2.75             0             3 
     2 y            B           1.25             0               
     3 z            NL             0             0                        -3.5 
     4 a_very_long_column_name
                    NL             0             0                        -1.5 
     5 ~~range1     NU           1.5            -1           1.5           0.5 
     6 ~~offset     NS             1             1             =            10 

Karush-Kuhn-Tucker optimality conditions:

KKT.PE: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

KKT.PB: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

KKT.DE: max.abs.err = 0.00e+00 on column 0
        max.rel.err = 0.00e+00 on column 0
        High quality

KKT.DB: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

End of output
