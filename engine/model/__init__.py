"""What a scenario is once it has been read, and the reading of inputs against it."""
