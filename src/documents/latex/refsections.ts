// The sections and segments of a document, each with its files and citations: biblatex's manual, 3.8.1, 3.8.4 and 3.8.5.
import type { Position } from '../../support/diagnostics.js';
import { WORK_OF_A_RECORD } from '../../tex/processor/input.js';
import { keyValues, type Tokens } from '../../tex/processor/token.js';
import { CitationLog } from '../../processors/biblatex/citation-log.js';
import type { Session } from '../../processors/biblatex/session.js';

export interface RefSection {
  readonly log: CitationLog;
  readonly resources: Resource[];
}

/** A bibliography file that the document names. */
export interface Resource {
  readonly name: string;
  readonly position: Position;
  readonly isGlobal?: boolean;
  /** The name is a pattern, such as `*.bib`. */
  readonly isGlob?: boolean;
  /** The option `bibencoding` of `\addbibresource`. */
  readonly encoding?: string;
  /**
   * A class or a package names the file, and may write it during a LaTeX run. So it may be missing without an error.
   */
  readonly isOfClass?: boolean;
}

/** A file that is named at this place. It gets the `extension` if it has none. */
export function resourceNamed({ tex, loader }: Session, name: string, extension: string): Resource {
  return {
    name: /\.\w{2,4}$/.test(name) ? name : name + extension,
    position: tex.position,
    isOfClass: loader.packageDepth > 0,
  };
}

const SET_CITATIONS =
  'mcite Mcite mparencite Mparencite mfootcite mfootcitetext mtextcite Mtextcite msupercite mautocite Mautocite';

export class RefSections {
  readonly all: RefSection[] = [{ log: new CitationLog(0), resources: [] }];
  readonly segments = { current: 0, count: 0 };
  #section = 0;

  constructor(readonly session: Session) {}

  get current(): RefSection {
    return this.all[this.#section] ?? { log: new CitationLog(0), resources: [] };
  }

  /** A section that names files gets those and the ones from `\addglobalbib`. Any other gets all of the document's. */
  resourcesOf({ resources }: RefSection): readonly Resource[] {
    const common = this.all[0]?.resources ?? [];
    return resources.length === 0 || resources === common
      ? common
      : [...resources, ...common.filter(({ isGlobal }) => isGlobal)];
  }

  #addSets(): void {
    const { session } = this;
    const { tex } = session;
    tex.command('defbibentryset', () => {
      this.current.log.sets.set(tex.name(), tex.names(tex.argument()));
    });
    // `\mcite{set,*a,*b}` cites `set`, and defines it as the set of `a` and `b`.
    tex.command(SET_CITATIONS, () => {
      tex.skipArguments('soo');
      const groups = tex
        .names(tex.argument())
        .join()
        .split(/,(?!\*)/)
        .map((group) => group.split(',*'));
      for (const [key = '', ...members] of groups) if (members.length > 0) this.current.log.sets.set(key, members);
      session.printing.onCited?.(groups.map(([key = '']) => key));
    });
  }

  addCommands(): void {
    const { session } = this;
    const { tex } = session;
    this.#addSets();
    session.printing.onCited = (keys, isSilent = false): void => {
      this.current.log.add(keys, this.segments.current, isSilent);
    };
    const labelled = new Map<string, Resource>();
    const resources = (tokens: Tokens | undefined, extension: string): Resource[] =>
      tex.names(tokens).map((name) => labelled.get(name) ?? resourceNamed(session, name, extension));
    tex.command('addbibresource addglobalbib addsectionbib bibliography', (name) => {
      tex.spend(WORK_OF_A_RECORD);
      const options = new Map(
        keyValues(tex.optional() ?? []).map(([key, value]) => [key, value ? tex.textOf(value) : 'true']),
      );
      const added = resources(tex.argument(), name === 'bibliography' ? '.bib' : '').map((resource) => ({
        ...resource,
        isGlob: options.get('glob') === 'true',
        encoding: options.get('bibencoding'),
      }));
      const label = options.get('label');
      if (label && added[0]) labelled.set(label, added[0]);
      if (name !== 'addsectionbib')
        this.all[0]?.resources.push(...added.map((resource) => ({ ...resource, isGlobal: name === 'addglobalbib' })));
    });
    session.hook('AtBeginRefsection AtFollowingRefsections', 'blx@hook@refsection');
    session.hook('AtNextRefsection', 'blx@hook@refsection@next');
    session.hook('AtBeginRefsegment', 'blx@hook@refsegment');
    const newSection = (files?: Tokens): void => {
      tex.spend(WORK_OF_A_RECORD);
      this.#section = this.all.push({ log: new CitationLog(this.all.length), resources: resources(files, '.bib') }) - 1;
      session.call('blx@hook@refsection');
      session.call('blx@hook@refsection@next');
      tex.assign('blx@hook@refsection@next', undefined, true);
    };
    const newSegment = (): void => {
      this.segments.current = ++this.segments.count;
      session.call('blx@hook@refsegment');
    };
    tex.command('refsection newrefsection', () => {
      newSection(tex.optional());
    });
    tex.command('endrefsection', () => (this.#section = 0));
    tex.command('refsegment newrefsegment', newSegment);
    tex.command('endrefsegment', () => (this.segments.current = 0));
    tex.expandable('therefsection', () => tex.tokenize(String(this.#section)));
    tex.expandable('therefsegment', () => tex.tokenize(String(this.segments.current)));
    tex.command('part chapter section subsection', (level) => {
      if (tex.skip('*')) return;
      if (session.textOf('blx@refsection').startsWith(level)) newSection();
      if (session.textOf('blx@refsegment').startsWith(level)) newSegment();
    });
  }
}
