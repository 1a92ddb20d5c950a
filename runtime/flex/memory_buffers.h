// Buffers over text that is already in memory.
#ifndef MINLEX_FLEX_MEMORY_BUFFERS_H
#define MINLEX_FLEX_MEMORY_BUFFERS_H

#include "flex/buffers.h"

#if MINLEX_SCANS_MEMORY || MINLEX_PUSH_STRING
/* A new buffer over yym_memory, or else over a copy of yym_bytes. The stack has room for it. */
static YYM_COLD YY_BUFFER_STATE yym_memory_buffer(char *yym_memory, const char *yym_bytes,
                                                  size_t yym_length AND_SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer;

    if (yym_length > YYM_MAX_BUFFER) {
        YYM_FAIL(MISUSE);
        return NULL;
    }
    yyensure_buffer_stack(SELF);
    if (!YYM_STACK_HAS_ROOM())
        return NULL;
    yym_buffer = yym_allocate_buffer(yym_memory, (int) yym_length AND_OWN);
    if (!yym_buffer) {
        YYM_FAIL(NO_MEMORY);
        return NULL;
    }
    if (yym_bytes)
        yym_move(yym_buffer->yy_ch_buf, yym_bytes, yym_length);
    yym_set_length(yym_buffer, (int) yym_length);
    return yym_buffer;
}
#endif
#if MINLEX_SCANS_MEMORY

static YY_BUFFER_STATE yym_scan_memory(char *yym_memory, const char *yym_bytes,
                                       size_t yym_length AND_SCANNER)
{
    YY_BUFFER_STATE yym_buffer = yym_memory_buffer(yym_memory, yym_bytes, yym_length AND_SELF);

    if (yym_buffer)
        yy_switch_to_buffer(yym_buffer AND_SELF);
    return yym_buffer;
}
#endif
#if MINLEX_KEEP_yy_scan_buffer

YYM_COLD YY_BUFFER_STATE yy_scan_buffer(char *yym_memory, yy_size_t yym_size AND_SCANNER)
{
    if (yym_size < 2 || yym_memory[yym_size - 2] || yym_memory[yym_size - 1])
        return NULL;
    return yym_scan_memory(yym_memory, NULL, yym_size - 2 AND_SELF);
}
#endif
#if MINLEX_KEEP_yy_scan_bytes

YYM_COLD YY_BUFFER_STATE yy_scan_bytes(const char *yym_bytes, int yym_length AND_SCANNER)
{
    return yym_scan_memory(NULL, yym_bytes, (size_t) yym_length AND_SELF);
}
#endif
#if MINLEX_KEEP_yy_scan_string

YYM_COLD YY_BUFFER_STATE yy_scan_string(const char *yym_string AND_SCANNER)
{
    return yym_scan_memory(NULL, yym_string, strlen(yym_string) AND_SELF);
}
#endif
#if MINLEX_PUSH_STRING

static YY_BUFFER_STATE yym_push_memory(const char *yym_bytes, size_t yym_length AND_SCANNER)
{
    YY_BUFFER_STATE yym_buffer = yym_memory_buffer(NULL, yym_bytes, yym_length AND_SELF);

    yypush_buffer_state(yym_buffer AND_SELF);
    return yym_buffer;
}

YYM_COLD YY_BUFFER_STATE yypush_string(const char *yym_string AND_SCANNER)
{
    return yym_push_memory(yym_string, strlen(yym_string) AND_SELF);
}

YYM_COLD YY_BUFFER_STATE yypush_bytes(const char *yym_bytes, int yym_length AND_SCANNER)
{
    return yym_push_memory(yym_bytes, (size_t) yym_length AND_SELF);
}
#endif

#endif
