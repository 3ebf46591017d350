"""What is made of an assessment once it is loaded: its summary, its gaps, and a starter."""
