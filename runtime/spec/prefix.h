// With a prefix, a macro for each global name.
