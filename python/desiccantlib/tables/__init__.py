"""Users' own tables in, and safe CSV out."""
