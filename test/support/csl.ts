/** A CSL style from the layout of its bibliography. `head` is for macros and locales, and `sort` for sort keys. */
export const styleOf = (
  layout,
  { head = '', sort = '', attributes = '', citation = '<text variable="title"/>' } = {},
) => ({
  csl: `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title></info>${head}
<citation><layout>${citation}</layout></citation>
<bibliography ${attributes}>${sort && `<sort>${sort}</sort>`}<layout>${layout}</layout></bibliography></style>`,
});
