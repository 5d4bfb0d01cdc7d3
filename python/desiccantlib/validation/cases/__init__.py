"""One module for each group of cases. Every `Case` at the top level of a module here is found and run."""
