Optimal - objective value           20.75
      0 x                                  2.75                      -0
      1 y                                  1.25                      -0
      2 z                                     0                    -3.5
      3 a_very_long_column_name               0                    -1.5
