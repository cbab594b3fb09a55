// Web pages, and other sources that have no place in a library's catalogue.
import { lines } from '../grammar.js';

const APA = `
  {author:‹$apaNames|$organisation›}‹.|.|› ({date:‹$webDate|$recent, $month $day|$recent, $day. $month›}). $page.‹| $website.› ‹{url}|$retrieved {url}|$access›
  {author:‹$apaNames|$organisation›}‹.|› ({date:$webDate}). $page. $access$stop
  $page. ({date:‹$webDate|$recent, $month $day›}).‹| $website.› ‹{url}|$retrieved {url}|$access›
  {author:‹$apaNames|$organisation›}‹| [$brand]›. ({date:$recent‹|, $month $day›}). $page ‹|(Version {edition:$version}) ›[$carrier]. $website. {url}
  {author:$apaNames} ({date:$recent, $month $day}). {title}. {journaltitle:$newspapers}. $access
  $page. ({date:$webDate}). $in {publisher:$wikipedia}. $access
`;

const IEEE = `
  {author:‹$ieeeNames|$organisation›}, $quotedPageComma ‹|$website, ›{date:$looseDate}. [$online]. ‹Available:|$available› {url}.‹| [$seen].| [$seen].›
  ‹$body, |›$quotedPageComma [$online]. ‹Available:|$available› {url}.‹| [$seen].| [$seen].›
  ‹{author:‹$ieeeNames|$organisation›}, |›$quotedPageStop {url} ($seen).
  ‹{author:‹$ieeeNames|$organisation›}, |›$quotedPageComma $website‹|, {date:$looseDate}›. {url} ($seen).
  ‹{author:‹$ieeeNames|$organisation›}, |›‹$quotedPageStop|$quotedPageComma $website.› $seen. [$online]. ‹Available:|$available› {url}
  {author:‹$ieeeNames|$organisation›}. ‹({date:$looseDate}) |›$page. [$online]. $access
  {author:$ieeeNames}, $quotedComma {journaltitle:$newspapers}, {date:$anyDay}. $access$stop
`;

const HARVARD = `
  {author:‹$harvardNames|$organisation›} ({date:$webDate})‹|.› $page‹.|. [$online]| [$online].|, $website.› $available {url} ‹($seen)|[$seen]›.
  {author:‹$harvardNames|$organisation›}‹,|.› {date:$webDate}. $page. ‹|[$online] ›$access$stop
  $page ({date:$webDate})‹| $website›. $available {url} ($seen).
  {author:‹$chicagoNames|$organisation›}. ‹|{date:$webDate}. ›$quotedPageStop ‹|$website‹.|,› ›‹|{date:$anyDay}. ›$access.
  $quotedPageStop $website‹|, {date:$looseDate}›‹.|,› $access.
  {author:$chicagoNames}. $quotedStop {journaltitle:$newspapers}, {date:$anyDay}‹. Web|, {url}|. $access›.
`;

const ISO = `
  $page. Online. ‹|{date:$looseDate}. ›[$seen]. $available {url}
  ‹{author:‹$isoNames|$organisation›}‹.|, {date:$year}.› |›$page [online]. ‹|$website‹.|,› |{location}: {publisher}, ›‹|{date:$looseDate} |©{date:$recent} ›[$seen]. $available {url}
  ‹{author:‹$isoNames|$organisation›}. |›$page. Online. ‹|$website. ›‹|{date:$looseDate}. ›‹[$seen]. $available {url}|$available {url}. [$seen].›
  ‹{author:‹$medicalNames|$organisation›}. |›$page [Internet]. ‹|$website. |{location}: {publisher}; ›‹|{date:$recent} ›[cited {urldate:$recent $mon $day}]. Available from: {url}
  {author:‹$semicolonNames|$organisation›}. $page. ‹|{date:$year}. ›Available online: {url} (accessed on {urldate}).
`;

