// Pairs and `_fun`. `Play` takes a pair of functions apart, and `Rally` lets
// them take turns, so the one branch reads ping, pong, ping, pong, and so on.

name { "S" }

validator { none }

terminals {
  ping : o -> o;
  pong : o -> o;
  serve : o -> o;
}

nonterminals {
  S : o;
  S_pair : ((o -> o) -> (o -> o) -> o) -> o;
  Play : (((o -> o) -> (o -> o) -> o) -> o) -> o;
  Play_fun : (o -> o) -> (o -> o) -> o;
  Rally : (o -> o) -> (o -> o) -> o;
}

rules {
  S = Play S_pair;
  S_pair k = k ping pong;
  Play players = players Play_fun;
  Play_fun first second = serve (Rally first second);
  Rally now next = now (Rally next now);
}
