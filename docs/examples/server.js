import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { BibtagError, streamPdf, toDocument } from 'bibtag';

// POST a .bib file to /?style=apa, and get its reference list.
const server = createServer(async (request, response) => {
  try {
    const style = new URL(request.url, 'http://localhost').searchParams.get('style') ?? undefined;
    const { document } = toDocument(await buffer(request), { style });
    const pdf = streamPdf(document, { systemFonts: false });
    await pipeline(pdf, response.setHeader('Content-Type', 'application/pdf'));
  } catch (error) {
    if (response.headersSent) return;
    response.writeHead(error instanceof BibtagError ? 400 : 500).end(error.message);
  }
});

server.listen(process.env.PORT ?? 8080, '127.0.0.1', () => console.log(`listening on ${server.address().port}`));
