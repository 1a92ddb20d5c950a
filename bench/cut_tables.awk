# Cuts the definitions of the yy constants out of a scanner from minlex or flex, as a C file.

BEGIN { print "#include <stdint.h>" }

/^typedef .* (flex_u?int[0-9]+_t|YY_CHAR|yy_state_type);/ && !seen[$NF]++ { print }

# minlex may write one set of tables for builds with this hook, and one for those without.
/^[ \t]*#[ \t]*define[ \t]+YY_USER_ACTION/ { hooked = 1 }
/^#ifdef YY_USER_ACTION/ { in_choice = 1; skipping = !hooked }
in_choice && /^#else/ { skipping = hooked }
in_choice && /^#endif/ { in_choice = skipping = 0 }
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
