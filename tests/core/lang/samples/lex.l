%%
[0-9]+  { if (++tally > 8) puts("large items"); }
\/\*    { BEGIN(REMARK); }
[^"]    { ECHO; }
%%
