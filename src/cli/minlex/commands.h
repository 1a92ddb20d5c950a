/* What the minlex program can be asked to do. Each returns the exit status. */
#ifndef MINLEX_CLI_MINLEX_COMMANDS_H
#define MINLEX_CLI_MINLEX_COMMANDS_H

#include "cli/minlex/session.h"

/* --compare exits as cmp and diff do. */
enum { EXIT_SAME, EXIT_DIFFERENT, EXIT_TROUBLE };

int command_generate(Session *session);
int command_stats(Session *session); /* for several specs */
int command_tokens(Session *session);
int command_compare(Session *session);
int command_graph(Session *session);

#endif
