/* Uses almost nothing, so that whatever is left unused shows. */
%%
[a-z]+  return 1;
" "     |
\t
