import type { FC } from 'hono/jsx';
import { useOrganisation, useSay } from './visitor.ts';

const LEGAL = ['privacy', 'terms', 'imprint'] as const;

export const Footer: FC<{ name: string; email: string; certificates: string }> = ({ name, email, certificates }) => {
  const say = useSay();
  const { contact = {}, links = {} } = useOrganisation();
  const { address, phone, website } = contact;
  return (
    <div class="site-footer">
      <div>
        <p class="site-name">{name}</p>
        {address && (
          <p class="prose">
            <bdi>{address}</bdi>
          </p>
        )}
      </div>
      <ul>
        <li>
          <a href={`mailto:${email}`}>{contact.email ? <bdi>{email}</bdi> : say('site.contact')}</a>
        </li>
        {phone && (
          <li>
            <a href={`tel:${phone.replace('(0)', '').replace(/[^\d+]/g, '')}`} dir="ltr">
              {phone}
            </a>
          </li>
        )}
        {website && (
          <li>
            <a href={website}>{new URL(website).host}</a>
          </li>
        )}
      </ul>
      <ul>
        <li>
          <a href={certificates}>{say('site.checkCertificate')}</a>
        </li>
        {LEGAL.filter((kind) => links[kind]).map((kind) => (
          <li>
            <a href={links[kind]}>{say(`site.legal.${kind}`)}</a>
          </li>
        ))}
      </ul>
    </div>
  );
};
