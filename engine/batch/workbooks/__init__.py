"""Reads xlsx, xls and ods. Each reader gives the same kind of cells, and `sheets` does the rest."""
