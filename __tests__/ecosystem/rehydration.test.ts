import { api, atom, Ecosystem, ion, settle } from 'ionium'

const page = atom('page', 1)

test.each([
  ['source', { page: 2, title: 'Page 2, edited' }],
  ['derived atom', { title: 'Page 2, edited', page: 2 }],
])('a snapshot that lists the %s first sets both existing instances', (_first, snapshot) => {
  const title = ion('title', ({ get }) => `Page ${get(page)}`)
  const ecosystem = new Ecosystem()
  ecosystem.get(title)

  ecosystem.hydrate(snapshot)

  expect(ecosystem.dehydrate()).toEqual(snapshot)
})

test('a query that is hydrated along with its input does not go back to loading', async () => {
  const text = ion('text', ({ get }) => api(Promise.resolve(`fetched ${get(page)}`)))
  const ecosystem = new Ecosystem()
  ecosystem.get(text)
  await settle(ecosystem)

  ecosystem.hydrate({ page: 2, text: { ...ecosystem.get(text), data: 'served 2' } })

  expect(ecosystem.get(text)).toMatchObject({ data: 'served 2', status: 'success' })
})

test('the hydration field is one object, which loses each entry as that is used', () => {
  const ecosystem = new Ecosystem()
  ecosystem.hydrate({ other: 0, page: 2 })
  const { hydration } = ecosystem

  ecosystem.get(page)

  expect(ecosystem.hydration).toBe(hydration)
  expect(hydration).toEqual({ other: 0 })
})
