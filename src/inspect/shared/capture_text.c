#include "inspect/shared/capture_text.h"

#include "base/escape.h"

void write_captures(Text *out, const RuleCaptures *captures, Str match)
{
    if (!captures)
        return;
    Arena *scratch = arena_new(out->arena);
    const Str *parts = find_captures(scratch, captures, match);
    for (CaptureId id = 0; id < captures->layout.names.keys.count; id++) {
        text_printf(out, "%s%.*s=%s", id ? " " : "  ",
                    STR_ARG(captures->layout.names.keys.items[id]),
                    parts[id].bytes ? "\"" : "NULL");
        if (parts[id].bytes) {
            escape_quoted(out, parts[id]);
            text_putc(out, '"');
        }
    }
    arena_free(scratch);
}

void write_captures_json(Text *out, const RuleCaptures *captures, Str match, size_t offset)
{
    if (!captures)
        return;
    Arena *scratch = arena_new(out->arena);
    const Str *parts = find_captures(scratch, captures, match);
    for (CaptureId id = 0; id < captures->layout.names.keys.count; id++) {
        text_printf(out, "%s\"%.*s\": ", id ? ", " : ", \"captures\": {",
                    STR_ARG(captures->layout.names.keys.items[id]));
        if (!parts[id].bytes) {
            text_puts(out, "null");
            continue;
        }
        text_printf(out, "{\"offset\": %zu, \"length\": %zu, \"text\": \"",
                    offset + (size_t) (parts[id].bytes - match.bytes), parts[id].length);
        escape_json(out, parts[id]);
        text_puts(out, "\"}");
    }
    text_putc(out, '}');
    arena_free(scratch);
}
