"""Plans what follows from the inputs given, compiles the plan and runs it."""
