EXTRA_DIST += bench/dfa/generate.awk bench/dfa/run.sh
