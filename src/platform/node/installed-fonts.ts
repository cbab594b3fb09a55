import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { attempt } from '../../support/attempt.js';

function fontFolders(): string[] {
  const { WINDIR, LOCALAPPDATA, XDG_DATA_HOME = join(homedir(), '.local/share') } = process.env;
  return [
    join(XDG_DATA_HOME, 'fonts'),
    join(homedir(), '.fonts'),
    '/usr/local/share/fonts',
    '/usr/share/fonts',
    join(homedir(), 'Library/Fonts'),
    '/Library/Fonts',
    '/System/Library/Fonts',
    ...(WINDIR ? [join(WINDIR, 'Fonts')] : []),
    ...(LOCALAPPDATA ? [join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')] : []),
  ];
}

function fontsIn(folder: string): string[] {
  const names = attempt(() => readdirSync(folder, { recursive: true, encoding: 'utf8' })) ?? [];
  const fonts = names.filter((name) => /\.[ot]t[fc]$/i.test(name));
  return fonts.sort().map((name) => join(folder, name));
}

let paths: string[] | undefined;

export function installedFonts(): string[] {
  return (paths ??= fontFolders().flatMap(fontsIn));
}
