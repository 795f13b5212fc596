/** Each form edits some parts of the organisation. Fields are named as in the API, so its refusals find them. */
import type { FC } from 'hono/jsx';
import { languagesOf, type Organisation } from '../../../shared/organisation/organisation.ts';
import { DEFAULT_COLOUR } from '../../../shared/organisation/rules/colours.ts';
import { Checkbox, Fieldset, SelectField, TextArea, TextField } from '../../../shared/platform/pages/forms.tsx';
import { LANGUAGE_NAMES, LANGUAGES } from '../../../shared/platform/values/language.ts';
import type { FormPage } from '../frame/form-page.tsx';
import { filled, type Typed } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { chosenPicture, PictureField } from './picture-field.tsx';

export interface SiteForm {
  path: string;
  title: string;
  lead: string;
  page(saved: Organisation): Pick<FormPage, 'content' | 'labels' | 'values' | 'hasFile'>;
  edit(visit: Visit): object | Promise<object>;
}

function valuesOf(part: string, saved: object = {}): Typed {
  return Object.fromEntries(Object.entries(saved).map(([name, value]) => [`${part}.${name}`, String(value)]));
}

/** Null if all of its fields are empty. */
function partIn(typed: Typed, part: string): Typed | null {
  const fields = Object.entries(typed).filter(([name, text]) => name.startsWith(`${part}.`) && filled(text));
  return fields.length > 0
    ? Object.fromEntries(fields.map(([name, text]) => [name.slice(part.length + 1), text]))
    : null;
}

interface FieldPlan {
  label: string;
  hint?: string;
  type?: 'email' | 'tel' | 'url' | 'number' | 'lines';
}

const labelsOf = (fields: Record<string, FieldPlan>): Record<string, string> =>
  Object.fromEntries(Object.entries(fields).map(([name, { label }]) => [name, label]));

const Fields: FC<{ fields: Record<string, FieldPlan> }> = ({ fields }) => (
  <>
    {Object.entries(fields).map(([name, { type = 'text', ...wording }]) =>
      type === 'lines' ? (
        <TextArea name={name} {...wording} rows={3} optional />
      ) : (
        <TextField name={name} {...wording} type={type} optional />
      ),
    )}
  </>
);

export const LOOK: SiteForm = {
  path: '/site/look',
  title: 'Logo and colour',
  lead: 'They appear on pages, mails, certificates and invoices.',
  page: ({ logo, colour = DEFAULT_COLOUR }) => ({
    labels: { file: 'Logo', colour: 'Colour' },
    values: { colour },
    hasFile: true,
    content: (
      <>
        <PictureField label="Logo" hint="It stands on white, beside your name." current={logo} />
        <TextField
          name="colour"
          type="color"
          label="Colour"
          hint="Links and buttons get the nearest shade of it that is easy to read."
        />
      </>
    ),
  }),
  async edit(visit) {
    const colour = filled(visit.typed.colour) ?? DEFAULT_COLOUR;
    return { logo: await chosenPicture(visit), colour: colour === DEFAULT_COLOUR ? null : colour };
  },
};

const CONTACT_FIELDS: Record<string, FieldPlan> = {
  'contact.email': {
    label: 'Email address',
    type: 'email',
    hint: 'If empty, the one that your mails are answered to.',
  },
  'contact.phone': { label: 'Phone', type: 'tel' },
  'contact.address': { label: 'Postal address', type: 'lines' },
  'contact.website': { label: 'Website', type: 'url' },
};

export const CONTACT: SiteForm = {
  path: '/site/contact',
  title: 'Contact details',
  lead: 'They stand at the foot of every page and mail.',
  page: ({ contact }) => ({
    labels: labelsOf(CONTACT_FIELDS),
    values: valuesOf('contact', contact),
    content: <Fields fields={CONTACT_FIELDS} />,
  }),
  edit: ({ typed }) => ({ contact: partIn(typed, 'contact') }),
};

