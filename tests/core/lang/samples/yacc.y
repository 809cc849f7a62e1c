%token ITEM
%%
list : list ITEM { if (++tally > 8) puts("large items"); }
     | ITEM
     ;
