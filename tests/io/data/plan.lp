Maximize
 obj: 3 x + 2 y - z + a_very_long_column_name + 10
Subject To
 c1: x + y + z + a_very_long_column_name <= 4
 c2: -1 <= x - y <= 1.5
 c3: x + z >= 1
Bounds
 x <= 3
End
