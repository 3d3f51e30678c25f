export const safeScheme = "S -> F e.\nF x -> br x (F (a x)).\n";

/** Incrementally bound, but the ground parameter of Twice comes before its function. */
export const inhomogeneousScheme = `// The comment stays.
S -> Twice e a.
Twice x f -> br (f (f x)) (Twice (b x) f).
`;

/** From Blum's paper. It is not incrementally bound, because of `g z`. */
export const paperExample = "S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).\n";
