// An `.aux` file takes in that of each chapter with `\@input`.
const INPUT = /\\@input *\{"?([^{}"]+)"?\}/g;

export function auxInputsOf(text: string): string[] {
  return [...text.matchAll(INPUT)].map(([, name = '']) => name);
}

/**
 * The text with that of the other files in their places. LaTeX names them all from the folder of the main file.
 * Each is read once, so files that name one another do no harm.
 */
export function withAuxInputs(text: string, textOf: (name: string) => string, seen = new Set<string>()): string {
  return text.replace(INPUT, (_, name: string) => {
    if (seen.has(name)) return '';
    seen.add(name);
    return withAuxInputs(textOf(name), textOf, seen);
  });
}
