"""Inner loops in C, used where there is a compiler. They do what `runtime` does, several times as fast."""
