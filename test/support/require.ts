export const require = globalThis.nodeRequire;
