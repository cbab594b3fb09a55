// Articles, papers, books and theses, as publishers, search engines and writers give them.
import { lines } from '../grammar.js';

export const ARTICLES = lines(`
  {author:$apaNames} ({date}). {title}. {journaltitle}, ‹{volume}({number}), {pages}|{volume}, {pages}|$issue›$tail
  {author:$apaNames} ({date}). {title}. {journaltitle}, ‹{volume}({number}), {pages}|$issue›$tail
  {author:$apaNames} ({date}). {title}‹|. {journaltitle}|. {journaltitle}›$tail
  {author:$harvardNames}, {date}. {title}. $anyJournal‹, {volume}({number}), pp.{pages}| {volume}, {pages}| $issue›$tail
  {author:$harvardNames} ({date}) ‹$quotedComma|{title}.|{title},› {journaltitle}, $issue$tail
  {author:$chicagoNames}. $quotedStop {journaltitle} {volume}‹|.{number}|, no. {number}› ({date:$year}): {pages}‹$tail|$tail|. Web.|. Print.›
  {author:$chicagoNames}. {date}. $quotedStop {journaltitle} $issue$tail
  {author:$chicagoNames}. $quotedStop {journaltitle}‹|, {date:$year}: {pages}|, $issue, {date:$year}›.
  {author:$ieeeNames}, $quotedComma $anyJournal, $vol{volume}, ‹|$no{number}, ›$pp{pages}, {date:‹|$mon. ›$year}$tail
  {author:$ieeeNames}, $quotedComma ‹|in ›$anyJournal, ‹|$issue, ›{date:‹|$month ›$year}$tail
  {author:$ieeeNames}, {title}, $anyJournal‹| {volume}| {volume} ({number})› ({date:$year})‹| {pages}| {pages}›$tail
  {author:$ieeeNames}, {journaltitle:$shortJournal}‹ {volume}, {pages}|, $issue› ({date:$year})$stop
  {author:$medicalNames}. {title}. {journaltitle:$bareJournal}. {date:$year‹|| $mon| $mon $day›};‹|| ›{volume}‹|({number})›:{pages}‹$tail|$tail|. doi: {doi}. PMID: {eprint:$digits}‹.|; PMCID: {eprint:PMC$digits}.››
  {author:$medicalNames}. {title}. {journaltitle:$bareJournal} [Internet]. {date:$year‹| $mon| $mon $day›} [cited {urldate:$recent $mon $day}];{volume}({number}):{pages}. Available from: {url}
  {author:$medicalNames} ({date}) {title}. {journaltitle:$bareJournal} {volume}‹|({number})›:‹| ›{pages}$tail
  {author:$medicalNames}‹.|:› {title}. $anyJournal {date:$year}‹;|; |, ›{volume}‹|({number})›:‹| ›{pages}$tail
  {author:$semicolonNames} {title}. {journaltitle:‹$shortJournal|$shortJournal|$Word›} {date:$year}, {volume}, {pages}.‹| [CrossRef]| [CrossRef] [PubMed]| [Google Scholar]›
  {author:$harvardNames} {title}. {journaltitle:$shortJournal} {volume}, {pages} ({date:$year})$tail
  {author:$harvardNames}: {title}. $anyJournal $issue ({date:$year})$tail
  {author:$germanNames} ({date}): {title}‹.|,› $in {journaltitle}‹,|› $issue$tail
  {author:$germanNames}: {title}‹.|,› $in {journaltitle}, $issue, {date:$year}$tail
  {author:$isoNames}. {title}. {journaltitle}‹| [online]›. {date:$year}, $issue‹|. ISSN {issn}›$tail
  {author:$names}‹.|,|:› ‹{title}|$quoted›‹.|,› $anyJournal‹,|.› ‹$issue‹,|.› {date:$looseDate}|{date:$year}, $issue|{date:$year}|$issue ({date:$year})›$tail
  {author:$names}‹.|,|› ‹{date}|({date})›‹.|,› ‹{title}|$quoted›‹.|,› $anyJournal‹,|.|› $issue$tail
  {author:$names}‹.|,|:› ‹{title}|$quoted›‹‹.|,› {date:$looseDate}| ({date:$year})|›‹$tail|$tail|$tail|, {note:$remark}.›
  ‹{author:$apaNames} ({date}). {title}.|{author:$ieeeNames}, $quotedComma|{author:$fullNames}. {title}.› ‹arXiv preprint arXiv:|arXiv:|arXiv, |{journaltitle:CoRR}, abs/›{eprint:$arxiv}‹||, {date:$recent}| ({date:$recent})›$tail
`);

