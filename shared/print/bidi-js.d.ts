// The package's types describe its ES module, but its main file is CommonJS, so the module is imported by its path.
declare module 'bidi-js/dist/bidi.mjs' {
  export default function bidiFactory(): import('bidi-js').Bidi;
}
