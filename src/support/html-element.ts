import { escapeMarkup } from './escape-markup.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** The attributes are escaped, and those without a value are left out. The content is markup already. */
export function element(name: string, attributes: Attributes, content: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeMarkup(String(value))}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}
