"""The shipped packs: one folder for each document, one YAML file for each scenario."""
