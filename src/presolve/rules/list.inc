// Every rule, one line each. Within a stage they are tried in this order.

WHITTLE_RULE(bound_rounding)
WHITTLE_RULE(crossed_bounds)

WHITTLE_RULE(fixed_column)
WHITTLE_RULE(empty_column)
WHITTLE_RULE(empty_row)
WHITTLE_RULE(singleton_row)
WHITTLE_RULE(forcing_row)
WHITTLE_RULE(redundant_row)

WHITTLE_RULE(dual_fixing)
WHITTLE_RULE(forcing_column)
WHITTLE_RULE(singleton_column)
WHITTLE_RULE(doubleton_equation)
WHITTLE_RULE(bound_propagation)
WHITTLE_RULE(coefficient_tightening)

WHITTLE_RULE(contained_partition)
WHITTLE_RULE(probing)

WHITTLE_RULE(divisibility)
WHITTLE_RULE(stuffing)
WHITTLE_RULE(substitution)

WHITTLE_RULE(parallel_rows)
WHITTLE_RULE(parallel_columns)
WHITTLE_RULE(implied_redundancy)
WHITTLE_RULE(dominated_column)
WHITTLE_RULE(dominated_pair)
WHITTLE_RULE(implied_integer)
WHITTLE_RULE(implied_bounds)
WHITTLE_RULE(clique_merging)
WHITTLE_RULE(dependent_equation)
WHITTLE_RULE(sparsification)
