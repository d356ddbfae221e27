import { generateNKeysBetween } from 'fractional-indexing'
import { COLUMNS, type ColumnId } from '../shared/model.ts'
import type { StoredBoard } from './schemas.ts'

const TITLES: Record<string, Record<ColumnId, string[]>> = {
  Roadmap: {
    todo: [
      'Offline mode',
      'Export to CSV',
      'Search across boards',
      'Due dates and reminders',
      'Card templates',
      'Weekly digest',
      'Calendar view',
      'Labels',
      'Attachments',
      'Public links',
      'Audit log',
      'Translations',
    ],
    doing: ['Redesign the settings page', 'Faster first load'],
    done: ['Dark theme', 'Keyboard shortcuts', 'Undo and redo'],
  },
  Bugs: {
    todo: ['Dates are off by a day', 'Long titles overflow', 'Print view loses colours'],
    doing: ['Upload stalls at 99%'],
    done: ['Menu hides behind the header', 'Reminder is sent twice'],
  },
  Launch: {
    todo: ['Write the announcement', 'Record a demo'],
    doing: ['Update the guides'],
    done: [],
  },
}

/** What an account has until its first edit. */
export function starterBoards(account: string): StoredBoard[] {
  return Object.entries(TITLES).map(([name, titles]) => ({
    account,
    id: name.toLowerCase(),
    name,
    cards: COLUMNS.flatMap(column =>
      generateNKeysBetween(null, null, titles[column].length).map((rank, index) => ({
        id: `${column}-${index}`,
        title: titles[column][index],
        column,
        rank,
      })),
    ),
  }))
}
