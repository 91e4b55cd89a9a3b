Optimal - objective value 20.75000000
      0 c1                                    4                     2.5
      1 c2                                    0                     0.5
      2 c3                                 2.75                      -0
      0 x                                  2.75                       0
      1 y                                  1.25                       0
      2 z                                     0                    -3.5
      3 a_very_long_column_name               0                    -1.5
      4 ~~range1                            1.5                     0.5
      5 ~~offset                              1                      10
