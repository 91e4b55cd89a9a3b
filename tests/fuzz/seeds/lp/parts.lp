\Problem name: parts
Maximize
 profit: 5 x - 1.5e0 y[1,2] + 2 * bin + 2
\* constant term = 3 *\
Subject To
 wood: 3x + 7 y[1,2] - x
   <= 200
 -z + x = 0
 r: -2 <= x + z + 1 =< 5
 4 => x
 1st: x > z
 empty: >= -inf
Bounds
 -infinity <= x <= 40
 y[1,2] free
 z = 1
Generals
 x bin
Binaries
 z
semi-continuous
End
