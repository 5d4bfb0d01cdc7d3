"""What runs return, and how it is stored."""