const BY_HAND = `
  {author:‹$germanNames|$organisation›} ({date:$webDate}): $page‹.|,|;› $access$stop
  {author:‹$germanNames|$organisation›}‹| ($eds)›: $page‹.|,› ‹|{date:$looseDate}‹.|,› ›$access$stop
  $anyone$mark $page$mark ‹|{date:$looseDate}‹.|,› ›$access$stop
  {author:‹$fullName|$fullName|$names|$organisation›}, $page‹.|,› {url}‹|, $website›, {date:$looseDate}$stop
  {author:‹$fullName|$organisation›}‹,|.|:| -› $page‹.|,|› $access
  $anyone‹,|.|:› $quotedPage‹,|.|› ‹|$website, ›‹|{date:$looseDate}‹.|,› ›$access$stop
  $anyone‹,|.|› ‹{date:$webDate}|({date:$looseDate})›‹.|,› ‹$page|$quotedPage›‹.|,› $access$stop
  $page‹$mark|$mark|› $access$stop
  $page‹$mark|› $access$stop
  $page‹.|,|;› {date:‹$looseDate|$recent, $month›}‹.|,|;› $access$stop
  {title:‹$pageName|$product|$brand-$Word|$acronym-$Word|$topic›}‹;|;|,› {date:‹$looseDate|$recent, $mon›}‹;|;|,› {url}
  $quotedPage‹,|.|› $access$stop
  ‹{url}|$access|{url}$seenAfter›$stop
  {url}‹ -|,|:› $page‹|$seenAfter›
  ‹{author:$wikipedia}$mark $page|$page‹.|,| -› {publisher:$wikipedia}›. ‹|{date:$looseDate}. ›$access
  $anyone‹.|,› {title:‹$product|$name/$name›‹|: $sentence›}‹.|,› ‹|‹Version|version|R package version› {edition:$version}‹.|,› ›‹|{publisher:‹GitHub|Zenodo›}, ›{date:$year}‹.|,› $identifier
`;

export const WEB = [APA, IEEE, HARVARD, ISO, BY_HAND].flatMap(lines);

export const OFFICIAL_PARTS = {
  issuer: '‹ISO|ISO/IEC|IEEE|DIN|DIN EN ISO|EN|BS|ASTM|ETSI|ITU-T|NIST|VDI|3GPP|SAE|$acronym|$small$acronym›',
  paperNumber: '‹‹TS|TR|Std|SP› $medium.$large|‹$letter|$letter$letter|$letter$small›-$digits|$large‹|-$small›:$year›',
  /** An issuer that leads is the author, even where its document's number follows without a mark. */
  issued: '{author:$issuer}‹ | |, ›{number:$paperNumber}',
  designation: '‹$issuer $large‹|-$small›‹|:$year›|$issuer ‹TS|TR|Std|SP› $medium.$large|RFC $large|$acronym-$digits›',
  standard: '$heading‹| ‹—|-|–› $sentence| ‹—|-|–› $heading – Part $small: $heading›',
};

export const OFFICIAL = lines(`
  ‹|$body‹.|,|:› ›{title:$designation‹:|,| -|› $standard}‹.|,› ‹|$imprint, ›{date:$year}$tail
  {author:‹$issuer|$bodies›}‹.|› ({date}). {title:$standard} ({number:$designation})$tail
  $issued, ‹$quoted,|$quotedComma› ‹|{edition:V$small.$small.0}, ›{date:‹$month |›$year}$stop
  ‹|{author:$issuer}, ›$quotedComma {number:$designation}, ‹|$pp{pages}, ›{date:$year}$tail
  {title:$designation $standard}. ‹|Online. ›$access
  ‹|{author:$bodies}‹.|,| ({date}).› ›{title:$laws}‹|. {date:$looseDate}›$tail
  {title:$laws}‹.|,› $access
  {author:$issuer}‹.|,› {title:$designation, $standard}. {date:$year}.
  ‹$issued|{number:$paperNumber}›, ‹{title}|$quoted›‹|, {date:‹$month |›$year}›$stop
  {author:$bodies}‹.|› ({date})‹.|:|› $book‹|. $imprint›$tail
  {author:$bodies}‹.|,|:› $book‹.|,› ‹|$imprint‹,|;› ›{date:$looseDate}$tail
  $anyone‹.|,› ‹{title}|$quoted›‹.|,› {type:$report}‹| {number:‹$large|$acronym-$recent-$dd›}›, {institution:‹$universities|$bodies›}, ‹|{location}, ›{date:$looseDate}$tail
  {author:$ieeeNames}, $quotedComma {type:‹U.S. |US |European ›Patent} {number:‹$digits|$small,$large,$large›}, {date:$looseDate}.
`);
