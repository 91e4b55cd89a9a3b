min
 3 ~~offset
st
 ~~empty: 0 ~~offset = 0
bounds
 ~~offset = 1
end