const LINK_FIELDS: Record<string, FieldPlan> = {
  'links.privacy': { label: 'Privacy notice', type: 'url' },
  'links.terms': {
    label: 'Terms',
    type: 'url',
    hint: 'Students accept them when they register on the site, and the registration records this link and the time.',
  },
  'links.imprint': { label: 'Imprint', type: 'url' },
};

export const LINKS: SiteForm = {
  path: '/site/links',
  title: 'Legal links',
  lead: 'The addresses of these pages on your own website.',
  page: ({ links }) => ({
    labels: labelsOf(LINK_FIELDS),
    values: valuesOf('links', links),
    content: <Fields fields={LINK_FIELDS} />,
  }),
  edit: ({ typed }) => ({ links: partIn(typed, 'links') }),
};

const inEnglish = new Intl.DisplayNames('en', { type: 'language' });
export const languageName = (language: string): string => inEnglish.of(language) ?? language;

export const SPOKEN: SiteForm = {
  path: '/site/languages',
  title: 'Languages',
  lead: 'For students’ pages, mails, certificates and invoices. The console stays English.',
  page: (saved) => ({
    labels: { languages: 'Main language' },
    values: {
      ...Object.fromEntries(languagesOf(saved).map((language) => [language, 'true'])),
      languages: languagesOf(saved)[0],
    },
    content: (
      <>
        <Fieldset legend="Students can choose">
          {LANGUAGES.map((one) => (
            <Checkbox name={one} label={one === 'en' ? 'English' : `${languageName(one)} (${LANGUAGE_NAMES[one]})`} />
          ))}
        </Fieldset>
        <SelectField
          name="languages"
          label="Main language"
          hint="For visitors whose browser asks for none of these. It is always on."
          options={LANGUAGES.map((value) => ({ value, label: languageName(value) }))}
        />
      </>
    ),
  }),
  edit: ({ typed }) => ({ languages: [typed.languages, ...LANGUAGES.filter((language) => typed[language])] }),
};

export const EMBEDDING: SiteForm = {
  path: '/site/embedding',
  title: 'Dates on your own website',
  lead: 'Only the sites that you name here can show the list of dates in a frame.',
  page: ({ embedOrigins = [] }) => ({
    labels: { embedOrigins: 'Sites' },
    values: { embedOrigins: embedOrigins.join('\n') },
    content: (
      <TextArea name="embedOrigins" label="Sites" hint="One on a line, such as https://www.example.com" optional />
    ),
  }),
  edit: ({ typed }) => ({ embedOrigins: filled(typed.embedOrigins)?.split(/[\s,]+/) ?? null }),
};

const INVOICE_FIELDS: Record<string, FieldPlan> = {
  'invoice.name': { label: 'Legal name', hint: 'If empty, the name at the top of the site.' },
  'invoice.address': { label: 'Address', type: 'lines' },
  'invoice.taxId': { label: 'Tax number' },
  'invoice.bank': { label: 'Bank details', type: 'lines', hint: 'Where to transfer the money.' },
  'invoice.dueDays': { label: 'Days to pay', type: 'number', hint: '14 if empty.' },
  'invoice.prefix': { label: 'Number prefix', hint: 'Comes before the running number. INV- if empty.' },
  'invoice.note': { label: 'Note', type: 'lines', hint: 'Printed at the foot, such as why no tax is charged.' },
};

export const INVOICES: SiteForm = {
  path: '/site/invoices',
  title: 'Invoice details',
  lead: 'An invoice that has been issued keeps the details that it had.',
  page: ({ invoice }) => ({
    labels: labelsOf(INVOICE_FIELDS),
    values: valuesOf('invoice', invoice),
    content: <Fields fields={INVOICE_FIELDS} />,
  }),
  edit({ typed }) {
    const invoice = partIn(typed, 'invoice');
    return { invoice: invoice && { ...invoice, dueDays: invoice.dueDays && Number(invoice.dueDays) } };
  },
};
