// Fits the HTML of a list or a paper into the page.
import { make } from '../dom.js';

/** The list stands under a heading of the page's second level. */
const HEADING_SHIFT = 2;

/** Moves the focus, and not the address, which says what task is shown. */
export function goTo(target: HTMLElement): void {
  if (!target.hasAttribute('tabindex')) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: target.offsetHeight < innerHeight / 2 ? 'center' : 'start' });
}

export function followLinksWithin(container: HTMLElement): void {
  container.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a[href^="#"]')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    const target = document.getElementById(href.slice(1));
    if (target) goTo(target);
  });
}

/** What is too wide scrolls by itself, and then the keyboard must be able to reach it. */
const scrollers = new ResizeObserver((changes) => {
  for (const box of changes.map(({ target }) => target as HTMLElement)) {
    const scrolls = box.scrollWidth > box.clientWidth;
    if (scrolls) box.tabIndex = 0;
    else box.removeAttribute('tabindex');
    box.role = scrolls ? 'group' : null;
    box.ariaLabel = scrolls ? `Wide ${box.querySelector('table') ? 'table' : 'formula'}` : null;
  }
});

function lowerHeadings(container: HTMLElement): void {
  for (const heading of container.querySelectorAll('h1, h2, h3, h4, h5, h6')) {
    const lower = document.createElement(`h${Math.min(6, Number(heading.tagName[1]) + HEADING_SHIFT)}`);
    for (const { name, value } of heading.attributes) lower.setAttribute(name, value);
    lower.append(...heading.childNodes);
    heading.replaceWith(lower);
  }
}

function confineWideParts(container: HTMLElement): void {
  scrollers.disconnect();
  for (const part of container.querySelectorAll('table, math')) {
    const isInLine = part.matches('math:not([display="block"])');
    const box = make(part.matches('table') ? 'div' : 'span', { className: isInLine ? 'scrolls in-line' : 'scrolls' });
    part.replaceWith(box);
    box.append(part);
    scrollers.observe(box);
  }
}

/** Returns the element of each entry, by its key. */
export function showPreview(container: HTMLElement, html: string): Map<string, HTMLElement> {
  // bibtag escapes all text, and the page's policy would run no script in it.
  container.innerHTML = html;
  lowerHeadings(container);
  confineWideParts(container);
  // Leaving the page would lose the files.
  for (const link of container.querySelectorAll<HTMLAnchorElement>('a[href]:not([href^="#"])'))
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  for (const field of container.querySelectorAll<HTMLElement>('[class^="bib-"]:not(.bib-entry)'))
    field.dataset.field = field.className.slice('bib-'.length);
  const entries = new Map<string, HTMLElement>();
  for (const entry of container.querySelectorAll<HTMLElement>('[data-key]')) {
    const holder = entry.closest<HTMLElement>('li, td, th');
    if (holder) entries.set(entry.dataset.key ?? '', holder);
  }
  return entries;
}
