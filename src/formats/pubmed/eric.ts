// ERIC uses PubMed's tags, but also for theses, books, talks and reports. JT then holds whoever issued the work.
import type { EntryBuilder } from '../plain/entry-builder.js';
import type { Tags } from '../tagged/tags.js';

/** These stand in JT for the way by which a work came to ERIC. */
const CHANNEL = /^(?:(?:Online|Grantee) Submission|ProQuest LLC)$/i;
/** As in "Ph.D. Dissertation, Reed University" and "Master's Thesis, Reed College". */
const THESIS = /^([^,]*(?:Dissertation|Thesis)[^,]*), (.+)/i;
/** As in "Paper presented at the Pond Meeting (12th, Reedton, May 3-5, 2019)". */
const MEETING = /presented at (?:the )?(.+?)(?: \([^()]*\d{4}\))?\.?$/i;
/** As in "Pond Teacher v9 n2 p1-10 2019". */
const JOURNAL = /^(.+?),? [vn]\d/;
const ARTICLE_NUMBER = /\bArticle (\w*\d\w*) ?/;

export function isFromEric(tags: Tags): boolean {
  return tags.peek('OWN').includes('ERIC');
}

/** ERIC cuts the date off its line for the source, with whatever stands after the pages: "Article 10 Jan 2019". */
export function addEricDate(entry: EntryBuilder, tags: Tags): void {
  const date = tags.takeFirst('DP') ?? '';
  entry.set('eid', ARTICLE_NUMBER.exec([date, ...tags.peek('SO')].join(' '))?.[1]);
  entry.set('date', date.replace(ARTICLE_NUMBER, '').replace(/^spec iss /i, ''));
}

export function addEricSource(entry: EntryBuilder, tags: Tags): void {
  const isOfType = (type: RegExp): boolean => tags.peek('PT').some((name) => type.test(name));
  const [source = ''] = tags.peek('SO');
  const [issuer] = tags.take('JT').filter((name) => !CHANNEL.test(name));
  const isDocument = tags.peek('OID').some((number) => number.startsWith('ED'));
  const [, degree, university] = THESIS.exec(source) ?? [];
  const meeting = MEETING.exec(source)?.[1];
  const journal = JOURNAL.exec(source)?.[1];
  if (isOfType(/^Dissertations/) && (isDocument || degree)) {
    entry.type = 'thesis';
    entry.set('type', degree ?? (isOfType(/Doctoral/) ? 'phdthesis' : isOfType(/Masters/) ? 'mathesis' : undefined));
    entry.set('institution', university ?? (source || issuer));
  } else if (!isDocument || journal || isOfType(/^Journal Articles/)) {
    entry.type = 'article';
    entry.set('journaltitle', isDocument ? (journal ?? issuer ?? source) : (issuer ?? journal));
  } else if (meeting) {
    entry.type = 'inproceedings';
    entry.set('eventtitle', meeting);
    entry.set('organization', issuer);
  } else {
    entry.type = isOfType(/^Books/) ? 'book' : 'report';
    entry.set(entry.type === 'book' ? 'publisher' : 'institution', issuer);
    entry.set('note', source);
  }
}
