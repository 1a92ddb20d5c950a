/* Prints what an emitted matcher says of each argument. */
#include <stdio.h>
#include <string.h>

int match(const char *text, size_t length);

int main(int argc, char **argv)
{
    int i;
    for (i = 1; i < argc; i++)
        printf("%d\n", match(argv[i], strlen(argv[i])));
    return 0;
}
