// Text that is not read as TeX, so that nothing in it cites.
import type { Session } from '../session.js';

export function addVerbatim(session: Session): void {
  const { tex } = session;
  tex.command('verb lstinline', () => {
    const source = tex.directSource;
    if (source && /[*[]/.test(source.peek())) source.verbatim(source.peek() === '[' ? ']' : '*');
    const opening = source?.peek() ?? '';
    source?.verbatim(opening);
    source?.verbatim(opening === '{' ? '}' : opening);
  });
  // A percent sign in a URL starts no comment.
  for (const name of ['url', 'href']) {
    const printing = tex.scope.meaningOf(name);
    tex.command(name, () => {
      const source = session.isPrinting ? undefined : tex.directSource;
      if (source?.peek() === '{') source.verbatim('}');
      else if (printing?.kind === 'command') printing.run();
    });
  }
}
