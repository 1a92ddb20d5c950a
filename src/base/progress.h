/* Lets long work say how far it is. Where one is taken, NULL means that nobody listens. */
#ifndef MINLEX_BASE_PROGRESS_H
#define MINLEX_BASE_PROGRESS_H

#include <stddef.h>

typedef struct Progress {
    void (*show)(struct Progress *self, const char *activity, size_t states);
} Progress;

static inline void progress_show(Progress *progress, const char *activity, size_t states)
{
    if (progress)
        progress->show(progress, activity, states);
}

#endif
