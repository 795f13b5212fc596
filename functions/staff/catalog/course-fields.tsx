import type { FC } from 'hono/jsx';
import { listCoursesRoute } from '../../../shared/catalog/routes.ts';
import type { CourseView } from '../../../shared/catalog/rules/course.ts';
import { languagesOf } from '../../../shared/organisation/organisation.ts';
import { getOrganisationRoute } from '../../../shared/organisation/routes.ts';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { TextArea, TextField, useFormState } from '../../../shared/platform/pages/forms.tsx';
import { directionOf, LANGUAGES, type Language } from '../../../shared/platform/values/language.ts';
import type { FormPage } from '../frame/form-page.tsx';
import { filled, type Typed } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { languageName } from '../organisation/forms.tsx';
import { chosenPicture, PictureField } from '../organisation/picture-field.tsx';

const LABELS = { title: 'Title', description: 'Description', category: 'Category' };
const TEXTS = ['title', 'description', 'category'] as const;
type Text = (typeof TEXTS)[number];

const nameOf = (language: Language, text: Text): string => `translations.${language}.${text}`;
const labelOf = (language: Language, text: Text): string => `${LABELS[text]} in ${languageName(language)}`;

const Translation: FC<{ language: Language }> = ({ language }) => {
  const { values, errors } = useFormState();
  const names = TEXTS.map((text) => nameOf(language, text));
  const field = (text: Text) => ({
    name: nameOf(language, text),
    label: labelOf(language, text),
    lang: language,
    dir: directionOf(language),
    optional: true,
  });
  const state = names.some((name) => values?.[name]) ? '' : ' (not translated)';
  return (
    <Disclosure summary={`In ${languageName(language)}${state}`} open={names.some((name) => errors?.[name])}>
      <TextField {...field('title')} />
      <TextArea {...field('description')} rows={8} />
      <TextField {...field('category')} />
    </Disclosure>
  );
};

/** The fields of a new or saved course. */
export async function courseFields(
  { api }: Visit,
  course?: CourseView,
): Promise<Pick<FormPage, 'content' | 'labels' | 'values' | 'hasFile'>> {
  const [organisation, others] = await Promise.all([api.call(getOrganisationRoute), api.call(listCoursesRoute)]);
  const on = languagesOf(organisation);
  // Where another language comes first, the course's own texts may still be in English.
  const isOffered = (language: Language): boolean => on.includes(language) && (language !== 'en' || on[0] !== 'en');
  const languages = LANGUAGES.filter((language) => isOffered(language) || course?.translations?.[language]);
  const each = <Value,>(value: (language: Language, text: Text) => Value): Record<string, Value> =>
    Object.fromEntries(languages.flatMap((one) => TEXTS.map((text) => [nameOf(one, text), value(one, text)])));
  const categories = new Set(others.items.flatMap(({ category }) => category ?? []));
  return {
    hasFile: true,
    labels: { ...LABELS, file: 'Picture', ...each(labelOf) },
    values: {
      ...Object.fromEntries(TEXTS.map((text) => [text, course?.[text]])),
      ...each((language, text) => course?.translations?.[language]?.[text]),
    },
    content: (
      <>
        <TextField name="title" label={LABELS.title} />
        <TextArea
          name="description"
          label={LABELS.description}
          hint="The catalog shows the first paragraph. You can write **bold**, [a link](https://example.com), “## ” before a heading and “- ” before an item of a list."
          optional
          rows={12}
        />
        <TextField
          name="category"
          label={LABELS.category}
          hint="Students can filter by it."
          list="categories"
          optional
        />
        <datalist id="categories">
          {[...categories].map((category) => (
            <option value={category} />
          ))}
        </datalist>
        <PictureField
          label="Picture"
          hint="It is shown twice as wide as high: 1200 by 600 pixels fits."
          current={course?.picture}
        />
        {languages.map((language) => (
          <Translation language={language} />
        ))}
      </>
    ),
  };
}

function translationsIn(typed: Typed): object | null {
  const translations = LANGUAGES.flatMap((language) => {
    const texts = TEXTS.map((text) => [text, filled(typed[nameOf(language, text)])]).filter(([, value]) => value);
    return texts.length > 0 ? [[language, Object.fromEntries(texts)]] : [];
  });
  return translations.length > 0 ? Object.fromEntries(translations) : null;
}

/** Uploads the picture, if one was chosen. */
export async function courseEditIn(visit: Visit): Promise<object> {
  const { typed } = visit;
  return {
    title: typed.title,
    description: filled(typed.description),
    category: filled(typed.category) ?? null,
    translations: translationsIn(typed),
    picture: await chosenPicture(visit),
  };
}
