export { filesForDrawing } from '../print/font-files.ts';
