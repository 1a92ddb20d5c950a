/* Strings that know their length, and a buffer that builds them. Both may hold any byte. */
#ifndef MINLEX_BASE_TEXT_H
#define MINLEX_BASE_TEXT_H

#include "base/arena.h"

#include <stdarg.h>
#include <stdint.h>
#include <string.h>

#if defined __MINGW32__ && !defined __clang__ /* where "printf" means Microsoft's older one */
#define PRINTF_LIKE(position, first) __attribute__((format(gnu_printf, position, first)))
#elif defined __GNUC__
#define PRINTF_LIKE(position, first) __attribute__((format(printf, position, first)))
#else
#define PRINTF_LIKE(position, first)
#endif

typedef struct {
    const char *bytes;
    size_t length;
} Str;

/* For printf's "%.*s". */
#define STR_ARG(string) (int) (string).length, (string).bytes

Str str_of(const char *c_string);
Str str_between(const char *begin, const char *end);
bool str_equal(Str a, Str b);
bool str_is(Str string, const char *c_string);
bool str_contains(Str string, const char *part);
Str str_after(Str string, size_t skipped);
Str str_trim(Str string);
char *str_to_c(Arena *arena, Str string);
char *format(Arena *arena, const char *pattern, ...) PRINTF_LIKE(2, 3);

static inline bool str_starts_with(Str string, const char *prefix)
{
    const size_t length = strlen(prefix);
    return length == 0 || (string.length >= length && memcmp(string.bytes, prefix, length) == 0);
}

static inline const char *end_of(Str text)
{
    return text.bytes + text.length;
}

/* `words` ends with NULL. */
bool is_one_of(Str text, const char *const *words);

/* Looks in a list such as "a|b", where an empty word counts but never matches. `index` may be NULL.
 */
bool find_word(Str word, const char *list, char separator, uint32_t *index);

/* Whether the text is a decimal number from 1 to INT32_MAX. */
bool parse_count(const char *text, uint32_t *count);

/* Starts as `(Text){.arena = arena}`. Once written to, `bytes` ends in a NUL. */
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

void text_add(Text *text, Str string);
void text_puts(Text *text, const char *c_string);
void text_putc(Text *text, char byte);
void text_repeat(Text *text, char byte, size_t count);
void text_number(Text *text, size_t number);
void text_printf(Text *text, const char *pattern, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *pattern, va_list arguments) PRINTF_LIKE(2, 0);
Str text_str(const Text *text);

#endif
