import { createContext, useContext } from 'hono/jsx';

/** The language of a page, and the few words that its parts say by themselves. */
export interface Words {
  language: string;
  locale: string;
  dir: 'ltr' | 'rtl';
  skip: string;
  mainNavigation: string;
  breadcrumb: string;
  pages: string;
  firstPage: string;
  nextPage: string;
  problem: string;
  optional: string;
}

export const ENGLISH: Words = {
  language: 'en',
  locale: 'en-GB',
  dir: 'ltr',
  skip: 'Skip to content',
  mainNavigation: 'Main',
  breadcrumb: 'Breadcrumb',
  pages: 'Pages',
  firstPage: 'First page',
  nextPage: 'Next page',
  problem: 'There is a problem',
  optional: '(optional)',
};

export const PageWords = createContext(ENGLISH);

export const useWords = (): Words => useContext(PageWords);
