#include "cli/shared/system.h"

#ifndef _WIN32

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { MAX_LINKS = 40, MAX_LINK_LENGTH = 4096 };

void start_program(CommandLine *line)
{
    (void) line;
#ifdef __GLIBC__
    /* The next stage can use what one frees, and a fresh page costs more than the work on it. */
    enum { LEAST_MAPPED = 4 << 20, MOST_KEPT = 64 << 20 };
    (void) mallopt(M_MMAP_THRESHOLD, LEAST_MAPPED);
    (void) mallopt(M_TRIM_THRESHOLD, MOST_KEPT);
#endif
}

const char *program_name(char *path)
{
    return path + folder_length(path);
}

size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t) (slash + 1 - path) : 0;
}

bool is_absolute_path(const char *path)
{
    return path[0] == '/';
}

bool is_device_name(const char *path)
{
    return str_starts_with(str_of(path), "/dev/");
}

static bool is_same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

Str identify_file(Arena *arena, const char *path)
{
    struct stat file;
    if (stat(path, &file) != 0 || !S_ISREG(file.st_mode))
        return str_of("");
    return str_of(format(arena, "%ju %ju", (uintmax_t) file.st_dev, (uintmax_t) file.st_ino));
}

/* The end of a chain of links, which need not exist yet. */
static const char *follow_links(Arena *arena, const char *path)
{
    char link[MAX_LINK_LENGTH];
    for (int hops = 0; hops < MAX_LINKS; hops++) {
        const ssize_t length = readlink(path, link, sizeof link);
        if (length <= 0)
            return path;
        const int folder = is_absolute_path(link) ? 0 : (int) folder_length(path);
        path = format(arena, "%.*s%.*s", folder, path, (int) length, link);
    }
    return NULL;
}

Destination find_destination(Arena *arena, const char *path)
{
    const Destination through_the_path = {.stream = -1};
    struct stat file;
    struct stat other;
    const bool exists = stat(path, &file) == 0;
    const bool is_link = lstat(path, &other) == 0 && S_ISLNK(other.st_mode);
    /* /dev/stdout may lead to a regular file, which the shell has opened and may be appending to.
     */
    for (int stream = STDOUT_FILENO; exists && is_link && stream <= STDERR_FILENO; stream++)
        if (fstat(stream, &other) == 0 && is_same_inode(&file, &other))
            return (Destination){.stream = stream};
    if (exists && !S_ISREG(file.st_mode))
        return through_the_path;

    const char *target = follow_links(arena, path);
    if (!target || (exists && !(stat(target, &other) == 0 && is_same_inode(&file, &other))))
        return through_the_path;
    const mode_t mask = umask(0);
    umask(mask);
    return (Destination){-1, target, exists ? file.st_mode & 0777 : 0666 & ~mask};
}

int open_to_read(const char *path)
{
    return open(path, O_RDONLY);
}

int open_to_write_through(const char *path)
{
    return open(path, O_WRONLY | O_TRUNC);
}

int create_temporary(char *path, unsigned mode)
{
    const int file = mkstemp(path);
    if (file >= 0)
        (void) fchmod(file, (mode_t) mode); /* some file systems have no modes */
    return file;
}

bool replace_file(const char *temporary, const char *target)
{
    return rename(temporary, target) == 0;
}

void remove_file(const char *path)
{
    unlink(path);
}

ptrdiff_t write_some(int file, Str text)
{
    return write(file, text.bytes, text.length);
}

SignalHandler *hold_write_signals(void)
{
    (void) signal(SIGXFSZ, SIG_IGN);
    return signal(SIGPIPE, SIG_IGN);
}

void release_write_signals(SignalHandler *held, bool pipe_was_closed)
{
    (void) signal(SIGPIPE, held);
    if (pipe_was_closed)
        (void) raise(SIGPIPE);
}

bool is_capable_terminal(void)
{
    const char *kind = getenv("TERM");
    return isatty(STDERR_FILENO) && !(kind && strcmp(kind, "dumb") == 0);
}

#endif
