/* What the actions from write_rules need of driver.h. */
#ifndef MINLEX_TESTS_AROUND_PRELUDE_H
#define MINLEX_TESTS_AROUND_PRELUDE_H

#include "backtracker.h"

static struct {
    const char *text;
    int length;
} noted[CAPTURE_COUNT];

#define NOTE(id, capture) (noted[id].text = (capture).text, noted[id].length = (capture).length)

#ifndef SLICE
static int read_source(char *to, int room);
#define YY_INPUT(to, result, room) ((result) = read_source(to, (int) (room)))
#endif

#endif
