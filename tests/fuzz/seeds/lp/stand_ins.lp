Maximize
 obj: + 3 x + 2 y - z + a_very_long_column_name + 0 ~~range1 + 10 ~~offset
Subject To
 c1: + x + y + z + a_very_long_column_name <= 4
 c2: + x - y - ~~range1 = 0
 c3: + x + z >= 1
Bounds
 0 <= x <= 3
 -1 <= ~~range1 <= 1.5
 ~~offset = 1
End
