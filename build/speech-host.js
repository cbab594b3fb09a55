// speech-rule-engine takes these from the page or from Node, and a worker has neither. The build puts this in their place.
import * as xmldom from '@xmldom/xmldom';
import xpath from 'wicked-good-xpath';

const host = { document: {}, XPathResult: {} };
xpath.install(host);

export const SystemExternal = {
  windowSupported: false,
  documentSupported: false,
  xmldom,
  document: new xmldom.DOMImplementation().createDocument('', '', 0),
  xpath: Object.assign(host.document, { XPathResult: host.XPathResult }),
  jsonPath: '',
  extRequire: () => null,
};
export default SystemExternal;
