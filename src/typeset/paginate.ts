import type { Frame, Page, PlacedRow, Row } from './page.js';

/** Groups the rows that must stay on one page. */
function* chains(rows: Iterable<Row>): Generator<Row[]> {
  let chain: Row[] = [];
  for (const row of rows) {
    chain.push(row);
    if (row.keepsWithNext) continue;
    yield chain;
    chain = [];
  }
  if (chain.length > 0) yield chain;
}

/**
 * Fills pages with rows. `nextFrame` is called for each page when the one before is done with. A first frame that
 * `continues` other text may stay empty.
 */
export function* paginate(rows: Iterable<Row>, nextFrame: () => Frame, continues = false): Generator<Page> {
  let frame = nextFrame();
  let placed: PlacedRow[] = [];
  let [y, isAtTop] = [frame.top, !continues];

  function* fit(height: number): Generator<Page> {
    if (isAtTop || y + height <= frame.bottom + 1e-6) return;
    yield { rows: placed, end: y };
    frame = nextFrame();
    [placed, y, isAtTop] = [[], frame.top, true];
  }

  for (const chain of chains(rows)) {
    yield* fit(chain.reduce((sum, row) => sum + row.height + (row.spaceBefore ?? 0), 0));
    for (const row of chain) {
      // A chain that is taller than a page has to be divided after all.
      if (chain.length > 1) yield* fit(row.height + (row.spaceBefore ?? 0));
      if (!isAtTop) y += row.spaceBefore ?? 0;
      placed.push({ left: frame.left, top: y, row });
      y += row.height;
      isAtTop = false;
    }
  }
  yield { rows: placed, end: y };
}
