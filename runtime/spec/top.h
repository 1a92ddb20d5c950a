// The macros of -D, and the code of %top.
