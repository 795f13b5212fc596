/** The desk, with `commit` in the place of the table's own. It gets that one as a function to call. */
export function committingThrough({ store, files }, commit) {
  const { table } = store;
  const intercepted = new Proxy(table, {
    get: (_, name) => (name === 'commit' ? (writes) => commit(() => table.commit(writes)) : table[name].bind(table)),
  });
  return { files, store: { ...store, table: intercepted } };
}
