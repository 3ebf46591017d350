# Released results that were wrong. Each entry has:
#   case:   its name in results.json
#   reason: why the released result was wrong
#   values: the right value of each output that changes, or null if it has none
[]
