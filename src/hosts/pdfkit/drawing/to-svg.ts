import { escapeMarkup } from '../../../support/escape-markup.js';
import type { Recorder } from './recorder.js';

interface State {
  readonly transform: string;
  readonly fill: string;
  readonly stroke: string;
  readonly width: string;
  readonly dashes: string;
  readonly size: string;
}

const SEGMENTS: Readonly<Record<string, string | undefined>> = { m: 'M', l: 'L', c: 'C', v: 'Q', y: 'Q', h: 'Z' };

/** A gradient or pattern has no numbers, and comes out grey. */
function colourOf(operands: readonly string[]): string {
  const values = operands.map(Number);
  if (values.length < 3 || values.some(Number.isNaN)) return 'rgb(128,128,128)';
  const [black = 0] = values.slice(3);
  const rgb = values.length === 4 ? values.slice(0, 3).map((ink) => (1 - ink) * (1 - black)) : values;
  return `rgb(${rgb.map((share) => Math.round(share * 255)).join(',')})`;
}

/** The paths and text that a callback has drawn, for a browser. */
export function toSvg({ lines, fragments }: Recorder, width: number, height: number): string {
  let state: State = {
    transform: `matrix(1 0 0 -1 0 ${height})`,
    fill: '#000',
    stroke: '#000',
    width: '1',
    dashes: 'none',
    size: '12',
  };
  const saved: State[] = [];
  const elements: string[] = [];
  const texts = new Map(fragments.map(({ line, text }) => [line, text]));
  let path = '';
  let text = '';
  let place = '';
  lines.forEach((line, index) => {
    const operands = line.split(' ');
    const operator = operands.pop() ?? '';
    const numbers = operands.join(' ');
    text = texts.get(index) ?? text;
    if (operator === 'q') saved.push(state);
    else if (operator === 'Q') state = saved.pop() ?? state;
    else if (operator === 'cm') state = { ...state, transform: `${state.transform} matrix(${numbers})` };
    else if (operator === 'scn') state = { ...state, fill: colourOf(operands) };
    else if (operator === 'SCN') state = { ...state, stroke: colourOf(operands) };
    else if (operator === 'w') state = { ...state, width: numbers };
    else if (operator === 'd') state = { ...state, dashes: /\[(.+)\]/.exec(numbers)?.[1] ?? 'none' };
    else if (operator === 'Tm') place ||= `matrix(${numbers}) scale(1 -1)`;
    else if (operator === 'Tf') state = { ...state, size: operands[1] ?? state.size };
    else if (operator === 'ET') {
      elements.push(
        `<text transform="${state.transform} ${place}" font-family="Noto Serif,serif" font-size="${state.size}" fill="${state.fill}">${escapeMarkup(text)}</text>`,
      );
      place = '';
    } else if (operator === 're')
      path += `M${operands[0]} ${operands[1]}h${operands[2]}v${operands[3]}h${-Number(operands[2])}Z`;
    else if (SEGMENTS[operator]) path += SEGMENTS[operator] + numbers;
    else if (/^[SfBn]\*?$/.test(operator)) {
      const paint = `fill="${/[fB]/.test(operator) ? state.fill : 'none'}" stroke="${/[SB]/.test(operator) ? state.stroke : 'none'}"`;
      const rule = operator.endsWith('*') ? ' fill-rule="evenodd"' : '';
      elements.push(
        `<path transform="${state.transform}" d="${path}" ${paint}${rule} stroke-width="${state.width}" stroke-dasharray="${state.dashes}"/>`,
      );
      path = '';
    }
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}">${elements.join('')}</svg>`;
}
