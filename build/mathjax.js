// As much of MathJax as it takes to lay TeX out as SVG. The package and its fonts are too large to install with bibtag.
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { HTMLDocument } from '@mathjax/src/js/handlers/html/HTMLDocument.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/base/BaseConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js';
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js';
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js';
import { SVG } from '@mathjax/src/js/output/svg.js';

const adaptor = liteAdaptor();
const OutputJax = new SVG({ fontData: MathJaxTexFont, fontCache: 'none', linebreaks: { inline: false } });

/** Each formula gets a parser of its own, so that nothing that it declares outlasts it. */
export default function toSvg(tex) {
  const InputJax = new TeX({
    packages: ['base', 'ams', 'boldsymbol', 'braket', 'mathtools', 'textmacros'],
    formatError: (_, error) => {
      throw new Error(error.message);
    },
  });
  const document = new HTMLDocument(adaptor.parse(''), adaptor, { InputJax, OutputJax });
  return adaptor.serializeXML(adaptor.firstChild(document.convert(tex, { display: true })));
}
