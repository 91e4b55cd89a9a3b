# whittle solution, version 1
# objective 20.75
x 2.75
y 1.25
z 0
a_very_long_column_name 0
# reduced_cost x 0
# reduced_cost y 0
# reduced_cost z -3.5
# reduced_cost a_very_long_column_name -1.5
# row_dual c1 2.5
# row_dual c2 0.5
# row_dual c3 0
# column_status x basic
# column_status y basic
# column_status z lower
# column_status a_very_long_column_name lower
# row_status c1 upper
# row_status c2 upper
# row_status c3 basic
# end
