/* A tiny front end on libminlex: compiles a shell wildcard to a C matcher.
 *
 *     cc wildcards.c $(pkg-config --cflags --libs minlex) -o wildcards
 *     ./wildcards '*.tar.?z' >match.c
 *
 * State i stands for "the first i characters of the wildcard have matched". That automaton is
 * nondeterministic and wasteful; making it small and fast is the library's job. */
#include <minlex.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BYTES = 256 };

static minlex_automaton *from_wildcard(minlex_context *context, const char *wildcard)
{
    const size_t length = strlen(wildcard);
    minlex_transition *transitions = calloc(length * BYTES + 1, sizeof *transitions);
    int *labels = calloc(length + 1, sizeof *labels);
    minlex_automaton *automaton = NULL;
    char names[BYTES][2] = {{0}};
    size_t count = 0;

    for (size_t i = 0; transitions && i < length; i++) {
        const int is_star = wildcard[i] == '*';
        if (is_star)
            transitions[count++] = (minlex_transition){i, NULL, i + 1};
        for (int byte = 1; byte < BYTES; byte++) {
            names[byte][0] = (char) byte;
            if (is_star || wildcard[i] == '?' || wildcard[i] == names[byte][0])
                transitions[count++] = (minlex_transition){i, names[byte], is_star ? i : i + 1};
        }
    }
    if (transitions && labels) {
        labels[length] = 1;
        automaton = minlex_from_transitions(context, labels, length + 1, transitions, count);
    }
    free(transitions);
    free(labels);
    return automaton;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: wildcards WILDCARD\n", stderr);
        return EXIT_FAILURE;
    }
    minlex_context *context = minlex_context_new(0);
    const minlex_automaton *minimal = minlex_minimize(context, from_wildcard(context, argv[1]));
    const char *source = minlex_emit_matcher(context, minimal, "match");

    if (source)
        printf("/* %zu states */\n%s", minlex_state_count(minimal), source);
    else
        fputs(minlex_message(context), stderr);
    minlex_context_free(context);
    return source ? EXIT_SUCCESS : EXIT_FAILURE;
}
