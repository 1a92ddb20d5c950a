# Cuts the definitions of the yy constants out of a scanner from minlex or flex, as a C file.

BEGIN { print "#include <stdint.h>" }

# A type may be defined once for each kind of compiler. The first serves.
/^typedef / && match($0, / (flex_u?int[0-9]+_t|yym_uint[0-9]+|YY_CHAR|yy_state_type);/) {
    if (!seen[substr($0, RSTART, RLENGTH)]++) print
}

# minlex may write further tables for builds that have a hook from outside the spec.
/^#if (YYM_TELLS_RULES_APART|YYM_IS_HOOKED|defined YY_USER_ACTION)/ { skipping = 1 }
/^#(else|endif)/ { skipping = 0 }
skipping || /^#/ { next }

/^struct yy_trans_info/ || /^static const (struct [{]|[^=(]*[ *]yym?_[a-zA-Z_]+\[)/ {
    in_definition = 1
    count = 0
    sub(/^static /, "")
}

in_definition {
    sub(/ YYM_UNUSED/, "")
    lines[++count] = $0
    if (/^struct|[ *]yym?_[a-zA-Z_]+(\[[0-9]*\])* *=/) is_ours = 1
}

in_definition && /[}] *; *$/ {
    for (i = 1; is_ours && i <= count; i++) print lines[i]
    in_definition = is_ours = 0
}
