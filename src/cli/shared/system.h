/* What the programs need that differs between POSIX systems and Windows. system_posix.c and
 * system_windows.c each have all of it, and one of them compiles to nothing.
 *
 * Paths are UTF-8 on Windows, and no stream translates line ends. A failure sets errno. */
#ifndef MINLEX_CLI_SHARED_SYSTEM_H
#define MINLEX_CLI_SHARED_SYSTEM_H

#include "base/text.h"

typedef struct {
    int count;
    char **words;
} CommandLine;

/* Call this first, with main's arguments, which it may replace. */
void start_program(CommandLine *line);

/* The name that the program was called by, without its folder or ".exe". Lasts as `path` does. */
const char *program_name(char *path);

/* How much of the path comes before the name of the file: 4 for "src/a.l". */
size_t folder_length(const char *path);
bool is_absolute_path(const char *path);

/* Whether the name is that of a device, such as /dev/null. */
bool is_device_name(const char *path);

/* Bytes that are equal for all the paths of one regular file; empty for anything else. */
Str identify_file(Arena *arena, const char *path);

/* Where writing to a path leads. */
typedef struct {
    int stream;         /* standard output or error; or -1 */
    const char *target; /* the regular file to replace; NULL to write through the path */
    unsigned mode;      /* the permissions that it should have */
} Destination;

Destination find_destination(Arena *arena, const char *path);

/* These return a file descriptor, or -1. A temporary's path ends in XXXXXX, which is replaced. */
int open_to_read(const char *path);
int open_to_write_through(const char *path);
int create_temporary(char *path, unsigned mode);

/* Fails with EBUSY if the target is in use. */
bool replace_file(const char *temporary, const char *target);
void remove_file(const char *path);

/* Writes some of the text, as write() does. A console shows it as UTF-8. */
ptrdiff_t write_some(int file, Str text);

/* Between these two calls a write that cannot be done fails, and does not end the program. If a
 * pipe was closed the second one ends it, quietly as is the custom. */
typedef void SignalHandler(int number);
SignalHandler *hold_write_signals(void);
void release_write_signals(SignalHandler *held, bool pipe_was_closed);

/* Whether standard error is a terminal that takes escape sequences. */
bool is_capable_terminal(void);

#endif
