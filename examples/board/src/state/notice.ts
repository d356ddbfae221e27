import { accountScope } from './scopes.ts'

/** The latest failure, until it is dismissed. */
export const noticeAtom = accountScope.atom<string | null>('notice', null)

/** The latest action, for screen readers. */
export const announcementAtom = accountScope.atom('announcement', '')
