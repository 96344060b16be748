"""Which parts of a sheet are tables of forces, and what their columns mean."""
