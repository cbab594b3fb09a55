import { spawnSync } from 'node:child_process';
import { PNG } from 'pngjs';

export const canRender = spawnSync('pdftoppm', ['-v']).status === 0;

/** The first page as poppler paints it, in gray. */
export const rendered = (pdf, dpi) =>
  PNG.sync.read(spawnSync('pdftoppm', ['-png', '-gray', '-singlefile', '-r', String(dpi), '-'], { input: pdf }).stdout);
