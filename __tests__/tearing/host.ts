// Tasks and time under the tester's control. React's own scheduler runs on them, so import this first.

interface Task {
  readonly at: number
  readonly callback: () => void
}

const realSetImmediate = setImmediate
const tasks = new Set<Task>()
let time = 0

function addTask(callback: () => void, delay = 0): Task {
  const task = { at: time + delay, callback }
  tasks.add(task)
  return task
}

Object.assign(globalThis, {
  clearTimeout: (task: Task) => tasks.delete(task),
  setImmediate: addTask,
  setTimeout: addTask,
})
performance.now = Date.now = () => time

/** Uses up React's time slice. */
export function work(): void {
  time += 6
}

/** Resolves when no microtask is left, which is where a browser could paint. */
export const endOfTask = () => new Promise(resolve => realSetImmediate(resolve))

export const now = () => time

/** Runs the first task that is due by `deadline`, and returns whether there was one. */
export function runTask(deadline = time): boolean {
  let first: Task | undefined
  for (const task of tasks) if (task.at < (first?.at ?? Infinity)) first = task
  if (first === undefined || first.at > Math.max(time, deadline)) return false

  tasks.delete(first)
  time = Math.max(time, first.at)
  first.callback()
  return true
}
