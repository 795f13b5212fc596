import { expect, test } from 'vitest';
import { imported } from '../support/imports.ts';
import { anOffering, aStudent, everyItem, inSeconds, ok, staff, unique } from '../support/stack.ts';

const DAY = 86_400;

test('a history without codes is loaded from one roster for several offerings, and its XLSX exports import back', async () => {
  const title = unique('Welding');
  const [past, coming] = [-3, 30].map((days) => inSeconds(days * DAY).slice(0, 10));
  const catalog = `Title,Date,Venue,Seats\n${title},${past},Hall,5\n${title},${coming},Hall,5`;
  expect(await imported('/v1/imports/catalog?timeZone=UTC', catalog)).toMatchObject({ applied: 2 });
  const [ann, bob] = ['Ann', 'Bob'].map(aStudent);
  const roster = `Name,Email,Course,Date,Attended\nAnn,${ann.email},${title},${past},yes\nBob,${bob.email},${title},${coming},`;
  expect(await imported('/v1/imports/roster?mail=false', roster)).toMatchObject({ applied: 2, rejected: [] });

  const { code: course } = (await everyItem('/v1/courses')).find((one) => one.title === title);
  const [first, second] = (await everyItem(`/v1/offerings?course=${course}`)).map(
    ({ code }) => `/v1/offerings/${code}`,
  );
  expect(await everyItem(`${first}/registrations`)).toMatchObject([{ ...ann, attendance: [{ present: true }] }]);
  expect(await everyItem(`${second}/registrations`)).toMatchObject([bob]);

  const importedBack = async (from, to) => {
    const { bytes } = await staff('GET', from);
    expect(bytes.toString('latin1', 0, 2)).toBe('PK');
    return imported(to, bytes);
  };
  expect(
    await Promise.all([
      importedBack(`/v1/exports/catalog?course=${course}&format=xlsx`, '/v1/imports/catalog'),
      importedBack(`${first}/registrations?format=xlsx`, `${first}/imports?mail=false`),
    ]),
  ).toMatchObject([
    { applied: 0, unchanged: 2, rejected: [] },
    { applied: 0, unchanged: 1, rejected: [] },
  ]);
});

test('a choice of columns is remembered, and rejected rows are downloaded, corrected and imported', async () => {
  const offering = await anOffering({ capacity: 5 });
  const path = `${offering.path}/imports?mail=false`;
  const [ann, bob, cy] = ['Ann', 'Bob', 'Cy'].map(aStudent);
  const who = unique('Kto');
  const file = (...students) => [`${who};Poczta`, ...students.map(({ name, email }) => `${name};${email}`)].join('\n');
  const columns = encodeURIComponent(JSON.stringify({ [who]: 'name', Poczta: 'email' }));
  expect(await imported(`${path}&columns=${columns}`, file(ann))).toMatchObject({ applied: 1 });

  const report = await imported(path, file(bob, { ...cy, email: 'cy-at-home' }));
  expect(report).toMatchObject({ applied: 1, rejected: [{ row: 3 }] });
  const rejected = await ok(staff('GET', `/v1/imports/${report.id}/rejected-rows?format=csv`));
  expect(rejected).toContain('Must be one email address');
  expect(await imported(path, rejected.replaceAll('cy-at-home', cy.email))).toMatchObject({ applied: 1, rejected: [] });
  expect(await offering.roster()).toMatchObject([ann, bob, cy]);
});
