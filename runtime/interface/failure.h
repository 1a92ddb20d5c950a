/* YYM_FAIL(kind) reports one of these. It may return. */
#define YYM_MESSAGE_NO_MEMORY "out of dynamic memory in the scanner"
#define YYM_MESSAGE_READ "input in the scanner failed"
#define YYM_MESSAGE_STACK_UNDERFLOW "start-condition stack underflow"
#define YYM_MESSAGE_NO_MATCH "flex scanner jammed"
#define YYM_MESSAGE_TOKEN_TOO_LONG MINLEX_TOO_LONG
#define YYM_MESSAGE_MISUSE "bad length in yy_scan_bytes or yy_scan_buffer"
