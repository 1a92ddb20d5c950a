#include "event/token_skipped"
yym_byte = YYM_BYTE_AT(yy_cp);
goto yym_begin;
