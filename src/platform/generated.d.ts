// The tables of chunks, which build/parts.js writes.
declare module 'bibtag:imported-parts' {
  const chunks: import('./chunks.js').ChunkTable<Promise<import('./chunks.js').Chunk>>;
  export default chunks;
}

declare module 'bibtag:required-parts' {
  const chunks: import('./chunks.js').ChunkTable<import('./chunks.js').Chunk>;
  export default chunks;
}
