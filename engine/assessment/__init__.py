"""What is made of an assessment once it is loaded: its summary, and a file to start from."""
