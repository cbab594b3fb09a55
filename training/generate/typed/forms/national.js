// The standards of single countries.
import { lines } from '../grammar.js';

export const ABNT = lines(`
  {author:$capitalNames}. {title}. {journaltitle}, ‹|{location}, |[S. l.], ›v. {volume}, n. {number}, p. {pages}, {date:‹|$mon ›$year}$tail
  {author:$capitalNames}. $book. ‹|$ed ›{location}: {publisher}, {date:$year}.‹|| $large p.›
  {author:‹$capitalNames|$capitalBody›}. $page. ‹|$website, |[S. l.], ›{date:$webDate}. $available ‹{url}|<{url}>›. $seen.
  {author:$capitalBody}. ‹$page|{title:$laws}›. ‹|{location}, {date:$year}. ›$available ‹{url}|<{url}>›. $seen.
  {author:$capitalNames}. {title}. {date:$year}. ‹|$medium f. ›{type:$thesis} ‹-|–› {institution}, {location}, {date:$year}.
  {author:$capitalNames}. {title}. In: ‹{editor:$capitalNames} ($eds). {booktitle:$bookName}|{booktitle:$meetings}›. {location}: {publisher}, {date:$year}. p. {pages}.
`);

/** GOST parts its areas by a full stop and a dash, or by the stop alone. */
export const GOST = ['. – ', '. — ', '. - ', '. '].flatMap((gap) =>
  lines(`
    {author:$gostNames} {title} ‹|/ {author:$ieeeNames} ›//‹ | |›{journaltitle}§{date:$year}§‹|Т. {volume}§|$vol{volume}, ›‹№ |№. |$no›{number}§‹С. |$pp›{pages}$tail
    {author:$gostNames} {title} //‹ |›{booktitle}§‹|$imprint, ›{date:$year}‹|§С. {pages}›.
    {author:$gostNames} $book‹|: {note:‹учебное пособие|учебник для вузов|монография›}›‹| / {author:$ieeeNames}| / $editedBy {editor:$ieeeNames}›§‹|$ed§›‹{location}‹:| :› |{location}: |›{publisher}, {date:$year}‹§$large с|§$large с|›.
    ‹|{author:$gostNames} ›$page [‹$online|Электронный ресурс›]‹| // $website›§‹|{date:$year}§›$available {url}‹| ($seen)| ($seen)›$stop
    ‹$page|{title:$laws}›‹| // $website›§URL: {url} (дата обращения: {urldate:$dd.$mm.$recent}).
    ‹{author:$gostNames} {title}: {type:$thesis}|{title:ГОСТ ‹|Р ›$large-$year. $heading}›§{location}, {date:$year}§$medium с.
  `).map((form) => form.replaceAll('§', gap)),
);

export const GB = ['', ' '].flatMap((gap) =>
  lines(`
    $who.§{title}[J].§{journaltitle},§{date:$year},§‹{volume}({number})|{volume}({number})|({number})|{volume}›:§{pages}.‹||DOI:{doi}.›
    $who.§{title}[M].§{location}:§{publisher},§{date:$year}‹|:§{pages}›.
    $who.§{title}[D].§‹|{location}:§›{institution},§{date:$year}.
    $who.§{title}[C]‹//|.§›{booktitle}.§‹|{location}:§{publisher},§›{date:$year}:§{pages}.
    ‹|$who.§›{title}[EB/OL].§‹|({date:$recent-$mm-$dd})›[{urldate:$recent-$mm-$dd}].§{url}.
  `).map((form) => form.replaceAll('§', gap)),
);
