import './node.js';

export * from './library.js';
export { filesOnDisk, type DiskOptions } from './platform/node/disk-finder.js';
export { filesIn } from './platform/node/folders.js';
export { texFilesIn } from './platform/node/tex-files.js';
export { openDataLoader, type OpenDataLoaderOptions } from './platform/node/open-data-loader.js';
