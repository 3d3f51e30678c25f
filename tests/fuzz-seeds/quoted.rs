terminals { "+" : o -> o -> o; "c" : o; }
nonterminals { S : o; "H" : o -> o; "my f" : (o -> o) -> o; }
rules { S = "H" "c"; "H" "x y" = "my f" ("+" "x y"); "my f" f = f ("H" "c"); }
