*SENSE:Maximize
NAME plan FREE
OBJSENSE
    MAX
OBJNAME cost
ROWS
 N other
 N cost
 L a
 G b
 E c
COLUMNS
 M 'MARKER' 'INTORG'
 x cost 1D3 a +.5
 x other 1
 M 'MARKER' 'INTEND'
 y b -1 c 2 $ remark
 z cost 0
 ~~range2 c -1
RHS
 B cost 7 a 1e30
 B b 1
 other b 2
RANGES
 b 2.5
* exactly: b 1 3.5000000000000004
BOUNDS
 UP B x -4
 LO B x -inf
 FR y
 BV B z
 LI B z 0
 UI B z 9
 MI B y
 PL B y
 FX B ~~range2 1
ENDATA
