// What particular programs and sites print, with the gaps and repeats that careless data leave in it.
import { lines } from '../grammar.js';

const WORD = `
  ‹{author:‹$apaNames|$organisation›}. ({date:‹$webDate|$days›}). $page.|$page. ({date:‹$webDate|$days›}).› ‹$retrieved|$available› ‹|$website: ›{url}
  ({date:$webDate}). ‹$retrieved|$available› ‹|$website: ›{url}
  {author:‹$harvardNames|$organisation›}, {date:$webDate}. $page. [$online] $available {url} [$seen].
  ‹{author:‹$chicagoNames|$organisation›}. |›‹$page.|$quotedPageStop $website.› ‹|{date:$looseDate}. ›{url}‹| ($seen)›.
  ‹{author:‹$germanNames|$organisation›}. |›$page. ‹|$website. ›[$online] ‹|{date:$looseDate}. ›‹|[‹Cited|Zitat vom|Citado el›: {urldate}.] ›{url}.
  ‹|$body, ›[$online]. Available: {url}.‹| [$seen].›
  {author:$ieeeNames}, $quotedComma ‹|{publisher}, |{publisher}, {location}, ›{date:$year}.
  {author:$ieeeNames}, {title}‹|.›, ‹{booktitle:$proceedings}|$anyJournal‹| {volume}, no. {number}››, {date:$year}.
  {author:$germanNames}. ‹|{date}. ›{title}. {journaltitle}. {date:$year}, $vol{volume}, {number}‹|, $pp{pages}›.
`;

const CITAVI = `
  {author:‹$germanNames|$organisation›} ({date:$webDate}): $page. ‹|$editedBy {editor:$organisation}. |$website. ›Online verfügbar unter {url}, ‹|zuletzt aktualisiert am {date:$dd.$mm.$recent}, ›zuletzt geprüft am {urldate:$dd.$mm.$recent}.
  {author:$germanNames} ({date}): {title}. In: $anyJournal {volume}‹| ({number})›, $pp{pages}.‹| DOI: {doi}.›
  {author:$germanNames} ({date}): $book. ‹|$ed. ›{location}: {publisher}‹| ({series}‹|, {number:$medium}›)›.‹|| $available {url}.›
  {author:$germanNames} ({date}): {title}. In: {editor:$fullNames} ($eds): {booktitle}. {location}: {publisher}‹| ({series})›, $pp{pages}.
`;

const SITES = `
  {author:$ampersandNames}. ({date:$year}). {title}. ‹|{journaltitle}. {volume}. ›‹|{pages}. ›‹|{doi}.|{doi}.›
  {author:‹$Host|$host|$organisation|$harvardNames›}‹.|› ({date:$webDate}). $page. [online] ‹|$website. ›Available at: ‹{url}|<{url}>› [Accessed {urldate:$day $mon. $recent}].
  ‹{author:$ieeeNames}, |›$quotedPageComma {publisher:‹$site|$host›}, ‹|{date:$anyDay}. ›{url} (accessed {urldate:$mon. $day, $recent}).
  {author:‹$names|$organisation|$name›}‹.|› ({date:$recent‹|a›, $month $day}). {title:‹GitHub - |›$name/$name‹|: $sentence›}. {publisher:GitHub}. $access
  {author:$fullNames}‹.|,› {title}‹.|,› {date:$year}. ‹arXiv: {eprint:$arxiv} [cs.$letter$letter].|URL {url}.|{url}›
  {author:$fullNames}. {date}. {title}. {journaltitle:‹$shortJournal|$journalName›} {volume}, {number}‹|, Article {pages:$medium}› ({date:‹|$mon. ›$year}), ‹{pages}|$day pages›$tail
  {author:$apaNames} ({date}). {title}. In {booktitle:$journalName} (Vol. {volume}‹|, Issue {number}›‹|, pp. {pages}›)‹|. {publisher}›$tail
  {author:$apaNames} ({date}). {title}. {booktitle:Lecture Notes in Computer Science (Including Subseries Lecture Notes in $topic)}, {volume:$large LNCS}, {pages}$tail
  {author:$ieeeNames}, $quotedComma ‹vol. {volume}, no. {number}, |in, |›pp. {pages}, {date:$year}$tail
  {author:$ieeeNames}, $quotedComma $anyJournal, $vol{volume}, $no{number}, {date:$year}, Art. no. {pages:$large}, doi: {doi}.
  {author:$ieeeNames} ({date}). {title}‹| ›. $in ‹|{journaltitle} {volume}.{number}, ›‹|$pp{pages}. ›‹|isbn: {isbn}. |issn: {issn}. ›doi: {doi}.
`;

/** Some sites put the page's whole heading where the site's name belongs. */
const CARELESS = `
  ‹{author:$ieeeNames}, |›$quotedPageComma {publisher:$pageName}‹|, {date:$anyDay}›. [Online]. Available: {url}. [Accessed: {urldate:$dd-$mon-$recent}].
  {author:‹$apaNames|$organisation›}‹.|› ({date:$webDate}). $page. In ‹{url}|$website›. {url}
  {author:$harvardNames} ({date}) $quotedComma {journaltitle} [Preprint]$tail
  {author:$apaNames} ({date}). {title}. {journaltitle:‹$lowerJournal|$journalName›}, {volume}$tail
  {author:$apaNames} ({date}). {title}. In {booktitle:‹$title|$bookName›} (pp. {pages}). $imprint$tail
  {author:$semicolonNames} {title}. {journaltitle:$shortJournal} {date:$recent}, ‹{volume:$recent}|{pages}|{volume:$recent}, {pages}›.‹| [CrossRef]›
  {author:$ieeeNames}, ‹{title}|$quoted›, ‹|in ›{booktitle:$acronym‹|| ’$dd›}, {date:$year}$stop
  {author:‹$fullName|$fullNames›}. {title:‹$heading|$product $heading›}. {date:$year}.
  ‹———|—|---|______›‹.|,› ‹{date}. $quotedStop {journaltitle} $issue|({date}). $book. $imprint|$book. $imprint, {date:$year}›$tail
  ‹$issued|{number:$paperNumber}›‹,|› ‹|{edition:‹V|›$small.$small.0}‹| ({date:$recent-$mm})›, ›‹$quoted|$quotedComma {publisher:$issuer}›$stop
  ‹{author:$chicagoNames}. |›$quotedPageStop {booktitle:$heading}. ‹|{institution}, ›‹{date:$anyDay}|{date:n.d.}›. ‹Lecture|Web|Print›.
`;

const UNPUBLISHED = `
  $anyone‹.|,|:› ‹{title}|$quoted›‹.|,› {type:‹$carrier|$report|Lecture|Slides›}‹|, {institution}›‹|, {date:$looseDate}›$stop
  {author:$names}‹.|,|:› {note:$remark}, {date:$looseDate}$stop
  ‹{title}|$quoted›‹|‹.|,› {date:$looseDate}|‹.|,› $imprint, {date:$year}›$stop
  {title:$family v‹.|› ‹$family|$brand $company›}‹,|› ‹{volume} {journaltitle:‹U.S.|F.3d|WLR›} {pages:$large} ({date:$year})|({date:$year})›$stop
`;

export const TOOLS = [WORD, WORD, CITAVI, SITES, SITES, CARELESS, UNPUBLISHED].flatMap(lines);
