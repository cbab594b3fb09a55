// The ways in for files: the choosers, dropping and pasting. A file from a folder is named by its path.
import type { InputFile } from '../messages.js';
import { byId } from './dom.js';

type Named = readonly [name: string, file: File];

/** Such as `.git/config` and `.DS_Store`, which the user does not see in the folder. */
const isHidden = (path: string): boolean => /\/(?:\.|node_modules(?:\/|$))/.test(path);

async function filesIn(entry: FileSystemEntry): Promise<Named[]> {
  const path = entry.fullPath.slice(1);
  if (isHidden(path)) return [];
  if (entry.isFile) return [[path, await new Promise<File>((entry as FileSystemFileEntry).file.bind(entry))]];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: Named[] = [];
  // A folder is read a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
    if (entries.length === 0) return files;
    files.push(...(await Promise.all(entries.map(filesIn))).flat());
  }
}

async function filesOf({ items }: DataTransfer): Promise<Named[]> {
  const found = Array.from(items, async (item): Promise<Named[]> => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) return filesIn(entry);
    return file ? [[file.name, file]] : [];
  });
  return (await Promise.all(found)).flat();
}

const read = async ([name, file]: Named): Promise<InputFile> => ({
  name,
  content: new Uint8Array(await file.arrayBuffer()),
});

/** `take` gets each drop whole, and in the order of dropping, however long each takes to read. */
export function acceptFiles(take: (files: readonly InputFile[]) => void, say: (text: string) => void): void {
  let last = Promise.resolve();
  const accept = (found: Named[] | Promise<Named[]>): void => {
    last = last
      .then(async () => Promise.all((await found).map(read)))
      .then(
        (files) => {
          if (files.length > 0) take(files);
          else say('There are no files in that.');
        },
        () => {
          say('That did not work: a file cannot be read. Add it again.');
        },
      )
      .catch(reportError);
  };
  for (const id of ['file', 'folder']) {
    const chooser = byId(id, HTMLInputElement);
    chooser.onchange = (): void => {
      const named = Array.from(chooser.files ?? [], (file): Named => [file.webkitRelativePath || file.name, file]);
      accept(named.filter(([name]) => !isHidden(name)));
      chooser.value = '';
    };
  }
  byId('choose-folder', HTMLElement).onclick = (): void => {
    byId('folder', HTMLElement).click();
  };
  document.ondragover = (event): void => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  };
  const receive = (event: Event, data: DataTransfer | null): void => {
    // A task may have taken a drop on one of its own parts.
    if (event.defaultPrevented || !data?.files.length) return;
    event.preventDefault();
    accept(filesOf(data));
  };
  document.addEventListener('drop', (event) => {
    receive(event, event.dataTransfer);
  });
  document.addEventListener('paste', (event) => {
    // Word puts a picture of the text on the clipboard too.
    const isText = event.target instanceof HTMLTextAreaElement && event.clipboardData?.getData('text/plain');
    if (!isText) receive(event, event.clipboardData);
  });
}
