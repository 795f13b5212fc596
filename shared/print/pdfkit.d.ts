// PDFKit takes an opened font, which its published types do not say yet.
declare namespace PDFKit.Mixins {
  interface PDFFont {
    font(font: import('fontkit').Font, size: number): this;
  }
}
