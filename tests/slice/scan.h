/* How frame.l scans one text through each interface. */
#ifndef YY_ERROR_STACK_OVERFLOW

static void scan(const char *text, size_t length, Progress start)
{
    yyscan_t scanner;

    if (yylex_init_extra(start, &scanner) != 0)
        abort();
    yy_scan_bytes(text, (int) length, scanner);
    while (step(scanner))
        continue;
    yylex_destroy(scanner);
}

#else
#include <sys/mman.h>

enum { PAGE = 65536, ROOM = 2 * PAGE };

/* A read-only copy that starts just after a guard page, or ends just before one. */
static const char *guarded(const char *text, size_t length, int is_at_end)
{
    static char *rooms[2];
    char *const mapping = rooms[is_at_end] ? rooms[is_at_end]
                                           : (char *) mmap(NULL, PAGE + ROOM + PAGE, PROT_NONE,
                                                           MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping == MAP_FAILED || mprotect(mapping + PAGE, ROOM, PROT_READ | PROT_WRITE) != 0)
        abort();
    rooms[is_at_end] = mapping;
    char *const copy = mapping + PAGE + (is_at_end ? ROOM - length : 0);
    memcpy(copy, text, length);
    if (mprotect(mapping + PAGE, ROOM, PROT_READ) != 0)
        abort();
    return copy;
}

/* Once in each copy, and then hopping between them, and to and from saved scanners. */
static void scan(const char *text, size_t length, Progress start)
{
    const char *const copies[2] = {guarded(text, length, 0), guarded(text, length, 1)};
    Progress dice = start;

    for (int pass = 0; pass < 3; pass++) {
        yyslice_t places[2], saved, *now = places;
        int side = pass % 2, saved_side = side, returns_left = 20;

        memset(places, 0xA5, sizeof places);
        yyslice_init(now, copies[side], length);
        yyset_extra(start, now);
        saved = *now;
        while (step(now)) {
            const size_t offset = (size_t) (now->lexeme.text + now->lexeme.length - copies[side]);
            const unsigned choice = pass < 2 ? 0 : choose(&dice, 16);

            if (choice == 1 || choice == 2) {
                saved = *now;
                saved_side = side;
            } else if (choice == 3 && returns_left-- > 0) {
                memset(now, 0xA5, sizeof *now);
                now = places + (now == places);
                *now = saved;
                side = saved_side;
            } else if (choice == 4 && !now->extra.is_amid) {
                side = !side;
                yyslice_resume(now, copies[side] + offset, length - offset);
            }
        }
    }
}
#endif
