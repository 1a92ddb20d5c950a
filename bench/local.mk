include bench/dfa/local.mk
