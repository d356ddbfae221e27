/** @jest-environment jsdom */
import { act } from '@testing-library/react'
import { api, asyncIon, atom } from 'ionium'
import { chooseRow, ecosystem, open, refresh, texts } from './panel.js'

test('it shows what is loading, refreshing or has failed, and what an atom is waiting for', async () => {
  const never = new Promise<string>(() => {})
  const account = atom('account', () => api(never))
  const news = ecosystem.getInstance(asyncIon('news', () => never))
  ecosystem.get(asyncIon('orders', ({ need }) => need(account)))
  ecosystem.get(asyncIon('broken', () => JSON.parse('')))
  open()
  await act(async () => {
    news.exports.setData('old')
    void news.exports.refresh()
  })
  refresh()
  expect(texts('[role=option] .name')).toEqual([
    'accountloading',
    'brokenfailed',
    'newsrefreshing',
    'ordersloading',
  ])

  chooseRow('orders')
  expect(texts('.detail h3, .detail .chips').slice(0, 2)).toEqual(['Waiting for', 'account'])
})
