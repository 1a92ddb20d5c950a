/* usage: PROGRAM ROUNDS [SAMPLE...]
 * Stands in for libFuzzer in the tests: the same rounds every time, on any compiler. Each is random
 * bytes or, given samples, a sample with a few random edits. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_SIZE = 1 << 16, RANDOM_SIZE = 300, MAX_EDITS = 4, MAX_STRETCH = 12 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static size_t random_below(size_t limit)
{
    static uint64_t state = 1;
    state = state * UINT64_C(6364136223846793005) + 1;
    return (size_t) ((state >> 33) % limit);
}

static size_t read_sample(const char *path, uint8_t *data)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    const size_t size = fread(data, 1, MAX_SIZE / 2, file);
    fclose(file);
    return size;
}

/* Replaces one stretch with a copy of another, or with a random byte. */
static size_t edit(uint8_t *data, size_t size)
{
    uint8_t inserted[MAX_STRETCH] = {(uint8_t) random_below(256)};
    const size_t from = random_below(size + 1);
    const size_t at = random_below(size + 1);
    size_t added = random_below(MAX_STRETCH);
    size_t removed = random_below(4);

    added = added < size - from ? added : size - from;
    removed = removed < size - at ? removed : size - at;
    if (added > 1)
        memcpy(inserted, data + from, added);
    memmove(data + at + added, data + at + removed, size - at - removed);
    memcpy(data + at, inserted, added);
    return size + added - removed;
}

int main(int argc, char **argv)
{
    static uint8_t data[MAX_SIZE];
    const long rounds = argc > 1 ? strtol(argv[1], NULL, 10) : 0;

    for (long round = 0; round < rounds; round++) {
        size_t size = 0;
        if (argc > 2) {
            size = read_sample(argv[2 + round % (argc - 2)], data);
            for (size_t edits = round < argc - 2 ? 0 : 1 + random_below(MAX_EDITS); edits > 0;
                 edits--)
                size = edit(data, size);
        } else {
            for (const size_t wanted = random_below(RANDOM_SIZE); size < wanted; size++)
                data[size] = (uint8_t) random_below(256);
        }
        /* An exact copy, so that a sanitizer sees any read past the end. */
        uint8_t *exact = malloc(size + !size);
        if (!exact)
            return EXIT_FAILURE;
        LLVMFuzzerTestOneInput(memcpy(exact, data, size), size);
        free(exact);
    }
    return rounds > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
