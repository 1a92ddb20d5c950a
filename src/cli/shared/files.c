#include "cli/shared/files.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { READ_SIZE = 64 * 1024, MAX_WRITE_SIZE = 1 << 30, MAX_INPUT_BYTES = 1 << 30 };

bool is_standard_stream(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

const char *input_name(const char *path)
{
    return is_standard_stream(path) ? "<stdin>" : path;
}

bool is_same_file(Arena *arena, const char *path, const char *other_path)
{
    const Str identity = identify_file(arena, path);
    return identity.length && str_equal(identity, identify_file(arena, other_path));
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
    const int file = is_standard_stream(path) ? STDIN_FILENO : open_to_read(path);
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

/* How one output gets to its place. */
typedef struct {
    Destination to;
    char *temporary;
    bool staged;
} Delivery;

static Delivery plan_delivery(Arena *arena, const char *path)
{
    if (is_standard_stream(path))
        return (Delivery){.to.stream = STDOUT_FILENO};
    Delivery delivery = {.to = find_destination(arena, path)};
    const char *target = delivery.to.target;
    if (target)
        delivery.temporary =
            format(arena, "%.*s.minlex-XXXXXX", (int) folder_length(target), target);
    return delivery;
}

bool write_all(int file, Str content)
{
    while (content.length) {
        const size_t size = content.length < MAX_WRITE_SIZE ? content.length : MAX_WRITE_SIZE;
        const ptrdiff_t count = write_some(file, (Str){content.bytes, size});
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
    if (!delivery->to.target)
        return true;
    const int file = create_temporary(delivery->temporary, delivery->to.mode);
    delivery->staged = file >= 0;
    return write_and_close(file, output->content);
}

static bool write_through(Delivery *delivery, const OutputFile *output)
{
    if (delivery->to.stream >= 0)
        return write_all(delivery->to.stream, output->content);
    return delivery->to.target ||
           write_and_close(open_to_write_through(output->path), output->content);
}

static bool publish(Delivery *delivery, const OutputFile *output)
{
    (void) output;
    if (delivery->staged && !replace_file(delivery->temporary, delivery->to.target))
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

    /* A signal would end the program with temporary files left behind. */
    SignalHandler *const held = hold_write_signals();

    const char *failed = NULL;
    for (size_t step = 0; step < COUNT_OF(steps) && !failed; step++)
        for (size_t i = 0; i < count && !failed; i++)
            if (!steps[step](&deliveries[i], &outputs[i]))
                failed = outputs[i].path;
    const int cause = errno;
    for (size_t i = 0; i < count; i++)
        if (deliveries[i].staged)
            remove_file(deliveries[i].temporary);

    release_write_signals(held, failed && cause == EPIPE);
    if (failed)
        report_error(diagnostics, NOWHERE, "cannot write '%s': %s",
                     is_standard_stream(failed) ? "<stdout>" : failed,
                     cause == EBUSY ? "It is in use" : strerror(cause));
    return !failed;
}
