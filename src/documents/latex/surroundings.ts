// A list is printed when the whole document has been read, but with the definitions that held at its place.
import type { Scope } from '../../tex/processor/scope.js';
import type { Meaning, Token } from '../../tex/processor/token.js';

export type Surroundings = readonly (readonly [Token, Meaning | undefined])[];

/** LaTeX passes categories on to its next run. The functions of expl3 are defined only when they are first named. */
const HOLDS_THROUGHOUT = /^blx@catg@|^[a-z_]+:[a-zA-Z]*$/;

/** Notes what all commands mean. The result gives those that have changed since, each with its meaning of then. */
export function noteSurroundings(scope: Scope): () => Surroundings {
  const meanings = Array.from(scope.commands, ({ meaning }) => meaning);
  return () =>
    [...scope.commands].flatMap((token, index) =>
      token.meaning === meanings[index] || HOLDS_THROUGHOUT.test(token.text) ? [] : [[token, meanings[index]] as const],
    );
}
