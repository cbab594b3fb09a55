import { createRequire } from 'node:module';
import { TestEnvironment } from 'jest-environment-node';

/** Lends tests Node's own `require`. Unlike jest's it loads ES modules, as PDFKit expects. */
export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.nodeRequire = createRequire(import.meta.url);
  }
}
