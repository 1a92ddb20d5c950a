/* The reports that flex's -b, -p and -T ask for. */
#ifndef MINLEX_INSPECT_WARNINGS_FLEX_REPORTS_H
#define MINLEX_INSPECT_WARNINGS_FLEX_REPORTS_H

#include "lexer/lexer.h"

/* Exactly one line if nothing backs up: builds count them. */
void write_backup_report(Text *out, const Lexer *lexer);

void report_slow_features(Diagnostics *diagnostics, const Lexer *lexer);
void write_trace(Text *out, const Lexer *lexer);

#endif
