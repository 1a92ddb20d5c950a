/* The yywrap that -lfl gives a program without one: there is no further input. It is an object of
 * its own, so that a program can take it and keep its own main. */
int yywrap(void);

int yywrap(void)
{
    return 1;
}
