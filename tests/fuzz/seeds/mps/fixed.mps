* Problem:    fixed
* Class:      LP
* Rows:       2
* Columns:    2
* Non-zeros:  3
* Format:     Fixed MPS
NAME          FIXED
ROWS
 N  COST
 L  ROW 1
 E  ROW 2
COLUMNS
    X         COST               1.0   ROW 1              2.0
    X 1       ROW 1              3.0   $ a remark
              ROW 2              4.0
RHS
              ROW 1              7.0   COST                 1
RANGES
    SET 1     ROW 2               -2
BOUNDS
 FR SET 1     X 1
ENDATA
