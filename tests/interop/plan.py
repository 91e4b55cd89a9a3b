"""Writes one model with PuLP in both formats, and prints the optimum that PuLP finds."""

import pulp

plan = pulp.LpProblem("plan", pulp.LpMaximize)
make = pulp.LpVariable.dicts("make", [(1, "a"), (2, "b")], upBound=40, lowBound=0, cat="Integer")
chairs, tables = make.values()
inflow = pulp.LpVariable("inflow")
e1 = pulp.LpVariable("e1", upBound=-1)
nano = pulp.LpVariable("nano", cat="Binary")
count = pulp.LpVariable("count", lowBound=0, cat="Integer")
plan += 5 * chairs + 11 * tables - inflow + 2 * e1 + 3 * nano + count
plan += 3 * chairs + 7 * tables + nano <= 200, "wood"
plan += inflow - e1 >= -2.5
plan += 2 * count + e1 <= 8
plan.writeLP("m.lp")
plan.writeMPS("m.mps")
plan.solve(pulp.COIN_CMD(msg=False))
print("optimum", pulp.value(plan.objective))
