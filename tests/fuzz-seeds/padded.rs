name { "padded" }
validator { none }
terminals { [ : o -> o -> o; e : o; }
nonterminals { S : o; H : o -> o; F : o -> (o -> o) -> o; }
rules { S = H e; H \zeta = F e ([ \zeta); F x f = f (F x f); }
