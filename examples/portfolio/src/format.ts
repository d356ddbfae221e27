// The locale is fixed, because the server and the browser must print the same text.
const format = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat('en-US', options).format

const dollars = format({ style: 'currency', currency: 'USD' })
const signedDollars = format({ style: 'currency', currency: 'USD', signDisplay: 'exceptZero' })

export const count = format({})
export const money = (cents: number) => dollars(cents / 100)
export const signedMoney = (cents: number) => signedDollars(cents / 100)
export const percent = format({ style: 'percent', minimumFractionDigits: 1 })
export const signedPercent = format({
  style: 'percent',
  minimumFractionDigits: 2,
  signDisplay: 'exceptZero',
})

/** The class name that colours a gain or a loss. */
export const trend = (change: number) => (change < 0 ? 'down' : 'up')