export const PAPERS = lines(`
  {author:$apaNames} ({date:$year‹||, $month›}). {title}. In {booktitle:$proceedings} (‹|Vol. {volume}, ›pp. {pages})‹|. {publisher:‹IEEE|ACM|$publishers›}›$tail
  {author:$apaNames} ({date}). {title}. {booktitle:$proceedings}‹|, {pages}›$tail
  {author:$apaNames} ({date}). {title}. $in {editor:$ieeeNames} ($eds), {booktitle} (‹|$ed, ›$pp{pages}). $imprint$tail
  {author:$harvardNames}, {date:$year‹|, $month›}. {title}. In {booktitle:$proceedings} (pp. {pages})‹|. {publisher}›$tail
  {author:$harvardNames} ({date}) $quotedComma $in ‹|{editor:$harvardNames} ($eds) ›{booktitle}‹|. $imprint›, $pp{pages}$tail
  {author:$ieeeNames}, $quotedComma ‹in |in |›{booktitle:$proceedings}, ‹|{location:$venue}, ›{date:‹|$mon. ›$year}‹|, $pp{pages}|, $pp{pages}›$tail
  {author:$chicagoNames}. $quotedStop ‹|In ›{booktitle}‹|, $editedBy {editor:$fullNames}›‹|, ‹|pp. ›{pages}›. ‹|{publisher}, |{publisher:IEEE}, ›{date:$year}$tail
  {author:$semicolonNames} {title}. In {booktitle:Proceedings of the $recent $nth Conference on $topic‹| and $topic ($acronym)›}, {location:$venue}, {date:$day–$day $month $recent}‹|; pp. {pages}›.‹| [CrossRef]›
  {author:$semicolonNames} {title}. In {booktitle}; ‹|{editor:$semicolonNames}, Eds.; ›{publisher}: {location:$venue}, {date:$year}; pp. {pages}.
  {author:$harvardNames}‹:| ({date:$year}).› {title}. In: {editor:$harvardNames} (eds‹|.›) {booktitle}. {series}, vol‹|.› {volume:$large}‹|, pp. {pages}›. {publisher}, {location}$tail
  {author:$medicalNames}. {title}. In: ‹|{editor:$medicalNames}, editors. ›{booktitle}. $imprint; {date:$year}. p. {pages}$tail
  {author:$germanNames} ({date}): {title}‹.|,› $in {editor:$germanNames} ($eds)‹:|,› {booktitle:$bookName}‹.|,› $imprint, $pp{pages}$tail
  {author:$fullNames}. {date}. {title}. In {booktitle:$proceedings}‹| ({location:$venue})›. {publisher:‹ACM|Association for Computing Machinery›}, {location:New York, NY, USA}, {pages}$tail
  {author:$names}‹.|,|:› ‹{title}|$quoted›‹.|,› ‹|$in ›{booktitle:$proceedings}‹,|.› ‹|$pp{pages}, |{location:$venue}, ›{date:$looseDate}$tail
`);

export const BOOKS = lines(`
  {author:$apaNames} ({date}). $book‹|| ($ed)›. ‹{publisher}|$imprint›$bookTail
  {author:$harvardNames}‹ ({date})|, {date}.|. {date}.› $book. ‹|$ed ›$imprint$bookTail
  {author:‹$ieeeNames|$fullNames›}, ‹$book|$book|$quoted›‹.|,› ‹|$ed‹,|› ›$imprint, {date:$year}‹||, $pp{pages}›$bookTail
  {author:‹$chicagoNames|$fullNames›}. $book. ‹|||$translatedBy {translator:$fullNames}. |$ed ›$imprint, {date:$year}$bookTail
  {author:$germanNames} ({date})‹:|:|.› $book‹.|,|;› ‹|$ed‹,|;|› ›‹$imprint|$imprint|{location}›$bookTail
  {author:$germanNames}: $book‹.|,› ‹|$ed, ›‹$imprint,|{location}|{publisher}, {location}› {date:$year}$bookTail
  {editor:$names}‹ ($eds)|, $eds›‹ ({date})‹.|:› $book. $imprint|‹.|:› $book. $imprint, {date:$year}›$bookTail
  {author:$isoNames}‹. $book. ‹|$ed ›$imprint, {date:$year}|, {date}. $book. $imprint›‹|. $large s›. ISBN {isbn}.
  {author:$medicalNames}. $book. ‹|$ed ›$imprint; {date:$year}$bookTail
  {author:$names}$mark $book‹.|,› ‹{publisher}, {date:$year}|{date:$year}, {publisher}|{publisher} ({date:$year})›$bookTail
  $book‹,| -| by› {author:$fullNames}‹|, {publisher}›, {date:$year}$stop
`);

export const THESES = lines(`
  {author:$apaNames} ({date}). {title} ‹[{type:$thesis}, {institution}]|({type:$thesis}, {institution})|({type:$thesis}). {institution}›$tail
  {author:$ieeeNames}, $quotedComma {type:$thesis}, {institution}, ‹|{location}, ›{date:$year}$tail
  {author:$names}‹ ({date})‹.|:|›|. {date}.› ‹{title}|$quoted›. ‹|{location}: ›{type:$thesis}‹,|.› {institution}‹|, {location}›$tail
  {author:$isoNames}. {title}. {location}, {date:$year}. {type:$thesis}. {institution}$tail
  {author:$names}‹.|:› {title}. {type:$thesis}‹,|.› {institution}, {date:$year}$tail
`);
