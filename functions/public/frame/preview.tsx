import type { FC } from 'hono/jsx';
import { languagesOf } from '../../../shared/organisation/organisation.ts';
import { picturePath } from '../../../shared/organisation/pictures.ts';
import type { Provider } from '../../../shared/platform/mail/provider.ts';
import { useOrganisation, useSay } from './visitor.ts';

/** How a page shows where its link is shared, and to search engines. */
export interface Preview {
  title: string;
  description?: string;
  /** A picture's name. The logo, if absent. */
  picture?: string;
  path: string;
}

export const PreviewTags: FC<Preview & { provider: Provider }> = ({ title, description, picture, path, provider }) => {
  const { language } = useSay();
  const organisation = useOrganisation();
  const languages = languagesOf(organisation);
  const addressIn = (one: string): string =>
    `${provider.publicUrl}${path}${one === languages[0] ? '' : `?lang=${one}`}`;
  const image = picture ?? organisation.logo;
  const properties = {
    'og:type': 'website',
    'og:site_name': provider.organisation,
    'og:title': title,
    'og:description': description,
    'og:url': addressIn(language),
    'og:image': image && provider.publicUrl + picturePath(image),
  };
  return (
    <>
      <link rel="canonical" href={addressIn(language)} />
      {languages.length > 1 && languages.map((one) => <link rel="alternate" hreflang={one} href={addressIn(one)} />)}
      {description && <meta name="description" content={description} />}
      {Object.entries(properties).map(
        ([property, content]) => content && <meta property={property} content={content} />,
      )}
      <meta name="twitter:card" content={picture ? 'summary_large_image' : 'summary'} />
    </>
  );
};
