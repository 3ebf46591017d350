"""Finds a document's errors by computation. Each kind of evidence has a module of its own."""
