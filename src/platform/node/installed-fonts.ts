import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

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

let paths: string[] | undefined;

export function installedFonts(): string[] {
  return (paths ??= fontFolders().flatMap((folder) => {
    try {
      return readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => /\.[ot]t[fc]$/i.test(name))
        .sort()
        .map((name) => join(folder, name));
    } catch {
      return [];
    }
  }));
}
