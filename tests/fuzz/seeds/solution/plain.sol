# best
name,value
=obj= 1
x 2.75 # remark
"y";"1.25"
z = 0
