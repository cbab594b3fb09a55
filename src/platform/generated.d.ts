// The tables of parts, which build/parts.js writes.
declare module 'bibtag:imported-parts' {
  const parts: import('./parts.js').PartTable<Promise<import('./parts.js').Part>>;
  export default parts;
}

declare module 'bibtag:required-parts' {
  const parts: import('./parts.js').PartTable<import('./parts.js').Part>;
  export default parts;
}
