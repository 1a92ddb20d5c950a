/* usage: converse pipe|terminal LINE... -- COMMAND...
 * Gives the command one line at a time, and prints its answer to each before it sends the next. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 60 };

static int open_terminal(int ends[2])
{
    ends[1] = posix_openpt(O_RDWR | O_NOCTTY);
    if (ends[1] < 0 || grantpt(ends[1]) || unlockpt(ends[1]))
        return -1;
    ends[0] = open(ptsname(ends[1]), O_RDWR | O_NOCTTY);
    return ends[0] < 0 ? -1 : 0;
}

int main(int argc, char **argv)
{
    int questions[2];
    int answers[2];
    int last = 2;
    while (last < argc && strcmp(argv[last], "--") != 0)
        last++;
    if (last + 1 >= argc || pipe(answers) ||
        (strcmp(argv[1], "pipe") == 0 ? pipe(questions) : open_terminal(questions)))
        return EXIT_FAILURE;

    if (fork() == 0) {
        dup2(questions[0], STDIN_FILENO);
        dup2(answers[1], STDOUT_FILENO);
        close(questions[1]);
        execvp(argv[last + 1], argv + last + 1);
        _exit(EXIT_FAILURE);
    }
    close(answers[1]);
    alarm(PATIENCE_SECONDS);
    for (int i = 2; i < last; i++) {
        dprintf(questions[1], "%s\n", argv[i]);
        for (char byte = 0; byte != '\n'; putchar(byte))
            if (read(answers[0], &byte, 1) != 1)
                return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
