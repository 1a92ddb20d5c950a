/* usage: noexit FILE...
 * Lists the settings in each file, and carries on after one that is bad. */
#include "settings.h"

#include <stdlib.h>

static void print_setting(const char *name, const char *value)
{
    printf("%s is '%s'\n", name, value);
}

int main(int argc, char **argv)
{
    int status = EXIT_SUCCESS;
    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "r");
        if (!file) {
            perror(argv[i]);
            status = EXIT_FAILURE;
            continue;
        }
        const SettingsResult result = settings_read(file, print_setting);
        fclose(file);
        if (result.error) {
            fprintf(stderr, "%s:%d: %s\n", argv[i], result.line, result.error);
            status = EXIT_FAILURE;
        }
    }
    return status;
}
