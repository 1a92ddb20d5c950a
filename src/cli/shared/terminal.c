#include "cli/shared/terminal.h"

#include "cli/shared/files.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

enum { QUIET_MS = 500, REDRAW_MS = 100 };

typedef struct {
    Progress base;
    double next_draw_ms;
    bool visible;
} ProgressLine;

static double work_ms(void)
{
    return 1000.0 * (double) clock() / CLOCKS_PER_SEC;
}

static void draw(Progress *progress, const char *activity, size_t states)
{
    ProgressLine *line = (ProgressLine *) progress;
    if (work_ms() < line->next_draw_ms)
        return;
    line->next_draw_ms = work_ms() + REDRAW_MS;
    line->visible = true;
    fprintf(stderr, "\r\033[K%s: %zu states", activity, states);
}

Progress *terminal_progress(Arena *arena)
{
    if (!is_capable_terminal())
        return NULL;
    ProgressLine *line = NEW(arena, ProgressLine);
    *line = (ProgressLine){.base = {draw}, .next_draw_ms = work_ms() + QUIET_MS};
    return &line->base;
}

void terminal_clear_progress(Progress *progress)
{
    ProgressLine *line = (ProgressLine *) progress;
    if (line && line->visible) {
        fputs("\r\033[K", stderr);
        line->visible = false;
    }
}

void terminal_write(Str text)
{
    (void) write_all(STDERR_FILENO, text);
}

void terminal_flush(Diagnostics *diagnostics, const char *program)
{
    const char *no_colour = getenv("NO_COLOR");
    Text text = {.arena = diagnostics->arena};
    render_diagnostics(&text, diagnostics, program,
                       is_capable_terminal() && !(no_colour && *no_colour));
    terminal_write(text_str(&text));
    diagnostics->list.count = 0;
}
