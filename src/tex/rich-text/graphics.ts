import { GRAPHIC_MODES, type Edges, type GraphicOptions, type Transform } from '../../model/document/graphic.js';
import { plainText, type RichNode } from '../../model/text/rich-text.js';
import type { Typesetter, TypesetterContext } from './typesetter.js';
import { splitOutsideGroups, type Cursor } from './cursor.js';

type Pairs = readonly (readonly [key: string, value: string])[];

const toEdges = (value: string): Edges => value.trim().split(/[\s,]+/) as unknown as Edges;

/** `0.5\linewidth` is 50%. */
function toLength(value: string): string {
  const share = /^([\d.]*)\s*\\(?:line|text|column)(?:width|height)$/.exec(value)?.[1];
  return share === undefined ? value : `${Number(share || 1) * 100}%`;
}

/** Reads the keys of LaTeX's graphicx, which apply in their order. `reject` hears of the others. */
export function graphicOptions(pairs: Pairs, reject: (key: string) => void): GraphicOptions {
  let options = {};
  let crop = {};
  const transforms: Transform[] = [];
  const keepAspectRatio = pairs.some(([key, value]) => key.toLowerCase() === 'keepaspectratio' && value !== 'false');
  for (const [written, value] of pairs) {
    const key = written.toLowerCase().replaceAll('-', '');
    const mode = GRAPHIC_MODES.find(
      (name) => name === (key === 'mode' || key === 'tag' || key === 'taggingsetup' ? value : value === '' && key),
    );
    const last = transforms.at(-1);
    if (key === 'alt') options = { ...options, alt: value };
    else if (key === 'actualtext') options = { ...options, actualText: value };
    else if (mode ?? (key === 'tag' && value === 'false')) options = { ...options, mode: mode ?? 'off' };
    else if (key === 'tag' && (value === 'Figure' || value === 'Formula')) options = { ...options, tag: value };
    else if (key === 'adjustbbox' || key === 'correctbbox') options = { ...options, adjustBBox: toEdges(value) };
    else if (key === 'trim' || key === 'viewport') crop = { ...crop, [key]: toEdges(value) };
    else if (key === 'clip') crop = { ...crop, clip: value !== 'false' };
    else if (key === 'scale' || key === 'angle') transforms.push({ [key]: Number(value) });
    else if (key === 'reflect') transforms.push({ reflect: value === 'vertical' ? value : 'horizontal' });
    else if (key === 'width' || key === 'height')
      transforms.push({
        ...((last?.width ?? last?.height) ? transforms.pop() : {}),
        [key]: toLength(value),
        keepAspectRatio,
      });
    else if (key !== 'keepaspectratio') reject(written);
  }
  return { ...options, ...crop, transforms };
}

function pairsOf(context: TypesetterContext, list = ''): Pairs {
  return splitOutsideGroups(list, /,/y)
    .filter((pair) => pair.trim())
    .map((pair) => {
      const [, key = '', source = ''] = /^\s*([^=]*?)\s*(?:=\s*([^]*?)\s*)?$/.exec(pair) ?? [];
      return [
        key,
        key === 'alt' || key === 'actualtext' ? plainText(context.run(source)) : source.replace(/^\{([^]*)\}$/, '$1'),
      ];
    });
}

export const includeGraphics: Typesetter = (context) => {
  const { cursor } = context;
  const start = cursor.index;
  const clip = cursor.skip('*');
  const doubts: RichNode[] = [];
  const options = graphicOptions(pairsOf(context, cursor.optional()), (key) => {
    const problem = `\\includegraphics has no key "${key}" here, so it is ignored`;
    doubts.push({ kind: 'doubtful', problem, children: [] });
  });
  const content = { kind: 'image', source: cursor.argument().trim(), ...(clip && { clip }), ...options } as const;
  return [
    ...doubts,
    { kind: 'embedded', tex: `\\includegraphics${cursor.source.slice(start, cursor.index)}`, content },
  ];
};

/** `\scalebox`, `\rotatebox`, `\reflectbox` and `\resizebox` transform the images in them, and leave text as it is. */
function transformBox(name: string, read: (cursor: Cursor) => Transform): [name: string, typeset: Typesetter] {
  const typeset: Typesetter = (context) => {
    const { cursor } = context;
    const start = cursor.index;
    const transform = read(cursor);
    const head = `\\${name}${cursor.source.slice(start, cursor.index)}`;
    return context.run(cursor.argument()).map((node) => {
      if (typeof node === 'string' || node.kind !== 'embedded' || 'rows' in node.content) return node;
      return {
        ...node,
        tex: `${head}{${node.tex}}`,
        content: { ...node.content, transforms: [...(node.content.transforms ?? []), transform] },
      };
    });
  };
  return [name, typeset];
}

const toSize = (length: string): string | undefined => (length.trim() === '!' ? undefined : toLength(length.trim()));

export const TRANSFORM_BOXES = [
  transformBox('reflectbox', () => ({ reflect: 'horizontal' })),
  transformBox('rotatebox', (cursor) => {
    cursor.optional();
    return { angle: Number(cursor.argument()) };
  }),
  transformBox('scalebox', (cursor) => {
    const scale = Number(cursor.argument());
    cursor.optional();
    return { scale };
  }),
  transformBox('resizebox', (cursor) => ({ width: toSize(cursor.argument()), height: toSize(cursor.argument()) })),
];

/** A TikZ picture prints its description. */
export function tikzPicture(context: TypesetterContext, options: string | undefined): RichNode[] {
  const described = new Map(pairsOf(context, options));
  const text = described.get('actualtext') ?? described.get('alt');
  const problem = `TikZ is not interpreted, so ${text ? "the picture's description" : 'nothing'} is printed for it; export the picture as SVG, and use \\includegraphics`;
  return [{ kind: 'doubtful', problem, children: text ? [text] : [] }];
}

export const tikz: Typesetter = (context) => {
  const { cursor } = context;
  const options = cursor.optional();
  cursor.skipSpaces();
  if (cursor.next === '{') cursor.group();
  else if (cursor.until(';') === undefined) cursor.rest();
  return tikzPicture(context, options);
};
