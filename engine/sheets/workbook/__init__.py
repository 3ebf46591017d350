"""A workbook that calculates without esdkit, and says so where it cannot."""
