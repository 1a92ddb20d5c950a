#include "cli/shared/files.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_SIZE = 64 * 1024, MAX_INPUT_BYTES = 1 << 30, MAX_LINKS = 40, MAX_LINK_LENGTH = 4096 };

bool is_standard_stream(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

const char *input_name(const char *path)
{
    return is_standard_stream(path) ? "<stdin>" : path;
}

static bool read_all(int file, Text *content)
{
    char chunk[READ_SIZE];
    for (;;) {
        const ssize_t count = read(file, chunk, sizeof chunk);
        if (count == 0)
            return true;
        if (count < 0 && errno != EINTR)
            return false;
        if (content->length >= MAX_INPUT_BYTES - sizeof chunk) {
            errno = EFBIG;
            return false;
        }
        if (count > 0)
            text_add(content, (Str){chunk, (size_t) count});
    }
}

bool read_bytes(Arena *arena, const char *path, Str *bytes, Diagnostics *diagnostics)
{
    const int file = is_standard_stream(path) ? STDIN_FILENO : open(path, O_RDONLY);
    Text content = {.arena = arena};
    const bool ok = file >= 0 && read_all(file, &content);
    if (!ok)
        report_error(diagnostics, NOWHERE, "cannot read '%s': %s", path, strerror(errno));
    if (file > STDIN_FILENO)
        close(file);
    *bytes = text_str(&content);
    return ok;
}

const Source *read_source(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    const char *const name = input_name(path);
    Arena *scratch = arena_new(arena);
    const Source *source = NULL;
    const char *problem = NULL;
    Str bytes;

    if (read_bytes(scratch, path, &bytes, diagnostics))
        source = source_decode(arena, name, bytes, &problem);
    if (problem)
        report_error(diagnostics, NOWHERE, "cannot read '%s': %s", name, problem);
    arena_free(scratch);
    return source;
}

static bool is_same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool is_same_file(const char *path, const char *other_path)
{
    struct stat a;
    struct stat b;
    return stat(path, &a) == 0 && stat(other_path, &b) == 0 && S_ISREG(a.st_mode) &&
           is_same_inode(&a, &b);
}

/* How one output gets to its place. */
typedef struct {
    int stream;         /* standard output or error, if that is where the path leads; or -1 */
    const char *target; /* the regular file to replace; NULL to write through the path */
    char *temporary;
    mode_t mode;
    bool staged;
} Delivery;

/* The end of a chain of links, which need not exist yet. */
static const char *follow_links(Arena *arena, const char *path)
{
    char link[MAX_LINK_LENGTH];
    for (int hops = 0; hops < MAX_LINKS; hops++) {
        const ssize_t length = readlink(path, link, sizeof link);
        if (length <= 0)
            return path;
        const char *slash = strrchr(path, '/');
        const int folder = link[0] != '/' && slash ? (int) (slash + 1 - path) : 0;
        path = format(arena, "%.*s%.*s", folder, path, (int) length, link);
    }
    return NULL;
}

static Delivery plan_delivery(Arena *arena, const char *path)
{
    Delivery delivery = {.stream = is_standard_stream(path) ? STDOUT_FILENO : -1};
    struct stat file;
    struct stat other;
    if (delivery.stream >= 0)
        return delivery;

    const bool exists = stat(path, &file) == 0;
    const bool is_link = lstat(path, &other) == 0 && S_ISLNK(other.st_mode);
    /* /dev/stdout may lead to a regular file, which the shell has opened and may be appending to.
     */
    for (int stream = STDOUT_FILENO; exists && is_link && stream <= STDERR_FILENO; stream++)
        if (fstat(stream, &other) == 0 && is_same_inode(&file, &other))
            return (Delivery){.stream = stream};
    if (exists && !S_ISREG(file.st_mode))
        return delivery;

    const char *target = follow_links(arena, path);
    if (!target || (exists && !is_same_file(path, target)))
        return delivery;
    const char *slash = strrchr(target, '/');
    const mode_t mask = umask(0);
    umask(mask);
    delivery.target = target;
    delivery.temporary =
        format(arena, "%.*s.minlex-XXXXXX", slash ? (int) (slash + 1 - target) : 0, target);
    delivery.mode = exists ? file.st_mode & 0777 : 0666 & ~mask;
    return delivery;
}

static bool write_all(int file, Str content)
{
    while (content.length) {
        const ssize_t count = write(file, content.bytes, content.length);
        if (count < 0 && errno != EINTR)
            return false;
        content = str_after(content, count > 0 ? (size_t) count : 0);
    }
    return true;
}

static bool write_and_close(int file, Str content)
{
    if (file < 0)
        return false;
    const bool written = write_all(file, content);
    const int cause = errno;
    const bool closed = close(file) == 0;
    if (!written)
        errno = cause;
    return written && closed;
}

static bool stage(Delivery *delivery, const OutputFile *output)
{
    if (!delivery->target)
        return true;
    const int file = mkstemp(delivery->temporary);
    delivery->staged = file >= 0;
    if (delivery->staged)
        (void) fchmod(file, delivery->mode); /* some file systems have no modes */
    return write_and_close(file, output->content);
}

static bool write_through(Delivery *delivery, const OutputFile *output)
{
    if (delivery->stream >= 0)
        return write_all(delivery->stream, output->content);
    return delivery->target ||
           write_and_close(open(output->path, O_WRONLY | O_TRUNC), output->content);
}

static bool publish(Delivery *delivery, const OutputFile *output)
{
    (void) output;
    if (delivery->staged && rename(delivery->temporary, delivery->target) != 0)
        return false;
    delivery->staged = false;
    return true;
}

bool write_outputs(Arena *arena, const OutputFile *outputs, size_t count, Diagnostics *diagnostics)
{
    static bool (*const steps[])(Delivery *, const OutputFile *) = {stage, write_through, publish};
    Delivery *deliveries = NEW_ARRAY(arena, Delivery, count);
    for (size_t i = 0; i < count; i++)
        deliveries[i] = plan_delivery(arena, outputs[i].path);

    /* These would end the program with temporary files left behind. A closed pipe still ends it,
     * quietly as is the custom, once they are gone. */
    void (*const on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
    (void) signal(SIGXFSZ, SIG_IGN);

    const char *failed = NULL;
    for (size_t step = 0; step < COUNT_OF(steps) && !failed; step++)
        for (size_t i = 0; i < count && !failed; i++)
            if (!steps[step](&deliveries[i], &outputs[i]))
                failed = outputs[i].path;
    const int cause = errno;
    for (size_t i = 0; i < count; i++)
        if (deliveries[i].staged)
            unlink(deliveries[i].temporary);

    (void) signal(SIGPIPE, on_closed_pipe);
    if (failed && cause == EPIPE)
        (void) raise(SIGPIPE);
    if (failed)
        report_error(diagnostics, NOWHERE, "cannot write '%s': %s",
                     is_standard_stream(failed) ? "<stdout>" : failed, strerror(cause));
    return !failed;
}
