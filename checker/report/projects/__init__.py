"""Project files, and parts of them, that are written for the user."""
