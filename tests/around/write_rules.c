/* usage: write_rules SEED bytes|unicode
 * Prints a spec for driver.h, with a start condition for each set of rules. */
#include "backtracker.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void write_rule(const RandomRule *rule, int set, int number)
{
    const bool has_x = strstr(rule->text, "(?<x>") != NULL;
    const bool has_y = strstr(rule->text, "(?<y>") != NULL;
    printf("<S%d>%s", set, rule->text);
    if (is_skipped(set, number))
        puts("");
    else if (has_x || has_y)
        printf(" { %s%sreturn %d; }\n", has_x ? "NOTE(0, yycapture(x)); " : "",
               has_y ? "NOTE(1, yycapture(y)); " : "", number + 1);
    else
        printf(" return %d;\n", number + 1);
}

int main(int argc, char **argv)
{
    static RandomRule sets[SET_COUNT][RULE_COUNT];
    if (argc != 3)
        return EXIT_FAILURE;
    const unsigned long seed = strtoul(argv[1], NULL, 10);
    const bool is_unicode = strcmp(argv[2], "unicode") == 0;
    make_sets(sets, seed, is_unicode);

    printf("%%top{\n#define SEED %lu\n#define IS_UNICODE %d\n#include \"prelude.h\"\n}\n", seed,
           is_unicode);
    printf("%%option noyywrap yymore%s\n", is_unicode ? " unicode" : "");
    for (int set = 0; set < SET_COUNT; set++)
        printf("%%x S%d\n", set);
    puts("%%");
    for (int set = 0; set < SET_COUNT; set++)
        for (int number = 0; number < RULE_COUNT; number++)
            write_rule(&sets[set][number], set, number);
    printf("<*>(?s-u:.) return %d;\n", RULE_COUNT + 1);
    puts("%%\n#include \"driver.h\"");
    return EXIT_SUCCESS;
}
