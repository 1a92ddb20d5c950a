/* Specs for tests: built from text, or made up at random. */
#ifndef MINLEX_TESTS_SPECS_H
#define MINLEX_TESTS_SPECS_H

#include "pipeline/pipeline.h"

/* The spec must be sound. */
const Build *build_text(const char *text, Options options);

/* Rules over the letters of RANDOM_ALPHABET, with start conditions, ^ and trailing context. */
const char *random_spec(void);

#define RANDOM_ALPHABET "abc\n"

#endif
