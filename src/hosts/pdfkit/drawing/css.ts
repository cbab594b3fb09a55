// Restates the CSS that the SVG renderer does not know in the terms that it does.

const SIMPLE_SELECTORS = /^[\w.#*\s,-]*$/;

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return Math.round(255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1))));
  });
}

/** The custom properties that a file sets anywhere. */
export function cssVariables(source: string): Map<string, string> {
  const declarations = [...source.matchAll(/(--[\w-]{1,100})\s*:\s*([^;}"<]{1,100})/g)];
  return new Map(declarations.map(([, name = '', value = '']) => [name, value.trim()]));
}

export function plainCss(css: string, variables: ReadonlyMap<string, string>): string {
  return css
    .replace(/\s*!important/g, '')
    .replace(
      /var\(\s*(--[\w-]+)\s*(?:,([^()]*))?\)/g,
      (_, name: string, fallback?: string) => variables.get(name) ?? fallback ?? '',
    )
    .replace(
      /hsla?\(\s*([-\d.]+)(?:deg)?[\s,]+([\d.]+)%[\s,]+([\d.]+)%\s*(?:[,/]\s*([\d.]+))?\s*\)/g,
      (_, hue: string, saturation: string, lightness: string, alpha?: string) =>
        `rgba(${fromHsl(Number(hue), Number(saturation) / 100, Number(lightness) / 100).join()},${alpha ?? 1})`,
    )
    .replace(
      /(?<=^|:\s*)#([\da-f]{8})\b/gi,
      (_, digits: string) =>
        `rgba(${(digits.match(/../g) ?? []).map((pair, index) => (index < 3 ? parseInt(pair, 16) : (parseInt(pair, 16) / 255).toFixed(3))).join()})`,
    );
}

/** The first selector of a style sheet that is more than a name, classes and an ID. */
export function complexSelector(sheet: string): string | undefined {
  const selectors = sheet
    .replace(/\/\*[^]*?\*\//g, '')
    .split('}')
    .flatMap((rule) => rule.split('{').slice(0, -1).join('').split(','))
    .map((selector) => selector.trim());
  return selectors.find(
    (selector) =>
      selector !== ':root' && !selector.startsWith('@') && (!SIMPLE_SELECTORS.test(selector) || /\s/.test(selector)),
  );
}
