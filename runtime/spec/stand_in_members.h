// The members of struct yyguts_t that the spec names only to quiet a compiler.
