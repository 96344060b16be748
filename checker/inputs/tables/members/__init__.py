"""A table's rows given to the members of a project, with what they lack."""
