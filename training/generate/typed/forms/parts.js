// What many forms share.
import { lines } from '../grammar.js';

const inQuotes = (inside) =>
  `‹“${inside}”|“${inside}”|“${inside}”|"${inside}"|"${inside}"|‘${inside}’|„${inside}“|«${inside}»›`;

export const PARTS = {
  page: '{title:$pageName}',
  book: '{title:$bookName}',
  quoted: inQuotes('{title}'),
  quotedComma: `‹${inQuotes('{title},')}|${inQuotes('{title},')}|$quoted,›`,
  quotedStop: `‹${inQuotes('{title}.')}|$quoted.›`,
  quotedPage: inQuotes('$page'),
  quotedPageComma: `‹${inQuotes('$page,')}|${inQuotes('$page,')}|$quotedPage,›`,
  quotedPageStop: `‹${inQuotes('$page.')}|$quotedPage.›`,
  body: '{author:$organisation}',
  anyone: '{author:‹$organisation|$names›}',
  website: '{publisher:$site}',
  anyJournal: '{journaltitle:‹$journalName|$journalName|$shortJournal|$bareJournal›}',
  imprint: '‹{location}: {publisher}|{location}: {publisher}|{publisher}|{publisher}, {location}›',
  stop: '‹.|.|›',
  mark: '‹.|.|,|,|;|:| -| –›',
  seen: '$accessed {urldate}',
  seenAfter: '‹ ($seen)| ($seen)| [$seen]|. [$seen]|, $seen|. $seen|. ($seen)|; $seen| - $seen| $seen›',
  address: '‹$available {url}|$available {url}|$available {url}|{url}|{url}|{url}|$available <{url}>›',
  access:
    '‹$address$seenAfter|$address$seenAfter|$address$seenAfter|$address|$address|$seen‹.|,› $address|$retrieved {url}›',
  identifier: lines(`
    {doi:$doiLink}
    {doi:$doiLink}
    ‹doi:|doi: |DOI: |DOI |DOI:›{doi}
    ‹doi:|doi: |DOI: ›{doi}
    ‹$available|doi:|DOI:› {doi:$doiLink}‹|$seenAfter›
    $access
  `),
  tail: '‹.|.|.||. $identifier$stop|‹.|.|,› $identifier›',
  bookTail: '‹.|.|.||‹.|,|;› ISBN‹|:|-13:› {isbn}$stop|$tail›',
  issue: lines(`
    {volume}({number}), {pages}
    {volume}({number})‹:|: ›{pages}
    {volume} ({number})‹,|:› ‹|$pp›{pages}
    {volume}‹,|:› {pages}
    $vol{volume}, $no{number}, $pp{pages}
    $vol{volume}‹|, $no{number}|, $pp{pages}›
    {volume}‹|({number})›
    ‹|$pp›{pages}
  `),
  remark: lines(`
    ‹in press|In press|to appear|submitted|forthcoming|Epub ahead of print|unpublished|in Russian|in Chinese›
    ‹Personal communication|Unpublished manuscript|Original work published $older|Internal document›
  `),
  citedOn:
    '‹({note:‹cit. on p.|Cited on page|siehe S.|vid. pág.› $medium})|({note:‹cit. on pp.|Cited on pages› $day, $medium})|{note:$day, $medium}›',
  labels: lines(`
    [{labelnumber:$medium}]
    [{labelnumber:$day}]
    [{labelnumber:$day}]
    {labelnumber:$medium}.
    {labelnumber:$day}.
    {labelnumber:$day}‹|)|:›
    ({labelnumber:$day})
    [{labelnumber:‹$acronym$dd|$family‹ |+|›$recent|$acronym+$dd|$letter‹a|e|i|o›‹l|n|r|t›‹+|$dd|+$dd|$dd~a››}]
    {labelnumber:‹$day‹a|b›|$letter$day›}‹:|.›
  `),
};
