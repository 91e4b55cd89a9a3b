min x + [ x ^ 2 ]/2
s.t.
 b = 1 -> x <= 1
sos
 s: S1:: x:1
end
