/* usage: SCANNER memory|file|short INPUT
 * Times the scanner that it is linked with, which is reentrant if REENTRANT is defined, and a slice
 * scanner if SLICE names its header. Prints a checksum of its tokens and side effects, and the rate
 * of its fastest pass: MB/s, or for `short` thousands of scanners a second. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#if defined SLICE
#include SLICE
static yyslice_t scanner;
#define CREATE() 0
#define SCANNER &scanner
#define AND_SCANNER
#define AND_PARAMETER
#define yyget_leng(scanner) (scanner)->lexeme.length
#define yylex_destroy(scanner) (void) 0
#elif defined REENTRANT
static void *scanner;
int yylex_init(void **result);
#define CREATE() yylex_init(&scanner)
#define SCANNER scanner
#define AND_SCANNER , scanner
#define PARAMETER void *yyscanner
#define AND_PARAMETER , void *yyscanner
#else
#define CREATE() 0
#define SCANNER
#define AND_SCANNER
#define PARAMETER void
#define AND_PARAMETER
#endif

#ifndef SLICE
int yylex(PARAMETER);
int yyget_leng(PARAMETER);
int yylex_destroy(PARAMETER);
#endif

/* Weak, because re2c's scanners only read memory, and the class only files. */
__attribute__((weak)) void *yy_scan_buffer(char *text, size_t size AND_PARAMETER);
__attribute__((weak)) void *yy_scan_bytes(const char *text, int length AND_PARAMETER);
__attribute__((weak)) void yyset_in(FILE *file AND_PARAMETER);
__attribute__((weak)) void yyset_lineno(int line AND_PARAMETER);

extern size_t tally; /* what the actions' side effects add up to */
size_t located;      /* the same for YY_USER_ACTION */

enum { TIMED_PASSES = 2, SHORT_LENGTH = 100, SHORT_COUNT = 20000 };

typedef struct {
    FILE *file;
    char *text; /* followed by two NULs */
    size_t length;
} Input;

typedef uint64_t Pass(const Input *input, bool with_lengths);

static void require(bool condition, const char *what)
{
    if (!condition) {
        fprintf(stderr, "driver: cannot %s\n", what);
        exit(EXIT_FAILURE);
    }
}

static Input load(const char *path)
{
    Input input = {.file = fopen(path, "rb")};
    require(input.file && fseek(input.file, 0, SEEK_END) == 0, "open the input");
    input.length = (size_t) ftell(input.file);
    input.text = calloc(input.length + 2, 1);
    rewind(input.file);
    require(input.text && fread(input.text, 1, input.length, input.file) == input.length,
            "read the input");
    return input;
}

#ifdef STYLE_array
/* Timed passes only fill the array, and look at the last token of each. */
static uint64_t scan_and_destroy(bool with_lengths)
{
    static yylexeme_t lexemes[4096];
    uint64_t sum = 0;
    for (size_t count; (count = yylex_many(&scanner, lexemes, sizeof lexemes / sizeof *lexemes));)
        for (size_t i = with_lengths ? 0 : count - 1; i < count; i++)
            sum =
                ((sum * 31 + (uint64_t) lexemes[i].kind) * 31 + (uint64_t) lexemes[i].length) * 31 +
                (uint64_t) lexemes[i].text[0];
    return sum;
}
#else
/* Asking for each length would cost a second call per token, so timed passes do not. */
static uint64_t scan_and_destroy(bool with_lengths)
{
    uint64_t sum = 0;
    tally = located = 0;
    if (with_lengths) {
        for (int token; (token = yylex(SCANNER)) != 0;)
            sum = (sum * 31 + (uint64_t) token) * 31 + (uint64_t) yyget_leng(SCANNER);
    } else {
        for (int token; (token = yylex(SCANNER)) != 0;)
            sum = sum * 31 + (uint64_t) token;
    }
    yylex_destroy(SCANNER);
    return (sum * 31 + tally) * 31 + located;
}
#endif

static uint64_t scan_memory(const Input *input, bool with_lengths)
{
#ifdef SLICE
    yyslice_init(&scanner, input->text, input->length);
#else
    require(yy_scan_buffer && CREATE() == 0 &&
                yy_scan_buffer(input->text, input->length + 2 AND_SCANNER),
            "create a scanner");
    if (yyset_lineno) /* flex leaves it unset in such a buffer */
        yyset_lineno(1 AND_SCANNER);
#endif
    return scan_and_destroy(with_lengths);
}

static uint64_t scan_file(const Input *input, bool with_lengths)
{
    require(yyset_in && CREATE() == 0, "create a scanner");
    rewind(input->file);
    yyset_in(input->file AND_SCANNER);
    return scan_and_destroy(with_lengths);
}

static uint64_t scan_short_strings(const Input *input, bool with_lengths)
{
    uint64_t sum = 0;
    require(yy_scan_bytes && input->length >= SHORT_LENGTH, "scan short strings");
    for (size_t i = 0; i < SHORT_COUNT; i++) {
        const char *text = input->text + (input->length - SHORT_LENGTH) / SHORT_COUNT * i;
        require(CREATE() == 0 && yy_scan_bytes(text, SHORT_LENGTH AND_SCANNER), "create a scanner");
        sum = sum * 31 + scan_and_destroy(with_lengths);
    }
    return sum;
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double) time.tv_sec + (double) time.tv_nsec * 1e-9;
}

static Pass *pass_named(const char *name)
{
    if (strcmp(name, "memory") == 0)
        return scan_memory;
    if (strcmp(name, "file") == 0)
        return scan_file;
    return strcmp(name, "short") == 0 ? scan_short_strings : NULL;
}

int main(int argc, char **argv)
{
    Pass *const pass = argc == 3 ? pass_named(argv[1]) : NULL;
    require(pass, "tell what to do: give memory, file or short, and an input");
    const Input input = load(argv[2]);
    const double work =
        pass == scan_short_strings ? SHORT_COUNT / 1e3 : (double) input.length / 1e6;

    uint64_t checksum = pass(&input, true);
    double best_rate = 0;
    for (int i = 0; i < TIMED_PASSES; i++) {
        const double start = now();
        checksum = checksum * 31 + pass(&input, false);
        const double rate = work / (now() - start);
        best_rate = rate > best_rate ? rate : best_rate;
    }
    printf("%016llx %.3f\n", (unsigned long long) checksum, best_rate);
    free(input.text);
    fclose(input.file);
    return 0;
}
