// Blocks and units: a style's separators wait until there is something for them to separate. biblatex's manual, 4.7.1.
import type { Session } from '../session.js';

export function resetUnits(session: Session): void {
  for (const toggle of ['block', 'unit', 'insert', 'lastins', 'keepunit']) session.set(toggle, false, true);
  session.tex.define('blx@unitpunct', [session.tex.cs('newunitpunct')], true);
}

function separate(session: Session, toggle: 'unit' | 'block', macro: string): boolean {
  if (!session.is(toggle)) return false;
  session.tex.grouped(() => {
    session.set('separating', true);
    session.call(macro);
  });
  session.set(toggle, false, true);
  return true;
}

function beginUnit(session: Session): void {
  if (session.is('separating')) return;
  const { output } = session;
  const { valueOf } = output;
  output.valueOf = undefined;
  const separated =
    session.is('insert') &&
    [separate(session, 'unit', 'blx@unitpunct'), separate(session, 'block', 'newblockpunct')].includes(true);
  if (separated) session.set('insert', false, true);
  output.valueOf = valueOf;
  output.markFont = undefined;
}

function endUnit(session: Session): void {
  if (session.is('separating')) return;
  session.set('insert', true, true);
  session.set('lastins', true, true);
}

export function noUnit(session: Session): void {
  session.set('lastins', false, true);
}

/** Prints something after the separators that are waiting. */
export function asUnit(session: Session, print: () => void): void {
  beginUnit(session);
  session.tex.grouped(print);
  endUnit(session);
}

export function addUnits(session: Session): void {
  const { tex } = session;
  tex.command('newblock', () => {
    session.set('block', true, true);
  });
  tex.command('newunit setunit printunit', (name) => {
    const isConditional = name !== 'newunit' && tex.skip('*');
    const separator = name === 'newunit' ? [tex.cs('newunitpunct')] : tex.argument();
    if ((isConditional && !session.is('lastins')) || (name !== 'printunit' && session.is('keepunit'))) return;
    tex.define('blx@unitpunct', name === 'printunit' ? [...separator, tex.cs('blx@releaseunit')] : separator, true);
    if (name === 'printunit') session.set('keepunit', true, true);
    session.set('unit', true, true);
  });
  tex.command('blx@releaseunit', () => {
    session.set('keepunit', false, true);
  });
  tex.command('blx@initunit', () => {
    resetUnits(session);
  });
  tex.command('finentry', () => {
    session.output.unspace();
    session.call('finentrypunct');
    resetUnits(session);
  });
  tex.command('blx@begunit', () => {
    beginUnit(session);
    tex.scope.beginGroup();
  });
  tex.command('blx@endunit', () => {
    tex.endGroup();
    endUnit(session);
  });
  tex.command('blx@endnounit blx@nounit', (name) => {
    if (name === 'blx@endnounit') tex.endGroup();
    noUnit(session);
  });
}
