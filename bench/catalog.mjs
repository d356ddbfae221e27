/**
 * Each library has an adapter, `adapters/<name>.mjs`. A `subject` is a style of ionium, which the
 * report compares with the rest. A `rival` is a library that it should beat on every workload.
 */
export const libraries = [
  { name: 'ionium', label: 'ionium', folder: '..', subject: true },
  { name: 'functions', label: 'ionium/functions', folder: '..', subject: true },
  { name: 'standalone', label: 'ionium/standalone', folder: '..', subject: true },
  { name: 'alien', label: 'alien-signals', folder: 'node_modules/alien-signals' },
  { name: 'zedux1', label: 'Zedux 1', folder: 'node_modules/zedux1', rival: true },
  { name: 'zedux2', label: 'Zedux 2', folder: 'node_modules/zedux2', rival: true },
  { name: 'jotai', label: 'Jotai', folder: 'node_modules/jotai' },
  { name: 'tanstack', label: 'TanStack Store', folder: 'node_modules/@tanstack/store' },
  { name: 'react', label: 'React useState', folder: 'node_modules/react' },
]

/**
 * Each workload is `workloads/<name>.mjs`. It runs on the libraries whose adapter exports the
 * name that it `needs`. An `update` workload times writes to a graph that already exists. An `app`
 * workload uses keyed atoms as an app does.
 */
export const workloads = [
  { name: 'chain', needs: 'createGraph', update: true },
  { name: 'fanout', needs: 'createGraph', update: true },
  { name: 'diamond', needs: 'createGraph', update: true },
  { name: 'sparse', needs: 'createGraph', update: true },
  { name: 'switching', needs: 'createGraph', update: true },
  { name: 'batch', needs: 'createGraph', update: true },
  { name: 'chains', needs: 'createGraph', update: true },
  { name: 'tree', needs: 'createGraph', update: true },
  { name: 'grid', needs: 'createGraph', update: true },
  { name: 'cutoff', needs: 'createGraph', update: true },
  { name: 'pages', needs: 'createGraph', update: true },
  { name: 'subtotals', needs: 'createGraph', update: true },
  { name: 'swap', needs: 'createGraph', update: true },
  { name: 'params', needs: 'createKeyedApi', app: true },
  { name: 'request', needs: 'createKeyedApi', app: true },
  { name: 'scroll', needs: 'createKeyedApi', app: true },
  { name: 'selectors', needs: 'createKeyedApi', app: true },
  { name: 'reorder', needs: 'createKeyedApi', app: true },
  { name: 'injectors', needs: 'createCounter' },
  { name: 'family', needs: 'createFamily' },
  { name: 'lifecycle', needs: 'createPairs' },
  { name: 'startup', needs: 'createScope' },
  { name: 'heap', needs: 'createPairs' },
  { name: 'size', needs: 'smallestImport' },
  { name: 'rows', needs: 'createRows' },
]

const updates = workloads.filter(({ update }) => update).map(({ name }) => name)
const apps = workloads.filter(({ app }) => app).map(({ name }) => name)

/** The sets of workloads that `--only` takes by one name. */
export const groups = { apps, updates }

/** The sets of workloads that the report gives a geometric mean for. */
export const means = [
  { label: 'the update workloads', names: updates },
  {
    label: 'the updates, family lookup, and create and destroy',
    names: [...updates, 'family', 'lifecycle'],
  },
]
