import { createHash } from 'node:crypto';
import { Hono } from 'hono';
import chart from './styles/chart.css?raw';
import content from './styles/content.css?raw';
import controls from './styles/controls.css?raw';
import layout from './styles/layout.css?raw';
import reference from './styles/reference.css?raw';
import students from './styles/students.css?raw';
import table from './styles/table.css?raw';
import text from './styles/text.css?raw';
import theme from './styles/theme.css?raw';

const css = [theme, text, layout, controls, content, table, chart, students, reference].join('');

export const stylesheetPath = `/assets/${createHash('sha256').update(css).digest('hex').slice(0, 12)}.css`;

/** Any hash gets today's stylesheet, so a page rendered during a deploy keeps its looks. Only the true one is cached. */
export const stylesheet = new Hono().get('/assets/:file{[0-9a-f]+\\.css}', (c) =>
  c.body(css, 200, {
    'Content-Type': 'text/css; charset=utf-8',
    'Cache-Control': c.req.path === stylesheetPath ? 'public, max-age=31536000, immutable' : 'no-store',
  }),
);
