import { defineScope } from 'ionium'

/** Everything that belongs to whoever is signed in. Its value is the account's name. */
export const accountScope = defineScope<string>('account')

/** One of that account's boards. The ttl keeps its undo history while another is in its pane. */
export const boardScope = defineScope<string, typeof accountScope>('board', {
  parent: accountScope,
  ttl: 5 * 60_000,
})
